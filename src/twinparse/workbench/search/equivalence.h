#pragma once

#include <optional>
#include <string>
#include <vector>

#include "twinparse/workbench/parsing/resolved_grammar.h"
#include "twinparse/workbench/search/bounds.h"

namespace twinparse::workbench {

struct LanguageComparison {
  /// The terminals' names of a sentence that only one grammar has.
  std::optional<std::vector<std::string>> sentence;
  bool in_first = false;  ///< Whether that is the first grammar.
  /// How far the exhaustive search came. A sentence that is more than one token longer than this
  /// was found by a probe, and may not be a shortest.
  std::size_t searched_length = 0;
  std::string
      text{};  ///< A sample of the sentence, where the grammars were compared by characters.
};

/// Tries all sentences, shortest first. If that runs out of steps, each grammar's covering
/// sentences are tried on the other as probes. Terminals are matched by name, and failing that by
/// declared name. If one grammar works on characters, so does the comparison; that throws
/// GrammarError if the other has precedence or conflicts, and literals of several characters.
LanguageComparison compare_languages(const ResolvedGrammar& first, const ResolvedGrammar& second,
                                     const SearchBounds& bounds);

/// The same, but a class of characters is only a terminal with a name.
LanguageComparison compare_token_languages(const ResolvedGrammar& first,
                                           const ResolvedGrammar& second,
                                           const SearchBounds& bounds);

}  // namespace twinparse::workbench
