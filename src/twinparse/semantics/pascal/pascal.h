#pragma once

#include "twinparse/semantics/core/meaning.h"

namespace twinparse::semantics::pascal {

const Meaning& meaning();

}  // namespace twinparse::semantics::pascal
