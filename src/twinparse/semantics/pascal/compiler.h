#pragma once

#include "twinparse/semantics/core/meaning.h"
#include "twinparse/semantics/pascal/bytecode.h"
#include "twinparse/semantics/pascal/variables.h"

namespace twinparse::semantics::pascal {

/// Compiles a program without static errors. `given` holds the variables that start with a value.
/// Recording and interruption cost nothing unless the settings ask for them.
Program compile(NumberedTree tree, const Variables& variables, std::span<const Assignment> given,
                const Settings& settings);

}  // namespace twinparse::semantics::pascal
