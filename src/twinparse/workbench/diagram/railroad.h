#pragma once

#include "twinparse/workbench/diagram/figure.h"
#include "twinparse/workbench/model/grammar.h"

namespace twinparse::workbench {

/// All the alternatives of a nonterminal as one railroad. A list is drawn as a loop, with its
/// separator on the way back, whether it is written with `{ }` or by left recursion. The box of a
/// nonterminal in `linked` leads to its anchor.
Figure railroad_of(const Grammar& grammar, SymbolId nonterminal, const SymbolSet& linked);

}  // namespace twinparse::workbench
