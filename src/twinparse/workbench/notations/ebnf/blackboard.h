#pragma once

#include "twinparse/workbench/notations/productions/document.h"
#include "twinparse/workbench/notations/productions/reading.h"

namespace twinparse::workbench::ebnf {

/// Fills in the tokens of a file in the blackboard style. `{ ... }*` becomes a repetition,
/// `a | ... | z` a range, and all other marks become symbols: each bracket one, and each run of the
/// others one. Unless the user `chose` the style, marks that EBNF would read otherwise are warned
/// of.
void scan_blackboard(Document& document, bool chose, Remarks& remarks);

}  // namespace twinparse::workbench::ebnf
