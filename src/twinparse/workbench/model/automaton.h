#pragma once

#include "twinparse/workbench/model/grammar.h"

#include <cstdint>
#include <vector>

namespace twinparse::workbench {

/// Bison's own state number.
using StateId = std::uint32_t;

struct Action {
  /// On a nonterminal, `shift` is the goto.
  enum class Kind : std::uint8_t { error, shift, reduce, accept };

  Kind kind = Kind::error;
  std::uint32_t target = 0;  ///< the state to shift to, or the rule to reduce by

  bool operator==(const Action&) const = default;
};

/// A rule with a dot before `rhs[dot]`.
struct Item {
  RuleId rule = no_rule;
  std::uint32_t dot = 0;

  bool operator==(const Item&) const = default;
};

/// A choice between shifting `token` and reducing by `rule` that precedence settled.
struct SettledChoice {
  SymbolId token = no_symbol;
  RuleId rule = no_rule;
  Action::Kind outcome = Action::Kind::error;  ///< `error` comes from `%nonassoc`
};

/// A choice that precedence left open. The parser shifts if it can, else takes the first rule.
struct Conflict {
  SymbolId token = no_symbol;
  bool can_shift = false;
  std::vector<RuleId> rules{};
};

struct State {
  std::vector<Item> kernel{};  ///< without the items of Bison's `$accept` rule
  std::vector<SettledChoice> settled{};
  std::vector<Conflict> conflicts{};
};

struct ConflictCounts {
  std::size_t shift_reduce = 0;
  std::size_t reduce_reduce = 0;
};

/// The LR automaton as Bison resolved it, in the symbol and rule numbers of a `Grammar`.
class Automaton {
 public:
  /// Every action is `error` until it is set.
  Automaton(std::size_t state_count, SymbolId symbol_count);

  [[nodiscard]] StateId state_count() const { return static_cast<StateId>(states_.size()); }
  /// 0, unless the file has several start symbols.
  [[nodiscard]] StateId initial_state() const { return initial_; }
  [[nodiscard]] const State& state(StateId id) const { return states_[id]; }
  /// What the generated parser does, default reductions included. Shifting the final end of
  /// input is `accept`.
  [[nodiscard]] Action action(StateId state, SymbolId symbol) const {
    const std::uint32_t packed = actions_[state * symbol_count_ + symbol];
    return {static_cast<Action::Kind>(packed % kinds), packed / kinds};
  }
  /// Counted as Bison counts them.
  [[nodiscard]] ConflictCounts conflict_counts() const;

  void set_initial_state(StateId id) { initial_ = id; }
  void set_state(StateId id, State state) { states_[id] = std::move(state); }
  void set_action(StateId state, SymbolId symbol, Action action) {
    actions_[state * symbol_count_ + symbol] =
        action.target * kinds + static_cast<std::uint32_t>(action.kind);
  }

 private:
  static constexpr std::uint32_t kinds = 4;

  std::size_t symbol_count_;
  std::vector<State> states_;
  std::vector<std::uint32_t> actions_;
  StateId initial_ = 0;
};

/// Why precedence chose as it did: `%left "-"`, or `"*" binds tighter than "+"`.
std::string explain_choice(const Grammar& grammar, const SettledChoice& choice);

}  // namespace twinparse::workbench
