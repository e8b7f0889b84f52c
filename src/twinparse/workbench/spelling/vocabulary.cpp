#include "twinparse/workbench/spelling/vocabulary.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <set>

#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"
#include "twinparse/workbench/model/spelling.h"
#include "twinparse/workbench/spelling/rule_samples.h"
#include "twinparse/workbench/spelling/trial_scan.h"

namespace twinparse::workbench {
namespace {

std::vector<SymbolId> terminals_in_use(const Grammar& grammar,
                                       const std::vector<SymbolId>& skipped) {
  std::set<SymbolId> used;
  const auto is_error = [&](SymbolId id) { return grammar.symbol(id).kind == SymbolKind::error; };
  for (const Rule& rule : grammar.rules()) {
    if (std::ranges::none_of(rule.rhs, is_error)) used.insert(rule.rhs.begin(), rule.rhs.end());
  }
  for (const SymbolId terminal : skipped) used.erase(terminal);
  std::vector<SymbolId> terminals = grammar.terminals();
  std::erase_if(terminals, [&](SymbolId terminal) { return !used.contains(terminal); });
  return terminals;
}

class Gatherer {
 public:
  Gatherer(const Grammar& grammar, const SpellingSources& sources,
           const std::vector<SymbolId>& skipped)
      : grammar_(grammar),
        sources_(sources),
        scanner_(sources.scanner.get()),
        defaults_(default_spellings(grammar)),
        alphabet_(terminals_in_use(grammar, skipped)),
        result_{.left_out = skipped, .scanner = sources.scanner} {
    result_.words.resize(grammar.symbol_count());
  }

  Vocabulary gather() && {
    if (scanner_ != nullptr) result_.exploration = explore(*scanner_, grammar_);
    for (const WordsLine& line : sources_.words) add_given(line);
    const std::vector<SymbolId> open = unspelled();
    if (scanner_ != nullptr) {
      for (const SymbolId terminal : open) add_scanned(terminal);
      for (const SymbolId terminal : unspelled()) add_hidden_keyword(terminal);
    } else {
      for (const SymbolId terminal : open) add_default(terminal);
    }
    give_way_to_keywords(open);
    if (has_logical_operator()) add_zeros(open);
    note_guesses();
    note_gaps();
    return std::move(result_);
  }

 private:
  std::vector<SymbolId> unspelled() const {
    std::vector<SymbolId> terminals = alphabet_;
    std::erase_if(terminals, [&](SymbolId terminal) { return !result_.words[terminal].empty(); });
    return terminals;
  }

  void add(Word word) {
    std::vector<Word>& words = result_.words[word.terminal];
    if (std::ranges::count(words, word.text, &Word::text) == 0) words.push_back(std::move(word));
  }

  bool add_if_scanned(SymbolId terminal, const std::string& text) {
    const auto found = scanner_ != nullptr && !text.empty()
                           ? confirm(*scanner_, result_.exploration, terminal, text)
                           : std::nullopt;
    if (found) add_found(terminal, *found);
    return found.has_value();
  }

  void add_found(SymbolId terminal, const FoundWord& found) {
    add({terminal, found.text, false, true, found.other_choices});
    for (std::string& doubt : new_doubts(*scanner_, found.lead + found.text + '\n'))
      result_.notes.push_back(std::move(doubt));
  }

  void add_given(const WordsLine& line) {
    if (!std::ranges::binary_search(alphabet_, line.terminal)) return;
    if (add_if_scanned(line.terminal, line.spelling)) return;
    const bool is_misread = scanner_ != nullptr
                                ? is_returned(line.terminal) && is_scanners_keyword(line.spelling)
                                : word_class(grammar_, line.terminal) == WordClass::name &&
                                      is_grammars_keyword(line.spelling);
    if (is_misread) {
      throw GrammarError(fmt::format("{}: '{}' does not scan back to {}: it is another token",
                                     line.place, utf8::excerpt(line.spelling),
                                     grammar_.name(line.terminal)));
    }
    add({line.terminal, line.spelling});
  }

  bool is_returned(SymbolId terminal) const { return !result_.exploration.words[terminal].empty(); }

  bool is_scanners_keyword(const std::string& text) const {
    const ScannerModel& model = scanner_->model();
    if (std::ranges::count(model.keywords, text, &Keyword::text) != 0) return true;
    for (ConditionId condition = 0; condition < model.file.conditions.size(); ++condition) {
      const std::uint32_t rule = rule_for(model, condition, text);
      if (rule < model.file.rules.size() && !model.file.conditions[condition].is_exclusive &&
          model.file.rules[rule].pattern.head.is_finite() &&
          model.outcomes[rule].terminals.size() == 1) {
        return true;
      }
    }
    return false;
  }

  bool is_grammars_keyword(const std::string& text) const {
    const auto other = grammar_.find_terminal(text);
    return other && grammar_.symbol(*other).literal == text &&
           word_class(grammar_, *other) == WordClass::fixed;
  }

  void add_scanned(SymbolId terminal) {
    const std::vector<FoundWord>& found = result_.exploration.words[terminal];
    if (!defaults_[terminal].guessed || found.empty())
      add_if_scanned(terminal, defaults_[terminal].text);
    for (const FoundWord& word : found) add_found(terminal, word);
  }

  /// An action may look its text up in a table that is out of sight. Only then is there a guess.
  void add_hidden_keyword(SymbolId terminal) {
    const std::string& text = defaults_[terminal].text;
    if (text.empty() || !scanner_->model().keywords.empty() || is_a_choice(terminal)) return;
    const TrialScan scan = try_scanning(*scanner_, text);
    const bool could_be_keyword = scan.tokens.size() == 1 &&
                                  word_class(grammar_, terminal) != WordClass::name &&
                                  word_class(grammar_, scan.tokens[0].terminal) == WordClass::name;
    if (scan.is_doubtful && (could_be_keyword || (scan.tokens.empty() && !scan.is_whole)))
      add({terminal, text, true});
  }

  bool is_a_choice(SymbolId terminal) const {
    return std::ranges::any_of(result_.exploration.words, [&](const std::vector<FoundWord>& words) {
      return !words.empty() && std::ranges::count(words.front().other_choices, terminal) != 0;
    });
  }

  /// A number gets several values, without which `1 ^ 1 ^ 1` would hide its grouping.
  void add_default(SymbolId terminal) {
    const Symbol& symbol = grammar_.symbol(terminal);
    for (const std::string& sample :
         symbol.characters.empty() ? std::vector<std::string>() : symbol.characters.samples()) {
      add({terminal, sample});
    }
    const Spelling& usual = defaults_[terminal];
    if (usual.text.empty() || (grammar_.is_of_characters() && symbol.literal.empty())) return;
    add({terminal, usual.text, usual.guessed});
    if (!usual.guessed || usual.text != "1") return;
    for (const char* const number : {"2", "3"}) {
      if (std::ranges::count(defaults_, number, &Spelling::text) == 0)
        add({terminal, number, true});
    }
  }

  /// Takes from a terminal each sample or guess that is known to stand for another one.
  void give_way_to_keywords(const std::vector<SymbolId>& open) {
    std::set<std::string> keywords;
    for (const SymbolId terminal : alphabet_) {
      const bool is_given = !std::ranges::binary_search(open, terminal);
      for (const Word& word : result_.words[terminal]) {
        if (!word.is_confirmed && (is_given || scanner_ != nullptr)) keywords.insert(word.text);
      }
    }
    for (const SymbolId terminal : open) {
      std::vector<Word>& words = result_.words[terminal];
      const auto is_taken = [&](const Word& word) { return keywords.contains(word.text); };
      if (!std::ranges::all_of(words, is_taken)) std::erase_if(words, is_taken);
    }
  }

  bool is_spelling(std::string_view text) const {
    return std::ranges::any_of(result_.words, [&](const std::vector<Word>& words) {
      return std::ranges::any_of(
          words, [&](const Word& word) { return utf8::ascii_lower_case(word.text) == text; });
    });
  }

  bool has_logical_operator() const {
    return !grammar_.is_of_characters() &&
           std::ranges::any_of(std::array{"&&", "||", "and", "or", "?"},
                               [&](std::string_view text) { return is_spelling(text); });
  }

  /// Only a false operand shows how `1 || 1 && 0` is grouped. Other languages get no zero, since
  /// there it would only be divided by.
  void add_zeros(const std::vector<SymbolId>& terminals) {
    if (is_spelling("0")) return;
    for (const SymbolId terminal : terminals) {
      const std::vector<Word>& words = result_.words[terminal];
      if (std::ranges::count(words, "1", &Word::text) == 0 || words.size() == 1) continue;
      if (scanner_ == nullptr) add({terminal, "0", true});
      add_if_scanned(terminal, "0");
    }
  }

  void note_guesses() {
    std::vector<std::string> guesses;
    for (const SymbolId terminal : alphabet_) {
      std::vector<std::string> texts;
      for (const Word& word : result_.words[terminal]) {
        if (word.is_guess) texts.push_back(escape(word.text));
      }
      if (!texts.empty())
        guesses.push_back(fmt::format("{} as {}", grammar_.name(terminal), joined(texts, " or ")));
    }
    note(fmt::format("guessed spellings, which --words or {} can replace",
                     scanner_ != nullptr ? "--keywords" : "--scanner"),
         guesses);
  }

  void note_gaps() {
    std::vector<std::string> choices;
    std::vector<std::string> others;
    for (const SymbolId terminal : unspelled()) {
      result_.left_out.push_back(terminal);
      (is_a_choice(terminal) ? choices : others).push_back(grammar_.name(terminal));
    }
    note(
        "left out, since only C code can tell them from another token (--words can give a "
        "spelling)",
        choices);
    note(fmt::format("left out, since the {} shows no spelling for them (--words can give one)",
                     scanner_ != nullptr ? "scanner" : "grammar"),
         others);
  }

  void note(std::string_view subject, const std::vector<std::string>& items) {
    if (!items.empty())
      result_.notes.push_back(fmt::format("{}: {}", subject, joined(items, ", ")));
  }

  const Grammar& grammar_;
  const SpellingSources& sources_;
  const Scanner* scanner_;
  std::vector<Spelling> defaults_;
  std::vector<SymbolId> alphabet_;
  Vocabulary result_;
};

}  // namespace

SpellingSources load_spelling_sources(const Grammar& grammar, const TokenFiles& files) {
  SpellingSources sources{load_token_rules(grammar, {files.scanner, files.keywords}).scanner};
  if (!files.words.empty())
    sources.words = read_words_file(read_source(files.words).text(), files.words, grammar);
  return sources;
}

Vocabulary gather_vocabulary(const Grammar& grammar, const SpellingSources& sources,
                             const std::vector<SymbolId>& skipped) {
  return Gatherer(grammar, sources, skipped).gather();
}

}  // namespace twinparse::workbench
