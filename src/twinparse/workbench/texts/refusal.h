#pragma once

#include <string>
#include <vector>

#include "twinparse/syntax/diagnostic.h"
#include "twinparse/workbench/texts/token_feed.h"

namespace twinparse::workbench {

/// A syntax error in the terminals of a user's grammar.
struct Refusal {
  Diagnostic diagnostic;
  std::string found;                  ///< A terminal's name, or the text of an unknown word.
  std::vector<std::string> expected;  ///< Sorted.
};

/// A terminal as a syntax error names it: `'+'`, `NUM`.
std::string mention(const Grammar& grammar, SymbolId terminal);

/// Why a text is no sentence, given the verdict on its terminals. Nothing if it is one.
std::optional<Refusal> find_refusal(const Grammar& grammar, std::string_view text,
                                    const ReadTokens& tokens, const Recognition& verdict,
                                    Recognizer& recognizer);

}  // namespace twinparse::workbench
