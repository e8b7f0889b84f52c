#pragma once

#include "twinparse/print/output.h"
#include "twinparse/syntax/source.h"
#include "twinparse/syntax/tree.h"

namespace twinparse {

/// Writes a chunk, one statement a line, so that `luac` compiles it to the same instructions. With
/// a source, strings keep the bytes that they had in it.
void print_lua(Output& out, NodeView root, const Source* source);

}  // namespace twinparse
