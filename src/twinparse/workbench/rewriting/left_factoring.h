#pragma once

#include "twinparse/workbench/model/grammar.h"

namespace twinparse::workbench {

/// The same sentences, with what alternatives start with in common written once: `a b | a c | a`
/// becomes `a [b | c]`. A rule that an alternative starts with is written out in its place if that
/// lets the next token tell the alternatives apart.
Grammar left_factor(const Grammar& grammar);

}  // namespace twinparse::workbench
