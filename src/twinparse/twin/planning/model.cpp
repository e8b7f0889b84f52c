#include "twinparse/twin/planning/model.h"

#include <set>

namespace twinparse::twin {
namespace {

/// Walks the forks beside the automaton, from the start.
std::vector<States> find_entries(const Forks& forks, const Automaton& automaton) {
  std::vector<std::set<StateId>> entries(forks.families().size());
  std::set<std::pair<ForkId, StateId>> seen;
  std::vector<std::pair<ForkId, StateId>> open;
  const auto reach = [&](ForkId fork, StateId state) {
    if (state != no_state && seen.emplace(fork, state).second) open.emplace_back(fork, state);
  };
  const auto call = [&](FamilyId id, StateId state) {
    if (!entries[id].insert(state).second) return;
    const Family& family = forks.families()[id];
    reach(family.entry, state);
    for (const Sequel loop : family.loops) {
      reach(loop.fork, state_after(automaton, state, loop.symbol));
    }
  };
  call(forks.family_of(forks.grammar().start()), automaton.initial_state());
  while (!open.empty()) {
    const auto [fork, state] = open.back();
    open.pop_back();
    for (const Way& way : forks.fork(fork).ways) {
      if (way.kind == Way::Kind::call) call(way.callee, state);
      for (const Sequel sequel : way.sequels) {
        reach(sequel.fork, state_after(automaton, state, sequel.symbol));
      }
    }
  }
  std::vector<States> lists;
  for (const std::set<StateId>& states : entries) lists.emplace_back(states.begin(), states.end());
  return lists;
}

}  // namespace

Model::Model(const Grammar& of_grammar, const Automaton& its_automaton)
    : grammar(of_grammar), automaton(its_automaton), entries(find_entries(forks, automaton)) {
  for (FamilyId family = 0; family < entries.size(); ++family) {
    gates.emplace_back(forks, automaton, family, entries[family]);
  }
}

}  // namespace twinparse::twin
