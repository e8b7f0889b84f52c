#pragma once

#include <vector>

#include "twinparse/syntax/diagnostic.h"
#include "twinparse/workbench/notations/productions/document.h"

namespace twinparse::workbench::ebnf {

/// Warnings where a mark of the blackboard style, which is read as a terminal, could be notation:
/// one for each sort of mark. The tokens have their heads, and their marks are not yet symbols.
/// `repeats` tells the braces that are a repetition.
std::vector<Diagnostic> find_two_readings(const Document& document,
                                          const std::vector<bool>& repeats);

}  // namespace twinparse::workbench::ebnf
