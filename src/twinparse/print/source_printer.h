#pragma once

#include <string>

#include "twinparse/print/output.h"
#include "twinparse/syntax/source.h"
#include "twinparse/syntax/tree.h"

namespace twinparse {

/// The built-in language in which a tree is written.
enum class SourceStyle {
  calc,
  pascal,
  f,
  d,
  arith,
  ty,
  ty_left,
  ty_prefix,
  seq,
  plus,
  ab,
  ab_left,
  prelin,
  lua
};

/// Text that parses to the same tree, with no parenthesis that could be left out and no final line
/// end. Throws std::invalid_argument at a node that the language does not have.
void print_source(Output& out, NodeView root, SourceStyle notation);
std::string to_source(NodeView root, SourceStyle notation);

/// The same, but a Lua string keeps the bytes that it had in `source`, even if they are not UTF-8.
void print_source(Output& out, const Source& source, NodeView root, SourceStyle notation);

using Notation = SourceStyle;  ///< Its name in version 0.1.

}  // namespace twinparse
