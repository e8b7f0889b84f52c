#pragma once

#include "twinparse/workbench/model/grammar.h"

namespace twinparse::workbench {

struct WordsLine {
  SymbolId terminal = no_symbol;
  std::string spelling{};
  std::string place{};  ///< `file:line`
};

/// Throws `GrammarError`, with its place, for a line that does not spell a terminal of the grammar.
std::vector<WordsLine> read_words_file(std::string_view text, std::string_view name,
                                       const Grammar& grammar);

/// By its name or its declared name, or by its text in quotes.
std::optional<SymbolId> find_terminal(const Grammar& grammar, std::string_view name);

}  // namespace twinparse::workbench
