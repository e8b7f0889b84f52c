#pragma once

#include <set>
#include <string_view>

#include "twinparse/syntax/diagnostic.h"
#include "twinparse/syntax/tree.h"

namespace twinparse::semantics::lua {

/// Applies the static rules in linear time, and collects the names of the globals if asked.
void check_chunk(NodeView chunk, DiagnosticList& errors,
                 std::set<std::string_view>* globals = nullptr);

}  // namespace twinparse::semantics::lua
