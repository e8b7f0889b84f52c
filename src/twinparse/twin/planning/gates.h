#pragma once

// Precedence makes the loop of an expression stop at different operators in different places: after
// `a * b` the automaton does not shift "+". Where the operators that it has lost are just those
// below some level, one function serves all these places, with that level as its floor. The *gate*
// of a family is the loop that tests the floor, and the operators that it tests it for.

#include <map>
#include <vector>

#include "twinparse/twin/planning/forks.h"

namespace twinparse::twin {

/// The values of a floor that do what the automaton does in one state.
struct FloorRange {
  int least = 0;
  int most = std::numeric_limits<int>::max();

  bool operator==(const FloorRange&) const = default;
};

class Gate {
 public:
  Gate() = default;
  /// `entries` has every state in which a phrase of the family can start.
  Gate(const Forks& forks, const Automaton& automaton, FamilyId family,
       const std::vector<StateId>& entries);

  bool tests(ForkId fork, SymbolId token) const { return fork == fork_ && levels_.contains(token); }
  /// Whether the floor keeps the loop from taking `token` in this state of the loop.
  bool holds_back(ForkId fork, StateId state, SymbolId token) const {
    return tests(fork, token) && levels_.at(token) < by_loop_state_.at(state).least;
  }
  /// For a call that is made in `entry`.
  FloorRange range_at(StateId entry) const;

 private:
  FloorRange find_range(const Forks& forks, const Automaton& automaton, StateId state) const;

  ForkId fork_ = std::numeric_limits<ForkId>::max();
  std::map<SymbolId, int> levels_;
  std::map<StateId, FloorRange> by_loop_state_;
  std::map<StateId, FloorRange> by_entry_;
};

}  // namespace twinparse::twin
