#pragma once

#include "twinparse/semantics/core/meaning.h"

namespace twinparse::semantics::functional {

// These three share an evaluator: d is f without types, and arith is what they have in common.
const Meaning& f_meaning();
const Meaning& d_meaning();
const Meaning& arith_meaning();

}  // namespace twinparse::semantics::functional
