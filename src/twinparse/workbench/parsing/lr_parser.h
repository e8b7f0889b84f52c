#pragma once

#include <vector>

#include "twinparse/workbench/model/automaton.h"

namespace twinparse::workbench {

/// Conflicts in a grammar with cycles can make a parser reduce for ever, which is no sentence. A
/// parser that has taken this many steps without a shorter stack is doing that.
inline std::size_t reduction_patience(const Grammar& grammar, const Automaton& automaton) {
  return 1000 + std::size_t{16} * (automaton.state_count() + grammar.rule_count());
}

/// Runs an automaton as Bison's deterministic parser does, without recovering from errors.
class LrParser {
 public:
  LrParser(const Grammar& grammar, const Automaton& automaton)
      : grammar_(&grammar), automaton_(&automaton), stack_{automaton.initial_state()} {}

  void reset() { stack_.assign(1, automaton_->initial_state()); }
  StateId state() const { return stack_.back(); }

  /// Reduces until `token` is shifted, or until the input is accepted if it is `end_of_input`, and
  /// calls `observe(action)` before each action. Returns false on an error.
  template <class Observe>
  bool feed(SymbolId token, Observe observe) {
    const std::size_t patience = reduction_patience(*grammar_, *automaton_);
    std::size_t lowest = stack_.size();
    for (std::size_t idle = 0; idle < patience; ++idle) {
      const Action action = automaton_->action(state(), token);
      observe(action);
      if (action.kind == Action::Kind::shift) {
        stack_.push_back(action.target);
        if (token != end_of_input) return true;  // The end comes as often as it is asked for.
      } else if (action.kind == Action::Kind::reduce) {
        reduce(grammar_->rule(action.target));
        if (stack_.size() < lowest) {
          lowest = stack_.size();
          idle = 0;
        }
      } else {
        return action.kind == Action::Kind::accept;
      }
    }
    return false;
  }

  bool feed(SymbolId token) {
    return feed(token, [](Action) {});
  }

  /// Whether `feed` would succeed. It saves only the entries that reductions pop, so a deep stack
  /// costs nothing.
  bool can_feed(SymbolId token) {
    std::size_t untouched = stack_.size();
    std::vector<StateId> popped;
    const bool is_fed = feed(token, [&](Action action) {
      if (action.kind != Action::Kind::reduce) return;
      const std::size_t kept = stack_.size() - grammar_->rule(action.target).rhs.size();
      while (untouched > kept) popped.push_back(stack_[--untouched]);
    });
    stack_.resize(untouched);
    stack_.insert(stack_.end(), popped.rbegin(), popped.rend());
    return is_fed;
  }

 private:
  void reduce(const Rule& rule) {
    stack_.resize(stack_.size() - rule.rhs.size());
    stack_.push_back(automaton_->action(state(), rule.lhs).target);
  }

  const Grammar* grammar_;
  const Automaton* automaton_;
  std::vector<StateId> stack_;
};

}  // namespace twinparse::workbench
