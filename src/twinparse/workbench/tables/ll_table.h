#pragma once

#include <map>
#include <vector>

#include "twinparse/workbench/model/first_follow.h"

namespace twinparse::workbench {

/// The LL(1) table: which rules a nonterminal may take before each token.
struct LlTable {
  using Row = std::map<SymbolId, std::vector<RuleId>>;

  /// Plain BNF, in which a loop recurses on the right. The user's symbols keep their numbers.
  Grammar grammar{};
  Lookaheads sets{};
  SymbolSet left_recursive{};
  std::vector<SymbolId> nonterminals{};  ///< Those that the start reaches, in order.
  std::vector<Row> rows{};               ///< By symbol.

  std::size_t conflict_count() const;
};

LlTable build_ll_table(const Grammar& grammar);

}  // namespace twinparse::workbench
