#include "twinparse/workbench/rewriting/descent_form.h"

#include <algorithm>
#include <optional>

#include "twinparse/syntax/stated_limits.h"
#include "twinparse/workbench/analysis/helper_rules.h"
#include "twinparse/workbench/rewriting/left_factoring.h"
#include "twinparse/workbench/rewriting/recursion_removal.h"

namespace twinparse::workbench {
namespace {

/// So many do not come from a few cycles, and each further try takes as long as the first.
constexpr std::size_t most_curable_failures = 100;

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
      // The other forms are harder to read, which only LL(1) itself is worth.
      const bool is_better =
          method == CycleMethod::entries_last ? failures < fewest : failures == 0;
      if (best && !is_better) continue;
      best = {std::move(result), is_corner || !loops};
      fewest = failures;
      if (failures == 0 || failures > most_curable_failures) break;
    } catch (const LimitExceeded&) {
      if (!best) throw;
    }
  }
  return std::move(best).value();
}

}  // namespace twinparse::workbench
