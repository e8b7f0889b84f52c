#pragma once

// The way in and out for grammar files. A *notation* is a way to write a grammar, such as EBNF or
// Bison's. To *load* a file is to pick its notation, read it and choose its start symbol.

#include <optional>
#include <string>

#include "twinparse/syntax/source.h"
#include "twinparse/workbench/model/loaded_grammar.h"
#include "twinparse/workbench/notations/bison/build_automaton.h"

namespace twinparse::workbench {

/// Reading takes some tens of bytes of memory for each byte of a grammar.
inline constexpr std::size_t max_grammar_bytes = std::size_t{16} << 20;

struct LoadOptions {
  std::string start{};                 ///< empty for the grammar's own
  bool letters = false;                ///< in blackboard style, each character is a symbol
  std::optional<Notation> notation{};  ///< empty to tell it by the name and the content
};

/// Reads the notation that the options give, else the source's extension, else its content.
/// Bison (`$BISON`, else `bison` on the path) runs without m4, so it writes no parser and runs no
/// skeleton. Throws `GrammarError`.
LoadedGrammar load_grammar(const Source& source, const LoadOptions& options = {});
LoadedGrammar load_grammar_file(const std::string& path, const LoadOptions& options = {});

}  // namespace twinparse::workbench
