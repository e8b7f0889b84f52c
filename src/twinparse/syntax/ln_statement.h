#pragma once

#include "twinparse/syntax/tree.h"

namespace twinparse {

/// Whether a `read` or `write` node of Pascal was typed as `readln` or `writeln`. Only its text
/// says.
inline bool is_typed_with_ln(NodeView statement) {
  const std::string_view text = statement.text();
  const std::size_t at = name_of(statement.kind()).size();
  return at < text.size() && (text[at] == 'l' || text[at] == 'L');
}

}  // namespace twinparse
