#pragma once

#include <vector>

#include "twinparse/workbench/parsing/resolved_grammar.h"

namespace twinparse::workbench {

/// Short sentences that are likely to have two trees, shortest first: for each conflict, its rules
/// alone and each at the edge of another. A dangling `else` in a real grammar is far too long for
/// an exhaustive search, and these find it at once.
std::vector<Sentence> conflict_probes(const ResolvedGrammar& language, const Automaton& automaton);

}  // namespace twinparse::workbench
