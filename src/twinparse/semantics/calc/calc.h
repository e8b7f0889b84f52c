#pragma once

#include "twinparse/semantics/core/meaning.h"

namespace twinparse::semantics::calc {

const Meaning& meaning();

}  // namespace twinparse::semantics::calc
