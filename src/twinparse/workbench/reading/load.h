#pragma once

#include "twinparse/syntax/diagnostic.h"
#include "twinparse/syntax/source.h"
#include "twinparse/workbench/model/automaton.h"
#include "twinparse/workbench/model/grammar.h"
#include "twinparse/workbench/reading/grammar_error.h"

#include <memory>
#include <string>
#include <vector>

namespace twinparse::workbench {

/// Reading takes some tens of bytes of memory for each byte of a grammar.
inline constexpr std::size_t max_grammar_bytes = std::size_t{16} << 20;

struct LoadOptions {
  std::string start{};   ///< empty for the grammar's own
  bool letters = false;  ///< in blackboard style, each character is a symbol
};

/// Cheap to copy. `LoadedGrammar{std::make_shared<Grammar>(g)}` wraps a grammar made in code.
struct LoadedGrammar {
  std::shared_ptr<const Grammar> grammar{};
  std::shared_ptr<const Automaton> automaton{};  ///< null for EBNF, whose rules are its language
  std::vector<Diagnostic> warnings{};            ///< their spans are in the source that was read
};

/// Reads a Bison file if the source's name ends in `.y`, `.yy`, `.ypp` or `.yxx`, else EBNF.
/// Bison (`$BISON`, else `bison` on the path) runs without m4, so it writes no parser and runs no
/// skeleton. Throws `GrammarError`.
LoadedGrammar load_grammar(const Source& source, const LoadOptions& options = {});
LoadedGrammar load_grammar_file(const std::string& path, const LoadOptions& options = {});

/// The nonterminal that a user means by `name`. Throws a `GrammarError` that lists the names.
SymbolId rule_named(const Grammar& grammar, const std::string& name,
                    const std::string& where = "in the grammar");

/// Bison's automaton for any grammar, with its precedence, in that grammar's own numbers.
/// Throws `GrammarError` if Bison is missing or the start derives no sentence.
std::shared_ptr<const Automaton> build_automaton(const Grammar& grammar);

}  // namespace twinparse::workbench
