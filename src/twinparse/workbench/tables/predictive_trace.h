#pragma once

#include <span>

#include "twinparse/print/output.h"
#include "twinparse/workbench/tables/ll_table.h"

namespace twinparse::workbench {

/// Expansions between two tokens. A few dozen empty rules can ask for any number.
inline constexpr std::size_t max_expansions_in_a_row = 100'000;

struct PredictiveOutcome {
  bool is_accepted = false;
  std::size_t matched = 0;  ///< Of the terminals.
};

/// Prints each step of the table-driven LL(1) parser on a line: the stack with its top at the left,
/// the remaining terminals and the action. At a conflict it stops, unless just one of the rules
/// starts with the token, as with a dangling `else`. If the terminals are not the whole input, the
/// trace stops after the last one. Throws `LimitExceeded`.
PredictiveOutcome print_predictive_trace(Output& out, const LlTable& table,
                                         std::span<const SymbolId> terminals, bool is_whole_input);

}  // namespace twinparse::workbench
