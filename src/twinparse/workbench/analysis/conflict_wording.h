#pragma once

#include <string>
#include <string_view>

#include "twinparse/workbench/analysis/lalr_conflicts.h"

namespace twinparse::workbench {

// What the text and the JSON form of a report say about the cause of a conflict.

/// A few words, such as `mid-rule action`.
std::string_view name_of(ConflictCause cause);

std::string explain_conflict(const Grammar& grammar, const LalrConflict& conflict);

/// What would remove the conflict. Empty if nothing is known to.
std::string advise_on(const Grammar& grammar, const LalrConflict& conflict);

/// `before` and `after`, without the end of input.
Sentence sentence_of(const ConflictExample& example);

}  // namespace twinparse::workbench
