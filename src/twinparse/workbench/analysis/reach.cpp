#include "twinparse/workbench/analysis/reach.h"

#include <fmt/core.h>

#include <algorithm>

#include "twinparse/support/text.h"

namespace twinparse::workbench {
namespace {

/// Adds what `root` reaches to `seen`, and counts the user's rules among the new symbols.
std::size_t reach_from(const Grammar& grammar, SymbolId root, SymbolSet& seen) {
  std::size_t count = 0;
  for (std::vector<SymbolId> pending{root}; !pending.empty();) {
    const SymbolId symbol = pending.back();
    pending.pop_back();
    if (!seen.insert(symbol) || grammar.rules_of(symbol).empty()) continue;
    if (!grammar.is_helper(symbol)) ++count;
    for (const RuleId id : grammar.rules_of(symbol)) {
      std::ranges::copy(grammar.rule(id).rhs, std::back_inserter(pending));
    }
  }
  return count;
}

/// Keeps those that no earlier one reaches.
void drop_reached(const Grammar& grammar, std::vector<SymbolId>& roots) {
  SymbolSet seen(grammar.symbol_count());
  std::vector<SymbolId> kept;
  for (const SymbolId root : roots) {
    if (reach_from(grammar, root, seen) > 0) kept.push_back(root);
  }
  roots = std::move(kept);
}

}  // namespace

Reach measure_reach(const Grammar& grammar) {
  const auto covered_by = [&](SymbolId start) {
    SymbolSet seen(grammar.symbol_count());
    return reach_from(grammar, start, seen);
  };
  std::vector<SymbolId> roots = grammar.nonterminals();
  Reach reach{roots.size(), covered_by(grammar.start())};
  if (2 * reach.covered >= reach.rules) return reach;
  // A rule that another reaches cannot reach more. A pass in each direction leaves none of those.
  for (int pass = 0; pass < 2; ++pass) {
    drop_reached(grammar, roots);
    std::ranges::reverse(roots);
  }
  for (const SymbolId root : roots) {
    const std::size_t covered = covered_by(root);
    if (covered <= std::max(reach.covered, reach.covered_by_better)) continue;
    reach.better_start = root;
    reach.covered_by_better = covered;
  }
  return reach;
}

std::string describe_share(const Reach& reach) {
  return fmt::format("{} of {}", reach.covered, counted(reach.rules, "rule"));
}

std::string advise_on_start(const Grammar& grammar, const Reach& reach) {
  if (!reach.better_start) return "";
  return fmt::format("--start {} reaches {}", shell_word(grammar.name(*reach.better_start)),
                     describe_share({reach.rules, reach.covered_by_better}));
}

}  // namespace twinparse::workbench
