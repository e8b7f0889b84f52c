#pragma once

#include <optional>
#include <string>
#include <vector>

#include "twinparse/workbench/parsing/resolved_grammar.h"
#include "twinparse/workbench/search/bounds.h"

namespace twinparse::workbench {

struct LanguageComparison {
  /// The terminals' names of a shortest sentence that only one grammar has.
  std::optional<std::vector<std::string>> sentence;
  bool in_first = false;  ///< Whether that is the first grammar.
  /// If there is none: the two have the same sentences of up to this many tokens.
  std::size_t searched_length = 0;
};

/// Terminals are matched by name, and failing that by declared name.
LanguageComparison compare_languages(const ResolvedGrammar& first, const ResolvedGrammar& second,
                                     const SearchBounds& bounds);

}  // namespace twinparse::workbench
