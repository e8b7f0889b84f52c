#include "twinparse/workbench/scanning/patterns/rule_automaton.h"

#include <fmt/core.h>

namespace twinparse::workbench {

RuleAutomaton::RuleAutomaton(const Source& source, const FlexFile& file)
    : default_rule_(static_cast<std::uint32_t>(file.rules.size())), cuts_(file.rules.size() + 1) {
  std::vector<Regex> expressions(cuts_.size());
  std::vector<std::uint32_t> rule_of_head;
  expressions[default_rule_] = {.kind = Regex::Kind::bytes, .bytes = ByteSet().set()};
  std::vector<std::vector<std::uint32_t>> starts(2 * file.conditions.size(), {default_rule_});
  for (std::uint32_t id = 0; id < default_rule_; ++id) {
    const FlexRule& rule = file.rules[id];
    if (rule.is_end_of_file) continue;
    const Pattern& pattern = rule.pattern;
    for (const std::size_t condition : rule.conditions) {
      if (!pattern.at_line_start) starts[2 * condition].push_back(id);
      starts[2 * condition + 1].push_back(id);
    }
    expressions[id].items.push_back(pattern.head);
    if (!pattern.context) continue;
    expressions[id].items.push_back(*pattern.context);
    const bool may_count =
        !file.settings.is_lex && (id == 0 || !file.rules[id - 1].shares_next_action);
    if (const auto head = pattern.head.fixed_length(); may_count && head.value_or(0) > 0) {
      cuts_[id] = {Cut::Kind::from_start, *head};
    } else if (const auto context = pattern.context->fixed_length(); may_count && context) {
      cuts_[id] = {Cut::Kind::from_end, *context};
    } else {
      cuts_[id] = {Cut::Kind::last_head, static_cast<std::uint32_t>(starts.size())};
      starts.push_back({static_cast<std::uint32_t>(expressions.size())});
      expressions.push_back(pattern.head);
      rule_of_head.push_back(id);
    }
  }
  try {
    dfa_ = Dfa(expressions, starts);
  } catch (const Dfa::TooLarge& error) {
    const std::uint32_t id = error.expression;
    const std::uint32_t rule = id > default_rule_ ? rule_of_head[id - default_rule_ - 1] : id;
    throw_limit(source, rule < default_rule_ ? file.rules[rule].place : Span{},
                fmt::format("with this pattern the scanner's automaton passes the limit on its "
                            "size, which is {} states at most",
                            Dfa::max_states));
  }
}

// Where neither part has a fixed length, Flex takes the last place at which the head could end,
// whether or not the context fits the rest. `zx*/xy*` on "zxx" gives "zxx". Flex warns of that.
std::size_t RuleAutomaton::head_length(std::uint32_t rule, std::string_view match,
                                       std::uint64_t& work) const {
  const Cut cut = cuts_[rule];
  if (cut.kind == Cut::Kind::from_end) return match.size() - cut.number;
  if (cut.kind == Cut::Kind::from_start) return cut.number;
  std::size_t length = 0;
  Dfa::State state = dfa_.start(cut.number);
  for (std::size_t i = 0; i < match.size() && state != Dfa::dead; ++i, ++work) {
    state = dfa_.next(state, match[i]);
    if (dfa_.winner(state) != Dfa::no_expression) length = i + 1;
  }
  return length;
}

}  // namespace twinparse::workbench
