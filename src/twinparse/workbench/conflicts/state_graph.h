#pragma once

#include <vector>

#include "twinparse/workbench/conflicts/shortest_phrases.h"
#include "twinparse/workbench/model/automaton.h"

namespace twinparse::workbench {

/// An automaton with what the searches need to know of it. Keeps references to its arguments.
struct StateGraph {
  StateGraph(const Grammar& rules, const Automaton& states);

  static constexpr StateId no_state = UINT32_MAX;

  /// The state that a symbol leads to, unless there is none or precedence has taken it away.
  StateId next(StateId state, SymbolId symbol) const {
    const Action action = automaton.action(state, symbol);
    return action.kind == Action::Kind::shift ? action.target : no_state;
  }

  /// Where the parser is once it has read a whole sentence.
  StateId final_state() const { return next(automaton.initial_state(), grammar.start()); }

  /// The symbols from an item's dot on.
  std::span<const SymbolId> rest_of(Item item) const {
    return std::span(grammar.rule(item.rule).rhs).subspan(item.dot);
  }

  /// The choice that is left open there, or null.
  const Conflict* conflict_at(StateId state, SymbolId token) const;

  /// Whether the parser may make a move before a token: `no_rule` shifts it.
  bool allows(StateId state, SymbolId token, RuleId move) const;

  const Grammar& grammar;
  const Automaton& automaton;
  ShortestPhrases phrases;
  std::vector<SymbolId> tokens;                    ///< All but the end of input, with `error` last.
  std::vector<SymbolId> entry_symbol;              ///< By state: what leads to it.
  std::vector<std::vector<StateId>> predecessors;  ///< By state.
  std::vector<RuleId> sole_reduction;              ///< By state: what it does on any token, if so.
  std::vector<bool> leads_to_conflict;  ///< By state: whether one can be on the stack above it.
};

}  // namespace twinparse::workbench
