#pragma once

#include <optional>
#include <vector>

#include "twinparse/workbench/analysis/lalr_conflicts.h"

namespace twinparse::workbench {

/// Layering spells an optional part out where its presence matters and leaves it named elsewhere,
/// and a parser may have to choose between the two too early. This spells it out everywhere, for
/// each such part that a conflict reduces. Nothing, if there is none.
std::optional<Grammar> spell_out_optional_parts(const Grammar& grammar,
                                                const std::vector<LalrConflict>& conflicts);

}  // namespace twinparse::workbench
