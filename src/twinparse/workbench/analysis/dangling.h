#pragma once

#include <vector>

#include "twinparse/workbench/model/first_follow.h"

namespace twinparse::workbench {

/// A construct that nests in its own end and may go on: in `if a if b x else y`, the `else` can
/// belong to either `if`.
struct DanglingPart {
  SymbolId opener = no_symbol;  ///< `if`
  SymbolId token = no_symbol;   ///< `else`
  RuleId without = no_rule;     ///< The rule that ends the construct before the token.
  RuleId with = no_rule;        ///< The rule that takes the token.
};

/// Finds them as two alternatives (`if c s | if c s else s`) and as an optional end.
std::vector<DanglingPart> find_dangling_parts(const Grammar& grammar, const Lookaheads& sets);

}  // namespace twinparse::workbench
