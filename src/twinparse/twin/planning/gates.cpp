#include "twinparse/twin/planning/gates.h"

#include <algorithm>
#include <set>

namespace twinparse::twin {
namespace {

/// The operators of one loop, with their levels.
struct LoopOperators {
  Sequel loop{};
  std::map<SymbolId, int> contested{};  ///< Taken in some states, and lost in others.
  std::map<SymbolId, int> always{};
};

LoopOperators operators_of(const Forks& forks, const Automaton& automaton, Sequel loop,
                           const std::vector<StateId>& entries) {
  std::set<StateId> states;
  for (const StateId entry : entries) states.insert(state_after(automaton, entry, loop.symbol));
  LoopOperators operators{loop};
  for (const Way& way : forks.fork(loop.fork).ways) {
    if (way.kind != Way::Kind::take) continue;
    const SymbolId token = way.sequels.front().symbol;
    const int level = forks.grammar().symbol(token).precedence.level;
    const auto taken = static_cast<std::size_t>(std::ranges::count_if(
        states, [&](StateId state) { return state_after(automaton, state, token) != no_state; }));
    if (level == 0 || taken == 0) continue;
    (taken == states.size() ? operators.always : operators.contested).emplace(token, level);
  }
  return operators;
}

}  // namespace

Gate::Gate(const Forks& forks, const Automaton& automaton, FamilyId family,
           const std::vector<StateId>& entries) {
  LoopOperators best;
  for (const Sequel loop : forks.families()[family].loops) {
    LoopOperators operators = operators_of(forks, automaton, loop, entries);
    if (operators.contested.size() > best.contested.size()) best = std::move(operators);
  }
  if (best.contested.empty()) return;
  fork_ = best.loop.fork;
  levels_ = best.contested;
  int highest = 0;
  for (const auto& [token, level] : best.contested) highest = std::max(highest, level);
  // The tightest operators are never lost, but they belong in the same table.
  for (const auto& [token, level] : best.always) {
    if (level > highest) levels_.emplace(token, level);
  }
  for (const StateId entry : entries) {
    const StateId state = state_after(automaton, entry, best.loop.symbol);
    by_entry_[entry] = by_loop_state_[state] = find_range(forks, automaton, state);
  }
}

/// Where no floor fits, the call has none, and gets a function without the operators it has lost.
FloorRange Gate::find_range(const Forks& forks, const Automaton& automaton, StateId state) const {
  FloorRange range;
  bool stays_in_loop = false;
  for (const auto& [token, level] : levels_) {
    const workbench::Action action = automaton.action(state, token);
    if (action.kind == workbench::Action::Kind::shift) {
      range.most = std::min(range.most, level);
      continue;
    }
    range.least = std::max(range.least, level + 1);
    if (action.kind != workbench::Action::Kind::reduce) continue;
    const workbench::Rule& rule = forks.grammar().rule(action.target);
    stays_in_loop = stays_in_loop || rule.rhs.empty() ||
                    (rule.rhs.size() == 1 && forks.family_of(rule.lhs) == forks.fork(fork_).family);
  }
  return range.least > range.most || stays_in_loop ? FloorRange{0, 0} : range;
}

FloorRange Gate::range_at(StateId entry) const {
  const auto found = by_entry_.find(entry);
  return found == by_entry_.end() ? FloorRange{} : found->second;
}

}  // namespace twinparse::twin
