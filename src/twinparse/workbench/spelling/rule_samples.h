#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "twinparse/workbench/scanning/scanner_model.h"

namespace twinparse::workbench {

/// All bytes but NUL, from the most readable to the least: `a` to `z`, `1` to `9`, and so on.
std::string_view readable_bytes();

/// The rule that wins for just this text at the start of a line. Past the last one if none does.
std::uint32_t rule_for(const ScannerModel& model, ConditionId condition, std::string_view text);

/// By rule: texts for which it wins in a start condition, with their trailing context. They are
/// each single byte, a few of the shortest others, and the words that its action looks for. For an
/// action that calls `input()` they also go on as a string would, as in `"a"` for the pattern `\"`.
std::vector<std::vector<std::string>> sample_rules(const ScannerModel& model,
                                                   ConditionId condition);

}  // namespace twinparse::workbench
