#pragma once

// Happy is Haskell's Yacc. Its rules and precedence mean what Bison's do, so Bison builds the
// automaton. A rule may have *parameters*, as in `list(p)`; each use with other arguments is an
// *instance*, and a nonterminal of its own. In a *literate* file only lines after `>` count.

#include "twinparse/workbench/notations/productions/reading.h"

namespace twinparse::workbench {

inline constexpr std::size_t max_happy_instances = 5000;

/// Throws GrammarError and LimitExceeded.
Reading read_happy(const Source& source);

}  // namespace twinparse::workbench
