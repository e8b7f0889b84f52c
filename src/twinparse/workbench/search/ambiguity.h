#pragma once

#include <optional>

#include "twinparse/workbench/parsing/derivation.h"
#include "twinparse/workbench/parsing/resolved_grammar.h"
#include "twinparse/workbench/search/bounds.h"

namespace twinparse::workbench {

struct AmbiguitySearch {
  /// Two trees of one sentence.
  std::optional<std::pair<Derivation, Derivation>> trees;
  /// How far the exhaustive search came. A sentence that is more than one token longer than this
  /// was found by a probe, and may not be a shortest.
  std::size_t searched_length = 0;
  /// The automaton has no conflict, which proves that no sentence of any length has two trees.
  bool is_proved_unambiguous = false;
};

/// Tries all sentences, shortest first.
AmbiguitySearch find_ambiguity(const ResolvedGrammar& language, const SearchBounds& bounds);

/// Asks Bison's automaton first, which can spare the search or see further than it. For EBNF that
/// takes Bison; without it, only the search is left. `Resolution::none` ignores precedence.
AmbiguitySearch find_ambiguity(const LoadedGrammar& loaded, Resolution resolution,
                               const SearchBounds& bounds);

}  // namespace twinparse::workbench
