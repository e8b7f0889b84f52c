#include "twinparse/workbench/parsing/words.h"

#include <algorithm>
#include <utility>

#include "twinparse/support/ascii.h"
#include "twinparse/support/utf8.h"
#include "twinparse/workbench/model/literal.h"

namespace twinparse::workbench {
namespace {

std::size_t end_of_run(std::string_view text, std::size_t at, bool (*belongs)(char)) {
  while (at < text.size() && belongs(text[at])) ++at;
  return at;
}

/// The end of the digits after `mark` at `at`, or `at` if there are none.
std::size_t past_digits_after(std::string_view mark, std::string_view text, std::size_t at) {
  if (!text.substr(at).starts_with(mark)) return at;
  const std::size_t end = end_of_run(text, at + mark.size(), ascii::is_digit);
  return end == at + mark.size() ? at : end;
}

std::size_t integer_length(std::string_view text) {
  const bool has_prefix = text.starts_with("0x") || text.starts_with("0X");
  const std::size_t hex =
      has_prefix ? std::min(text.find_first_not_of("0123456789ABCDEFabcdef", 2), text.size()) : 2;
  return hex > 2 ? hex : end_of_run(text, 0, ascii::is_digit);
}

std::size_t real_length(std::string_view text) {
  const std::size_t mantissa = past_digits_after(".", text, end_of_run(text, 0, ascii::is_digit));
  std::size_t end = mantissa;
  for (const std::string_view mark : {"e", "e+", "e-", "E", "E+", "E-"}) {
    end = std::max(end, past_digits_after(mark, text, mantissa));
  }
  return end;
}

std::size_t string_length(std::string_view text) {
  std::size_t at = 1;
  while (at < text.size() && text[at] != text[0] && text[at] != '\n')
    at += text[at] == '\\' ? 2 : 1;
  return at < text.size() && text[at] == text[0] ? at + 1 : 0;
}

std::size_t blank_length(std::string_view text) {
  const std::size_t length = utf8::valid_length(text);
  return length > 0 && utf8::is_white_space(utf8::first_code_point(text)) ? length : 0;
}

Span span_at(std::size_t begin, std::size_t length) {
  return {static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(begin + length)};
}

/// Reports `iffy` as a whole, and not as `if` and an unknown `fy`.
void mark_unknown(std::string_view text, std::size_t at, Words& words) {
  const std::size_t end = end_of_run(text, at, ascii::is_in_name);
  Span unknown =
      span_at(at, end > at ? end - at : utf8::first_characters(text.substr(at), 1).size());
  const auto goes_on = [&](Span word) {
    return word.end == unknown.begin && word.size() > 1 && ascii::starts_name(text[word.end - 1]);
  };
  if (end > at && !words.spans.empty() && goes_on(words.spans.back())) {
    unknown.begin = words.spans.back().begin;
    words.spans.pop_back();
    words.terminals.pop_back();
  }
  words.unknown = unknown;
}

bool is_inside_name(std::string_view text, std::size_t gap) {
  return gap > 0 && gap < text.size() && ascii::is_in_name(text[gap - 1]) &&
         ascii::is_in_name(text[gap]);
}

/// Guesses where strings are. The grammar often cannot tell: to `'"' { any } '"'`, a string may
/// go on past its closing quote.
class QuoteTracker {
 public:
  /// `at` must not fall.
  bool is_inside(std::string_view text, std::size_t at) {
    for (; next_ < at; ++next_) {
      const char c = text[next_];
      if (open_ == 0) {
        open_ = c == '"' || c == '\'' || c == '`' ? c : '\0';
      } else if (c == open_ || (c == '\n' && open_ != '`')) {
        open_ = 0;
      } else if (c == '\\' && open_ != '`') {
        ++next_;
      }
    }
    return open_ != 0;
  }

 private:
  std::size_t next_ = 0;
  char open_ = 0;
};

}  // namespace

WordReader::WordReader(const ResolvedGrammar& language)
    : is_of_characters_(language.grammar().is_of_characters()),
      characters_(language.grammar()),
      spellings_(default_spellings(language.grammar())),
      descriptions_(spellings_.size()) {
  const Grammar& grammar = language.grammar();
  const std::vector<SymbolId> terminals = grammar.terminals();
  for (const auto text : {&Symbol::literal, &Symbol::name, &Symbol::declared_name}) {
    for (const SymbolId terminal : terminals) add_entry(grammar.symbol(terminal).*text, terminal);
  }
  for (const SymbolId terminal : language.alphabet()) {
    const WordClass sort = word_class(grammar, terminal);
    add_to_class(terminal, sort);
    const std::string& alias = grammar.symbol(terminal).literal;
    if (sort != WordClass::fixed && std::ranges::all_of(alias, ascii::starts_name))
      descriptions_[terminal] = alias;
  }
  // A whole number is a real too, but only where the grammar takes no integer.
  for (const SymbolId terminal : reals_) {
    if (std::ranges::count(integers_, terminal) == 0) integers_.push_back(terminal);
  }
  spells_blanks_ = grammar.find_terminal(" ").has_value();
  add_look_alikes();
  for (std::vector<Entry>& list : entries_) {
    std::ranges::stable_sort(list, std::greater<>(),
                             [](const Entry& entry) { return entry.text.size(); });
  }
}

void WordReader::add_spelling(SymbolId terminal, const std::string& text) {
  if (text.empty()) return;
  std::vector<Entry>& list = entries_[static_cast<unsigned char>(text[0])];
  const auto is_longer = [&](const Entry& entry) { return entry.text.size() > text.size(); };
  list.insert(std::ranges::partition_point(list, is_longer), {text, terminal});
}

WordReader::Lexicon WordReader::lexicon() const {
  Lexicon lexicon{{}, names_, integers_, reals_, strings_, descriptions_};
  for (const std::vector<Entry>& list : entries_) {
    lexicon.entries.insert(lexicon.entries.end(), list.begin(), list.end());
  }
  return lexicon;
}

void WordReader::add_entry(const std::string& text, SymbolId terminal) {
  if (text.empty()) return;
  entries_[static_cast<unsigned char>(text[0])].push_back({text, terminal});
  if (text == "\n")
    entries_['\r'].insert(entries_['\r'].end(), {{"\r\n", terminal}, {"\r", terminal}});
}

/// They come last, so a terminal that has such a text of its own keeps it.
void WordReader::add_look_alikes() {
  constexpr std::pair<std::string_view, std::string_view> pairs[] = {
      {"->", "→"}, {"->", "⟶"}, {"-", "−"}, {"-", "–"}, {"|", "∣"}, {"*", "∗"}};
  const auto copy = [&](std::string_view from, std::string_view to) {
    const std::vector<Entry>& list = entries_[static_cast<unsigned char>(from[0])];
    const auto found = std::ranges::find(list, from, &Entry::text);
    if (found != list.end()) add_entry(std::string(to), found->terminal);
  };
  for (const auto& [plain, typeset] : pairs) {
    copy(plain, typeset);
    copy(typeset, plain);
  }
}

void WordReader::add_to_class(SymbolId terminal, WordClass sort) {
  if (sort == WordClass::fixed) {
    add_entry(spellings_[terminal].text, terminal);
    add_entry(literal_name(spellings_[terminal].text), terminal);
  }
  if (sort == WordClass::name) names_.push_back(terminal);
  if (sort == WordClass::string) {
    strings_.push_back(terminal);
    add_entry(spellings_[terminal].text, terminal);  // Even where the quote is a terminal.
  }
  if (sort == WordClass::integer || sort == WordClass::number) integers_.push_back(terminal);
  if (sort == WordClass::real || sort == WordClass::number) reals_.push_back(terminal);
}

WordReader::Match WordReader::match(std::string_view rest) const {
  Match best;
  const auto& entries = entries_[static_cast<unsigned char>(rest[0])];
  const auto entry =
      std::ranges::find_if(entries, [&](const Entry& each) { return rest.starts_with(each.text); });
  if (entry != entries.end()) best = {entry->text.size(), {&entry->terminal, 1}};
  const auto offer = [&](std::size_t length, const std::vector<SymbolId>& terminals) {
    if (length > best.length) best = {length, terminals, true};
  };
  if (ascii::starts_name(rest[0]) && !names_.empty())
    offer(end_of_run(rest, 0, ascii::is_in_name), names_);
  if (ascii::is_digit(rest[0]) && !integers_.empty()) offer(integer_length(rest), integers_);
  if (ascii::is_digit(rest[0]) && !reals_.empty()) offer(real_length(rest), reals_);
  // A grammar in which the quote is a terminal has rules for what is between two.
  if ((rest[0] == '"' || rest[0] == '\'') && !strings_.empty() && best.length != 1)
    offer(string_length(rest), strings_);
  return best;
}

Words WordReader::read_characters(std::string_view text) const {
  Words words;
  for (std::size_t at = 0; at < text.size() && !words.unknown;) {
    const std::string_view character = utf8::first_characters(text.substr(at), 1);
    const SymbolId terminal = characters_.terminal_of(utf8::first_code_point(character));
    if (terminal == no_symbol) {
      words.unknown = span_at(at, character.size());
    } else {
      words.terminals.push_back(terminal);
      words.spans.push_back(span_at(at, character.size()));
    }
    at += character.size();
  }
  return words;
}

/// The likeliest first: the longest word, unless that is only a part of a name or a string.
std::vector<WordReader::Entry> WordReader::readings_at(std::string_view text, std::size_t at,
                                                       bool is_quoted) const {
  const std::string character(utf8::first_characters(text.substr(at), 1));
  const bool is_blank = blank_length(character) > 0;
  if (is_blank && !is_quoted && !spells_blanks_) return {};
  const Match found = match(text.substr(at));
  std::vector<Entry> readings;
  for (const SymbolId terminal : found.terminals) {
    readings.push_back({std::string(text.substr(at, found.length)), terminal});
  }
  const SymbolId own = characters_.terminal_of(utf8::first_code_point(character));
  if (own == no_symbol) return readings;
  const bool is_part =
      is_quoted || is_inside_name(text, at) || is_inside_name(text, at + found.length);
  readings.insert(is_part ? readings.begin() : readings.end(), {character, own});
  return readings;
}

Words WordReader::read_spelt_out(std::string_view text, Recognizer& recognizer) const {
  Words words;
  QuoteTracker quotes;
  recognizer.restart();
  bool is_viable = true;
  for (std::size_t at = 0; at < text.size() && !words.unknown;) {
    const std::vector<Entry> readings = readings_at(text, at, quotes.is_inside(text, at));
    const auto taken = std::ranges::find_if(
        readings, [&](const Entry& each) { return is_viable && recognizer.take(each.terminal); });
    if (const std::size_t blank = blank_length(text.substr(at));
        blank > 0 && taken == readings.end()) {
      at += blank;
    } else if (readings.empty()) {
      words.unknown = span_at(at, utf8::first_characters(text.substr(at), 1).size());
    } else {
      is_viable = taken != readings.end();
      const Entry& word = is_viable ? *taken : readings.front();
      words.terminals.push_back(word.terminal);
      words.spans.push_back(span_at(at, word.text.size()));
      at += word.text.size();
    }
  }
  return words;
}

Words WordReader::read(std::string_view text, Recognizer& recognizer) const {
  if (is_of_characters_) return read_characters(text);
  if (!characters_.empty()) return read_spelt_out(text, recognizer);
  Words words;
  bool has_choices = false;
  bool is_spelt_out = false;
  for (std::size_t at = 0; at < text.size() && !words.unknown;) {
    const Match found = match(text.substr(at));
    if (found.length > 0) {
      words.terminals.push_back(found.terminals.front());
      words.spans.push_back(span_at(at, found.length));
      has_choices = has_choices || found.terminals.size() > 1 ||
                    text.substr(at, found.length) == descriptions_[found.terminals.front()];
      is_spelt_out = is_spelt_out || found.is_ordinary;
      at += found.length;
    } else if (const std::size_t blank = blank_length(text.substr(at)); blank > 0) {
      at += blank;
    } else {
      mark_unknown(text, at, words);
    }
  }
  if (has_choices) choose_terminals(text, words, recognizer, is_spelt_out);
  return words;
}

void WordReader::choose_terminals(std::string_view text, Words& words, Recognizer& recognizer,
                                  bool is_spelt_out) const {
  recognizer.restart();
  std::vector<SymbolId> options;
  for (std::size_t i = 0; i < words.spans.size(); ++i) {
    const std::string_view word = words.spans[i].in(text);
    const std::span<const SymbolId> terminals = match(word).terminals;
    options.assign(terminals.begin(), terminals.end());
    // What `grammar sentences` prints for a terminal reads back as that terminal.
    const auto own =
        std::ranges::find_if(options, [&](SymbolId id) { return spellings_[id].text == word; });
    if (own != options.end()) std::rotate(options.begin(), own, own + 1);
    if (is_spelt_out && word == descriptions_[options.front()]) {
      options.insert(options.end(), names_.begin(), names_.end());
    }
    const auto taken =
        std::ranges::find_if(options, [&](SymbolId id) { return recognizer.take(id); });
    if (taken == options.end()) return;
    words.terminals[i] = *taken;
  }
}

}  // namespace twinparse::workbench
