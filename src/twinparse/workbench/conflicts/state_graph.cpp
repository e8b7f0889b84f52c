#include "twinparse/workbench/conflicts/state_graph.h"

namespace twinparse::workbench {

StateGraph::StateGraph(const Grammar& rules, const Automaton& states)
    : grammar(rules),
      automaton(states),
      phrases(find_shortest_phrases(rules, 0)),
      tokens(rules.terminals()),
      entry_symbol(states.state_count(), no_symbol),
      predecessors(states.state_count()),
      sole_reduction(states.state_count(), no_rule),
      leads_to_conflict(states.state_count()) {
  for (SymbolId symbol = 0; symbol < grammar.symbol_count(); ++symbol) {
    if (grammar.symbol(symbol).kind == SymbolKind::error) tokens.push_back(symbol);
  }
  std::vector<StateId> pending;
  for (StateId id = 0; id < automaton.state_count(); ++id) {
    for (SymbolId symbol = 0; symbol < grammar.symbol_count(); ++symbol) {
      const StateId target = next(id, symbol);
      if (target == no_state) continue;
      entry_symbol[target] = symbol;
      predecessors[target].push_back(id);
    }
    const Action at_end = automaton.action(id, end_of_input);
    const auto acts_alike = [&](SymbolId token) { return automaton.action(id, token) == at_end; };
    if (at_end.kind == Action::Kind::reduce && automaton.state(id).conflicts.empty() &&
        std::ranges::all_of(tokens, acts_alike)) {
      sole_reduction[id] = at_end.target;
    }
    if (!automaton.state(id).conflicts.empty()) pending.push_back(id);
  }
  while (!pending.empty()) {
    const StateId id = pending.back();
    pending.pop_back();
    if (leads_to_conflict[id]) continue;
    leads_to_conflict[id] = true;
    pending.insert(pending.end(), predecessors[id].begin(), predecessors[id].end());
  }
}

const Conflict* StateGraph::conflict_at(StateId state, SymbolId token) const {
  const std::vector<Conflict>& conflicts = automaton.state(state).conflicts;
  const auto found = std::ranges::lower_bound(conflicts, token, {}, &Conflict::token);
  return found != conflicts.end() && found->token == token ? &*found : nullptr;
}

bool StateGraph::allows(StateId state, SymbolId token, RuleId move) const {
  if (move == no_rule) return next(state, token) != no_state;
  if (automaton.action(state, token) == Action{Action::Kind::reduce, move}) return true;
  const Conflict* const conflict = conflict_at(state, token);
  return conflict != nullptr && std::ranges::count(conflict->rules, move) > 0;
}

}  // namespace twinparse::workbench
