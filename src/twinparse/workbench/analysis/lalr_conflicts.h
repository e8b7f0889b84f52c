#pragma once

#include <optional>
#include <string>
#include <vector>

#include "twinparse/workbench/analysis/dangling.h"
#include "twinparse/workbench/analysis/nested_item.h"
#include "twinparse/workbench/conflicts/explanation.h"
#include "twinparse/workbench/model/automaton.h"

namespace twinparse::workbench {

/// A choice that Bison's automaton leaves open, on all tokens that pose the same choice.
struct LalrConflict {
  StateId state = 0;
  std::vector<SymbolId> tokens{};
  std::vector<SymbolId> stack{};  ///< The fewest symbols that lead to the state.
  bool can_shift = false;
  std::vector<Item> shifts{};  ///< The kernel items that can go on with one of the tokens.
  std::vector<RuleId> reductions{};
  std::optional<DanglingPart> dangling{};

  // `explain_conflicts` fills in the rest.
  ConflictExplanation explanation{};
  std::vector<NestedItem> shift_items{};   ///< Those with one of the tokens right after the dot.
  std::vector<NestedItem> reduce_items{};  ///< One for each of `reductions`.
};

std::vector<LalrConflict> find_lalr_conflicts(const Grammar& grammar, const Automaton& automaton);

void explain_conflicts(const Grammar& grammar, const Automaton& automaton,
                       std::vector<LalrConflict>& conflicts);

/// `exp ::= exp • "+" exp`. An item of a helper is shown as the user's rule, without a dot.
std::string describe_item(const Grammar& grammar, Item item);

/// The rule that a reduction ends. For a helper's rule, which part of the user's rule that is.
std::string describe_reduction(const Grammar& grammar, RuleId rule);

/// The start of that: `ε as the [ "," ] of `. Empty for one of the user's rules.
std::string name_reduced_part(const Grammar& grammar, RuleId rule);

}  // namespace twinparse::workbench
