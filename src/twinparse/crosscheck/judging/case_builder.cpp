#include "twinparse/crosscheck/judging/case_builder.h"

#include <algorithm>
#include <limits>
#include <set>

#include "twinparse/crosscheck/model/text.h"
#include "twinparse/support/ascii.h"

namespace twinparse::crosscheck {
namespace {

constexpr std::size_t any_later_byte = std::numeric_limits<std::size_t>::max();

/// Scanners differ on where a damaged token starts and ends, so this takes in what is glued to it.
Range place_in(const Reading& reading) {
  const std::string_view text = reading.text;
  const bool is_token = reading.refused < reading.spans.size();
  if (!is_token && !reading.error)
    return {reading.spans.empty() ? 0 : reading.spans.back().end, any_later_byte};
  const Span span = is_token ? reading.spans[reading.refused] : *reading.error;
  const std::size_t blank = text.substr(0, span.begin).find_last_of(blanks);
  return {blank == std::string_view::npos ? 0 : blank + 1,
          is_token ? std::min(text.find_first_of(blanks, span.end), text.size()) : any_later_byte};
}

}  // namespace

CaseBuilder::CaseBuilder(const Phrasebook& book, TextReader& reader, const Options& options)
    : book_(book),
      word_table_(book.word_table()),
      reader_(reader),
      recognizer_(book.language().resolved()),
      wrapper_(book, options) {
  if (options.check_grouping) bracketer_.emplace(book.language(), options.brackets);
  const std::string_view after = trim(wrapper_.after());
  for (std::size_t length = after.size(); length > 0 && after_input_ == no_symbol; --length) {
    after_input_ = word_table_.find(after.substr(0, length));
  }
  if (after.empty()) newline_ = word_table_.find("\n");
  can_end_with_newline_ = std::ranges::any_of(book.examples(), [&](const Example& example) {
    return !example.sentence().empty() && example.sentence().back() == newline_;
  });
}

std::optional<Case> CaseBuilder::prepare(Input input) {
  const Sentence terminals = word_table_.terminals_of(input);
  const workbench::Recognition verdict = recognizer_.judge(terminals);
  if (newline_ != no_symbol && depends_on_final_newline(terminals, verdict.accepted))
    return std::nullopt;
  if (verdict.accepted ? uses_skipped(terminals) : has_valid_reading(input, terminals))
    return std::nullopt;
  std::optional<Spelled> spelled = spell(std::move(input));
  if (!spelled) return std::nullopt;
  Case tried{std::move(*spelled), verdict.accepted};
  if (gets_newline_twice(tried, terminals)) return std::nullopt;
  if (ask_whole_grammar(tried) || tried.is_valid) return tried;
  if (may_join_template(terminals, verdict.position)) return std::nullopt;
  const auto has_homonyms = [&](WordId word) { return !word_table_.homonyms_of(word).empty(); };
  if (std::ranges::none_of(tried.input, has_homonyms)) {
    tried.error_place =
        widened(place_of_word(tried, verdict.position), Tokens(terminals).first(verdict.position));
  }
  return tried;
}

std::optional<Case> CaseBuilder::prepare_text(std::string text) {
  Reading reading = read(std::move(text));
  return reading.is_doubtful ? std::nullopt : prepare_reading(std::move(reading));
}

std::optional<Case> CaseBuilder::prepare_file(Reading reading) {
  if (reading.is_doubtful && !reading.is_valid) return std::nullopt;
  return prepare_reading(std::move(reading));
}

std::optional<Case> CaseBuilder::prepare_reading(Reading reading) {
  // A command gets a final newline, and a function does not.
  if (trim(wrapper_.after()).empty() && !reading.text.ends_with('\n') &&
      read(reading.text + '\n').is_valid != reading.is_valid) {
    return std::nullopt;
  }
  if (reading.is_valid && uses_skipped(reading.terminals)) return std::nullopt;
  const auto raw = std::make_shared<const Reading>(std::move(reading));
  Case tried{{raw->terminals, wrapper_.wrap(raw->text)}, raw->is_valid};
  tried.raw = raw;
  if (ask_whole_grammar(tried) || tried.is_valid) return tried;
  if (may_join_template(raw->terminals, raw->refused)) return std::nullopt;
  Range place = place_in(*raw);
  place.begin += wrapper_.before().size();
  if (place.end != any_later_byte) place.end += wrapper_.before().size();
  tried.error_place = widened(place, Tokens(raw->terminals).first(raw->refused));
  return tried;
}

std::optional<Case> CaseBuilder::plain_form(const Case& raw) {
  if (raw.raw->error) return std::nullopt;
  Input input;
  for (std::size_t i = 0; i < raw.input.size(); ++i) {
    const std::vector<WordId>& words = word_table_.words_of(raw.input[i]);
    if (words.empty()) return std::nullopt;
    const auto same = std::ranges::find(words, raw.raw->spans[i].in(raw.raw->text),
                                        [&](WordId word) { return word_table_.text_of(word); });
    input.push_back(same == words.end() ? book_.plain_word(raw.input[i]) : *same);
  }
  return prepare(std::move(input));
}

std::vector<Case> CaseBuilder::tight_forms(const Input& input) {
  constexpr std::size_t most_tokens = 16;
  std::vector<Range> choices{{1, input.size()}};  // Of tokens, to be joined to the one before.
  for (std::size_t token = 1; token < input.size() && input.size() <= most_tokens; ++token)
    choices.insert(choices.end(), {{token, token + 1}, {token, token + 2}});
  std::set<std::string> seen{word_table_.show(input)};
  std::vector<Case> forms;
  for (const Range joined_tokens : choices) {
    std::string text;
    for (std::size_t i = 0; i < input.size(); ++i) {
      const std::string_view word = word_table_.text_of(input[i]);
      const bool is_joined = text.empty() || word.empty() ||
                             (i >= joined_tokens.begin && i < joined_tokens.end &&
                              !(ascii::is_in_name(text.back()) && ascii::is_in_name(word[0])));
      text.append(is_joined ? "" : " ") += word;
    }
    std::optional<Case> tight = seen.insert(text).second ? prepare_text(text) : std::nullopt;
    if (tight && tight->input == word_table_.terminals_of(input))
      forms.push_back(std::move(*tight));
  }
  return forms;
}

/// Returns whether the whole grammar has judged the case.
bool CaseBuilder::ask_whole_grammar(Case& tried) {
  const std::optional<Reading> whole = wrapper_.read_whole(tried.text);
  if (!whole) return false;
  tried.is_overruled = whole->is_valid != tried.is_valid;
  tried.is_valid = whole->is_valid;
  if (!tried.is_valid) tried.error_place = place_in(*whole);
  return true;
}

Range CaseBuilder::place_of_word(const Case& tried, std::size_t refused) const {
  const std::vector<Span> spans = word_table_.lay_out(tried.input).value().spans;
  const std::size_t offset = wrapper_.before().size();
  if (refused < spans.size() && spans[refused].begin < spans[refused].end)
    return {offset + spans[refused].begin, offset + spans[refused].end};
  return {offset + (refused == 0 ? 0 : spans[refused - 1].end), any_later_byte};
}

/// After a whole sentence, or before any token, a token may belong to the template's language.
Range CaseBuilder::widened(Range place, Tokens before) {
  if (!wrapper_.is_blank() && (before.empty() || recognizer_.accepts(before)))
    place.end = any_later_byte;
  return place;
}

bool CaseBuilder::uses_skipped(const Sentence& terminals) {
  return !book_.skipped().empty() && recognizer_.parse(terminals, tree_).accepted &&
         std::ranges::any_of(tree_.nodes(), [&](const DerivationNode& node) {
           return std::ranges::count(book_.skipped(), node.symbol) != 0;
         });
}

std::optional<Spelled> CaseBuilder::bracketed(const Input& input, std::size_t depth) {
  std::optional<Input> explicit_input =
      bracketer_ ? bracketer_->bracketed(input, depth) : std::nullopt;
  return explicit_input ? spell(std::move(*explicit_input)) : std::nullopt;
}

std::optional<Spelled> CaseBuilder::spell(Input input) const {
  const std::optional<std::string> bare = word_table_.spell(input);
  if (!bare) return std::nullopt;
  return Spelled{std::move(input), wrapper_.wrap(*bare)};
}

/// A command gets a final newline, so it cannot tell an input from its twin with or without one.
bool CaseBuilder::depends_on_final_newline(Sentence terminals, bool is_valid) {
  if (!terminals.empty() && terminals.back() == newline_) {
    terminals.pop_back();
    return !is_valid && recognizer_.accepts(terminals);
  }
  terminals.push_back(newline_);
  return can_end_with_newline_ && recognizer_.accepts(terminals) != is_valid;
}

/// Where `<<EOF>>` supplies the last newline, the one that a command gets is a second.
bool CaseBuilder::gets_newline_twice(const Case& tried, Sentence terminals) {
  if (terminals.empty() || terminals.back() != newline_ || tried.text.ends_with('\n')) return false;
  terminals.push_back(newline_);
  return recognizer_.accepts(terminals) != tried.is_valid;
}

/// `1 ) + ( 2` is no expression, but `print(%)` makes one of it.
bool CaseBuilder::may_join_template(Sentence terminals, std::size_t refused) {
  if (terminals.empty()) return !wrapper_.is_blank();
  if (after_input_ == no_symbol) return false;
  if (refused < terminals.size()) {
    return terminals[refused] == after_input_ &&
           recognizer_.accepts(Tokens(terminals).first(refused));
  }
  terminals.push_back(after_input_);
  const workbench::Recognition verdict = recognizer_.judge(terminals);
  return verdict.accepted || verdict.position > refused;
}

/// Counts through the readings as an odometer does. With too many, one of them may be valid.
bool CaseBuilder::has_valid_reading(const Input& input, Sentence terminals) {
  constexpr std::size_t most_readings = 256;
  std::size_t readings = 1;
  for (const WordId word : input) {
    readings *= word_table_.homonyms_of(word).size() + 1;
    if (readings > most_readings) return true;
  }
  for (std::size_t reading = 1; reading < readings; ++reading) {
    std::size_t rest = reading;
    for (std::size_t i = 0; i < input.size(); ++i) {
      const std::vector<SymbolId>& others = word_table_.homonyms_of(input[i]);
      const std::size_t digit = rest % (others.size() + 1);
      rest /= others.size() + 1;
      terminals[i] = digit == 0 ? word_table_.terminal_of(input[i]) : others[digit - 1];
    }
    if (recognizer_.accepts(terminals)) return true;
  }
  return false;
}

}  // namespace twinparse::crosscheck
