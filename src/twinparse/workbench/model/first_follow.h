#pragma once

#include "twinparse/workbench/model/grammar.h"

#include <vector>

namespace twinparse::workbench {

// The textbook facts about the rules as written: precedence plays no part, helpers are ordinary
// nonterminals and `error` is an ordinary terminal. Vectors are indexed by symbol.

/// The nonterminals that derive the empty string.
SymbolSet nullable_symbols(const Grammar& grammar);

/// The symbols that derive some string of terminals, the terminals included.
SymbolSet productive_symbols(const Grammar& grammar);

/// The symbols that some derivation from the start holds.
SymbolSet reachable_symbols(const Grammar& grammar);

struct Lookaheads {
  SymbolSet nullable;
  std::vector<SymbolSet> first;   ///< a terminal's is itself
  std::vector<SymbolSet> follow;  ///< from reachable rules only; the start's has `end_of_input`
};

Lookaheads compute_lookaheads(const Grammar& grammar);

}  // namespace twinparse::workbench
