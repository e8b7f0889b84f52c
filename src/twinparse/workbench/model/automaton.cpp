#include "twinparse/workbench/model/automaton.h"

#include "twinparse/workbench/model/describe.h"

#include <fmt/core.h>

namespace twinparse::workbench {

Automaton::Automaton(std::size_t state_count, SymbolId symbol_count)
    : symbol_count_(symbol_count), states_(state_count), actions_(state_count * symbol_count) {}

ConflictCounts Automaton::conflict_counts() const {
  ConflictCounts counts;
  for (const State& state : states_) {
    for (const Conflict& conflict : state.conflicts) {
      counts.shift_reduce += conflict.can_shift ? 1 : 0;
      counts.reduce_reduce += conflict.rules.size() - 1;
    }
  }
  return counts;
}

std::string explain_choice(const Grammar& grammar, const SettledChoice& choice) {
  const SymbolId of_rule = grammar.precedence_terminal(choice.rule);
  const Precedence precedence = grammar.symbol(choice.token).precedence;
  const std::string token = describe_symbol(grammar, choice.token);
  if (of_rule == no_symbol || grammar.symbol(of_rule).precedence.level == precedence.level) {
    const bool is_other = of_rule != no_symbol && of_rule != choice.token;
    return fmt::format("{} {}{}", directive_of(precedence.associativity),
                       is_other ? describe_symbol(grammar, of_rule) + " " : "", token);
  }
  const std::string rule = describe_symbol(grammar, of_rule);
  const bool shifts = choice.outcome == Action::Kind::shift;
  return fmt::format("{} binds tighter than {}", shifts ? token : rule, shifts ? rule : token);
}

}  // namespace twinparse::workbench
