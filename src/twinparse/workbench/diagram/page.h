#pragma once

// Railroad diagrams. A *diagram* shows a rule as tracks: each way from left to right spells one
// right-hand side. It is put together from *figures*, which are pieces of SVG with a known size. A
// *page* holds many diagrams, and a nonterminal's box links to the *anchor* of its own diagram.

#include <string_view>
#include <vector>

#include "twinparse/print/output.h"
#include "twinparse/workbench/model/grammar.h"

namespace twinparse::workbench {

/// An HTML page with a railroad diagram for each of `nonterminals`, linked to one another. It has
/// no script, loads nothing, and follows the reader's choice of light or dark.
void write_diagram_page(Output& out, const Grammar& grammar,
                        const std::vector<SymbolId>& nonterminals, std::string_view title);

/// One diagram as an SVG file.
void write_diagram_svg(Output& out, const Grammar& grammar, SymbolId nonterminal);

}  // namespace twinparse::workbench
