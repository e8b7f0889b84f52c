#include "twinparse/crosscheck/judging/case_builder.h"

#include <algorithm>

#include "twinparse/crosscheck/model/text.h"

namespace twinparse::crosscheck {

CaseBuilder::CaseBuilder(const TestedLanguage& language, const Options& options)
    : word_table_(language.word_table()), recognizer_(language.resolved()) {
  if (options.check_grouping) bracketer_.emplace(language, options.brackets);
  split_template(options.input_template);
  const std::string_view after = trim(template_parts_[1]);
  for (std::size_t length = after.size(); length > 0 && after_input_ == no_symbol; --length) {
    after_input_ = word_table_.find(after.substr(0, length));
  }
  if (after.empty()) newline_ = word_table_.find("\n");
  can_end_with_newline_ = std::ranges::any_of(language.examples(), [&](const Example& example) {
    return !example.sentence().empty() && example.sentence().back() == newline_;
  });
}

void CaseBuilder::split_template(std::string_view pattern) {
  template_parts_.emplace_back();
  for (; !pattern.empty(); pattern.remove_prefix(pattern.starts_with("%%") ? 2 : 1)) {
    if (pattern.starts_with('%') && !pattern.starts_with("%%")) {
      template_parts_.emplace_back();
    } else {
      template_parts_.back() += pattern.front();
    }
  }
  if (template_parts_.size() == 1) throw Error("--template needs a '%' where the input goes");
}

std::optional<Case> CaseBuilder::prepare(Input input) {
  const Sentence terminals = word_table_.terminals_of(input);
  const workbench::Recognition verdict = recognizer_.judge(terminals);
  if (newline_ != no_symbol && depends_on_final_newline(terminals, verdict.accepted))
    return std::nullopt;
  if (!verdict.accepted &&
      (may_join_template(terminals, verdict.position) || has_valid_reading(input, terminals))) {
    return std::nullopt;
  }
  std::optional<Spelled> spelled = spell(std::move(input));
  if (!spelled) return std::nullopt;
  return Case{std::move(*spelled), verdict.accepted};
}

std::optional<Spelled> CaseBuilder::bracketed(const Input& input, std::size_t depth) {
  std::optional<Input> explicit_input =
      bracketer_ ? bracketer_->bracketed(input, depth) : std::nullopt;
  return explicit_input ? spell(std::move(*explicit_input)) : std::nullopt;
}

std::optional<Spelled> CaseBuilder::spell(Input input) const {
  const std::optional<std::string> bare = word_table_.spell(input);
  if (!bare) return std::nullopt;
  return Spelled{std::move(input), joined(template_parts_, *bare)};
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

/// `1 ) + ( 2` is no expression, but `print(%)` makes one of it.
bool CaseBuilder::may_join_template(Sentence terminals, std::size_t refused) {
  if (terminals.empty()) return !trim(joined(template_parts_, "")).empty();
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
