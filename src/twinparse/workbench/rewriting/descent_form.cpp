#include "twinparse/workbench/rewriting/descent_form.h"

#include <algorithm>
#include <optional>

#include "twinparse/syntax/stated_limits.h"
#include "twinparse/workbench/analysis/helper_rules.h"
#include "twinparse/workbench/rewriting/left_factoring.h"
#include "twinparse/workbench/rewriting/recursion_removal.h"

namespace twinparse::workbench {
namespace {

bool has_indirect_recursion(const Grammar& grammar) {
  const Grammar top_down = top_down_form(grammar);
  const LeftRecursion recursion(top_down, nullable_symbols(top_down));
  const auto is_users = [&](SymbolId member) { return !top_down.is_helper(member); };
  return std::ranges::any_of(recursion.groups(), [&](const std::vector<SymbolId>& group) {
    return std::ranges::count_if(group, is_users) > 1;
  });
}

/// The simplest comes first.
std::vector<CycleMethod> methods_for(const Grammar& grammar, bool loops) {
  if (!has_indirect_recursion(grammar)) return {CycleMethod::in_order};
  if (loops) return {CycleMethod::entries_last, CycleMethod::in_order, CycleMethod::left_corner};
  return {CycleMethod::in_order, CycleMethod::entries_last, CycleMethod::left_corner};
}

}  // namespace

bool is_left_recursive(const Grammar& grammar) {
  const Grammar top_down = top_down_form(grammar);
  return !LeftRecursion(top_down, nullable_symbols(top_down)).cycles().empty();
}

std::vector<DescentFailure> descent_failures_of(const Grammar& top_down) {
  const Lookaheads sets = compute_lookaheads(top_down);
  return find_descent_failures(top_down, sets, LeftRecursion(top_down, sets.nullable));
}

DescentForm find_descent_form(const Grammar& grammar, bool loops, bool factors) {
  std::optional<DescentForm> best;
  std::size_t fewest = SIZE_MAX;
  for (const CycleMethod method : methods_for(grammar, loops)) {
    try {
      Grammar result = remove_left_recursion(grammar, {loops, method});
      const bool is_corner = method == CycleMethod::left_corner;
      if (is_corner && is_left_recursive(result)) continue;
      if (factors) result = left_factor(result);
      const std::size_t failures = descent_failures_of(top_down_form(result)).size();
      // The left-corner form is far from the user's rules, so only LL(1) itself is worth it.
      if (failures >= fewest || (is_corner && failures > 0)) continue;
      best = {std::move(result), is_corner || !loops};
      fewest = failures;
    } catch (const LimitExceeded&) {
      if (!best) throw;
    }
    if (fewest == 0) break;
  }
  return std::move(best).value();
}

}  // namespace twinparse::workbench
