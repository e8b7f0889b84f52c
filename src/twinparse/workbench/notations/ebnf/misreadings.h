#pragma once

#include <vector>

#include "twinparse/syntax/diagnostic.h"
#include "twinparse/workbench/notations/productions/document.h"

namespace twinparse::workbench::ebnf {

/// Warnings where a habit from another notation, such as `[a-z]`, is legal but means something
/// else.
std::vector<Diagnostic> find_misreadings(const Document& document);

}  // namespace twinparse::workbench::ebnf
