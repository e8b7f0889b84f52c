#pragma once

#include <memory>
#include <string>
#include <vector>

#include "twinparse/syntax/diagnostic.h"
#include "twinparse/workbench/model/automaton.h"
#include "twinparse/workbench/model/grammar_error.h"

namespace twinparse::workbench {

/// Cheap to copy. `LoadedGrammar{std::make_shared<Grammar>(g)}` wraps a grammar made in code.
struct LoadedGrammar {
  std::shared_ptr<const Grammar> grammar{};
  std::shared_ptr<const Automaton> automaton{};  ///< null for EBNF, whose rules are its language
  std::vector<Diagnostic> warnings{};            ///< their spans are in the source that was read
  std::vector<Diagnostic> notes{};               ///< how the source was read, where it is not plain
};

/// The nonterminal that a user means by `name`. Throws a `GrammarError` that lists the names.
SymbolId rule_named(const Grammar& grammar, const std::string& name,
                    const std::string& where = "in the grammar");

}  // namespace twinparse::workbench
