#pragma once

#include "twinparse/print/output.h"
#include "twinparse/syntax/tree.h"

namespace twinparse {

/// Writes a Pascal program or a part of one, a statement a line.
void print_pascal(Output& out, NodeView root);

}  // namespace twinparse
