#pragma once

// What may follow a phrase in each state of the automaton. Bison's tables do not say: a default
// reduction answers every token, and the loser of a conflict is gone. So the look-ahead sets are
// worked out again, as by DeRemer and Pennello.

#include <map>
#include <unordered_map>
#include <vector>

#include "twinparse/twin/planning/forks.h"

namespace twinparse::twin {

class Follows {
 public:
  Follows(const Forks& forks, const Automaton& automaton);

  /// The tokens that can come after a nonterminal which starts in `state`.
  const SymbolSet& after(StateId state, SymbolId symbol) const {
    return follows_[index_of(state, symbol)];
  }
  /// The tokens at which a descent could end such a phrase for want of anything better, while the
  /// automaton goes on with another rule.
  const SymbolSet& mistakable_after(StateId state, SymbolId symbol) const {
    return mistakable_[index_of(state, symbol)];
  }

  /// Whether the rules allow this reduction before `token`, whoever won a conflict there.
  bool may_reduce(StateId state, RuleId rule, SymbolId token) const;

  /// The automaton's action, or an error in place of a reduction that is only its default.
  workbench::Action true_action(StateId state, SymbolId token) const;

 private:
  struct Goto {
    StateId state;
    SymbolId symbol;
  };

  /// A rule of a goto's nonterminal ends in `state`.
  struct Ending {
    std::uint32_t of_goto;
    StateId state;
    RuleId rule;
  };

  /// For each goto, those that get all of its tokens.
  using Flow = std::vector<std::vector<std::uint32_t>>;

  std::uint32_t index_of(StateId state, SymbolId symbol) const {
    return index_.at(std::uint64_t{state} << 32 | symbol);
  }
  void list_gotos();
  void read_shifts();
  void walk_rules(std::uint32_t from, Flow& inward, std::vector<Ending>& endings) const;
  void find_mistakable(const Flow& inward, const std::vector<Ending>& endings);

  const Forks& forks_;
  const Automaton& automaton_;
  std::vector<Goto> gotos_;
  std::unordered_map<std::uint64_t, std::uint32_t> index_;
  std::vector<SymbolSet> follows_;
  std::vector<SymbolSet> mistakable_;
  std::vector<std::map<RuleId, SymbolSet>> lookaheads_;  ///< By state.
};

}  // namespace twinparse::twin
