#pragma once

// The public part of twinparse::semantics. A *meaning* is the checker and the evaluator of one
// built-in language. core/meaning.h defines what they take and give.

#include "twinparse/semantics/core/meaning.h"

namespace twinparse::semantics {

/// The meaning of "calc", "pascal", "f", "d", "arith" or "lua". Null for any other language.
const Meaning* meaning_of(std::string_view language);

}  // namespace twinparse::semantics
