#pragma once

#include "twinparse/workbench/model/grammar.h"

namespace twinparse::workbench {

/// The same sentences without left recursion, be it direct, indirect or hidden: `E ::= E "+" T | T`
/// becomes `E ::= T E'` and `E' ::= ["+" T E']`. Rules that derive no sentence are left out, and
/// the start must not be one.
Grammar remove_left_recursion(const Grammar& grammar);

}  // namespace twinparse::workbench
