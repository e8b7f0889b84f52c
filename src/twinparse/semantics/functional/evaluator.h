#pragma once

#include <atomic>

#include "twinparse/semantics/core/scopes.h"
#include "twinparse/semantics/functional/value.h"

namespace twinparse::semantics::functional {

/// Evaluates a program in arith, f or d that has no unbound name: by value, from left to right,
/// with tail calls in constant space. Throws Failure.
Value evaluate(NumberedTree tree, const Scopes& scopes, const Globals& globals,
               const std::atomic<bool>* interrupt);

}  // namespace twinparse::semantics::functional
