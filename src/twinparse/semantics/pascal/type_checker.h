#pragma once

#include "twinparse/semantics/core/numbered_tree.h"
#include "twinparse/syntax/diagnostic.h"

namespace twinparse::semantics::pascal {

/// Variables hold integers only, so an expression's kind tells its type.
bool is_boolean(NodeView expression);

/// Adds an error wherever integers and Booleans mix, and for each literal that is too large.
void check_types(NumberedTree tree, DiagnosticList& errors);

}  // namespace twinparse::semantics::pascal
