#pragma once

// The rules, laid out as a descent walks them. A *family* is a set of nonterminals that can start
// with each other, and so share a function. Its rules are merged into trees of *forks*, so that a
// shared prefix is there once. Each *way* out of a fork takes a token, calls a family, finishes a
// rule, or leaves the function.
//
//     list: item | list "," item | list "," "..."
//
//     entry:  call item -> finish
//     loop:   take "," -> call item -> finish      (after a `list` has been made)
//                      -> take "..." -> finish
//             leave

#include <vector>

#include "twinparse/twin/plan/plan.h"
#include "twinparse/workbench/model/automaton.h"

namespace twinparse::twin {

using workbench::Automaton;
using workbench::Item;
using workbench::StateId;
using workbench::SymbolSet;

using FamilyId = std::uint32_t;
using ForkId = std::uint32_t;
using WayId = std::uint32_t;
using Ways = std::vector<WayId>;  ///< In increasing order.
inline constexpr FamilyId no_family = std::numeric_limits<FamilyId>::max();
inline constexpr WayId no_way = std::numeric_limits<WayId>::max();
inline constexpr StateId no_state = std::numeric_limits<StateId>::max();

/// Where a way leads once it has read `symbol`.
struct Sequel {
  SymbolId symbol = no_symbol;
  ForkId fork = 0;
};

struct Way {
  enum class Kind : std::uint8_t { take, call, finish, leave };

  Kind kind = Kind::leave;
  std::vector<Item> items{};      ///< The rules that go this way. `finish` has one.
  std::vector<Sequel> sequels{};  ///< `take` has one, and `call` one for each member it wants.
  FamilyId callee = no_family;
};

struct Fork {
  enum class Kind : std::uint8_t { entry, loop, inner };

  Kind kind = Kind::inner;
  FamilyId family = no_family;
  std::vector<Way> ways{};  ///< In a loop, `leave` is the last.
};

struct Family {
  Symbols members{};
  ForkId entry = 0;
  std::vector<Sequel> loops{};  ///< One for each member, or none without left recursion.
};

class Forks {
 public:
  explicit Forks(const Grammar& grammar);

  const Grammar& grammar() const { return grammar_; }
  const Fork& fork(ForkId id) const { return forks_[id]; }
  /// A family comes after those that it can start with.
  const std::vector<Family>& families() const { return families_; }
  FamilyId family_of(SymbolId symbol) const { return family_of_[symbol]; }

  /// The end of input, and the terminals that the rules use.
  const Symbols& tokens() const { return tokens_; }
  /// Without those that derive no sentence, which Bison drops too.
  const std::vector<RuleId>& rules_of(SymbolId symbol) const { return rules_of_[symbol]; }
  const std::vector<RuleId>& rules_starting_with(SymbolId symbol) const { return starts_[symbol]; }
  bool is_nullable(SymbolId symbol) const { return nullable_.contains(symbol); }

  /// The symbol itself, the first symbols of its rules, theirs, and so on.
  const SymbolSet& corners(SymbolId symbol) const { return corners_[symbol]; }
  /// The same, by paths that do not enter a family.
  SymbolSet corners_avoiding(SymbolId symbol, FamilyId avoided) const;

  /// Whether a rule can come back to itself without a token, other than by plain left recursion.
  /// Only a grammar with conflicts can. Its descent must not take a way that it has not tested for.
  bool has_idle_cycles() const { return has_idle_cycles_; }

 private:
  void collect_rules();
  void find_families();
  void add_forks(FamilyId id);
  ForkId add_fork(Fork::Kind kind, FamilyId family, const std::vector<Item>& items);
  bool find_idle_cycles() const;

  const Grammar& grammar_;
  SymbolSet nullable_;
  Symbols tokens_;
  std::vector<std::vector<RuleId>> rules_of_;
  std::vector<std::vector<RuleId>> starts_;
  std::vector<SymbolSet> corners_;
  std::vector<FamilyId> family_of_;
  std::vector<Family> families_;
  std::vector<Fork> forks_;
  bool has_idle_cycles_ = false;
};

/// Where the automaton goes on a shift or a goto, or `no_state`.
inline StateId state_after(const Automaton& automaton, StateId state, SymbolId symbol) {
  const workbench::Action action = automaton.action(state, symbol);
  return action.kind == workbench::Action::Kind::shift ? action.target : no_state;
}

}  // namespace twinparse::twin
