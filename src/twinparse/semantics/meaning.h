#pragma once

#include "twinparse/semantics/core/meaning.h"

namespace twinparse::semantics {

/// The meaning of "calc", "pascal", "f", "d" or "arith". Null for any other language.
const Meaning* meaning_of(std::string_view language);

}  // namespace twinparse::semantics
