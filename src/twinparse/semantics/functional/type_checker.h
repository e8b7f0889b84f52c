#pragma once

#include <string>

#include "twinparse/semantics/core/scopes.h"
#include "twinparse/semantics/functional/value.h"

namespace twinparse::semantics::functional {

/// Adds the type errors of a program in f. If `errors` is then empty, returns the program's type.
std::string check_types(NumberedTree tree, const Scopes& scopes, const Globals& globals,
                        DiagnosticList& errors);

}  // namespace twinparse::semantics::functional
