#pragma once

#include "twinparse/semantics/meaning.h"

namespace twinparse::semantics::calc {

const Meaning& meaning();

}  // namespace twinparse::semantics::calc
