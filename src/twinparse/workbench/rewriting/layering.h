#pragma once

#include <optional>

#include "twinparse/workbench/model/automaton.h"

namespace twinparse::workbench {

/// A grammar without precedence whose trees are those that the automaton builds: `exp` becomes
/// `exp`, `exp1`, `exp2`, from the loosest level to the tightest. Below a loose prefix or postfix
/// operator, a level also has a `_closed` form, which does not reach out to that operator. With
/// `keeps_conflicts`, both sides of a choice that precedence left open remain. Rules that no
/// sentence uses are left out, so there is no grammar if there is no sentence.
/// docs/design/layering.md works through an example.
std::optional<Grammar> layer(const Grammar& grammar, const Automaton& automaton,
                             bool keeps_conflicts);

}  // namespace twinparse::workbench
