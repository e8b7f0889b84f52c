#pragma once

#include "twinparse/semantics/meaning.h"

namespace twinparse::semantics::pascal {

const Meaning& meaning();

}  // namespace twinparse::semantics::pascal
