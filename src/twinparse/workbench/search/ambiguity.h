#pragma once

#include <optional>

#include "twinparse/workbench/parsing/derivation.h"
#include "twinparse/workbench/parsing/resolved_grammar.h"
#include "twinparse/workbench/search/bounds.h"

namespace twinparse::workbench {

struct AmbiguitySearch {
  /// Two trees of a shortest sentence that has two.
  std::optional<std::pair<Derivation, Derivation>> trees;
  /// If there are none: every sentence of up to this many tokens has one tree.
  std::size_t searched_length = 0;
};

AmbiguitySearch find_ambiguity(const ResolvedGrammar& language, const SearchBounds& bounds);

/// Whether Bison's automaton has no conflict left open, which proves that no sentence of any length
/// has two trees. For EBNF that takes Bison; without it, nothing is proved.
bool is_proved_unambiguous(const LoadedGrammar& loaded);

}  // namespace twinparse::workbench
