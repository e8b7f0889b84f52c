#pragma once

#include "twinparse/semantics/core/meaning.h"
#include "twinparse/semantics/pascal/bytecode.h"

namespace twinparse::semantics::pascal {

/// Runs a program whose variables are named in `result.variables`, and adds to
/// `result.assignments`. Throws Failure.
void execute(Program program, const Settings& settings, Result& result);

}  // namespace twinparse::semantics::pascal
