#pragma once

// Parses that need no search over tokens: each symbol is read as its shortest phrase. They are
// planned on the rules and then run on the automaton, where precedence may forbid one of the moves.

#include <optional>
#include <span>

#include "twinparse/workbench/conflicts/explanation.h"
#include "twinparse/workbench/conflicts/forking_parser.h"

namespace twinparse::workbench {

/// The parser at the moment of choice.
struct Crossroads {
  Sentence before{};
  Fork fork{};
  SymbolId token = no_symbol;
};

/// Parses the shortest text of a context.
std::optional<Crossroads> enter_context(ForkingParser& parser, std::span<const SymbolId> context,
                                        SymbolId token);

/// Takes a side, and finishes the items on the stack with the fewest tokens. `starting` is for the
/// token of the place.
std::optional<ConflictExample> finish_directly(ForkingParser& parser, const Crossroads& place,
                                               RuleId side, const PhrasesStartingWith& starting);

}  // namespace twinparse::workbench
