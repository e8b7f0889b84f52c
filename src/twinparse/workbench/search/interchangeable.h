#pragma once

#include <vector>

#include "twinparse/workbench/parsing/resolved_grammar.h"

namespace twinparse::workbench {

/// By symbol, a number that two terminals share if either can stand for the other anywhere, as `+`
/// and `-` often can. A sentence then keeps its number of trees when one is put for the other, so
/// a search need try only one of them.
std::vector<std::uint32_t> interchangeable_terminals(const ResolvedGrammar& language);

}  // namespace twinparse::workbench
