#pragma once

#include "twinparse/syntax/diagnostic.h"
#include "twinparse/workbench/model/grammar.h"

namespace twinparse::workbench {

struct EbnfReading {
  Grammar grammar;
  std::vector<Diagnostic> warnings;
};

/// Reads EBNF in either style. With `letters`, each character of a blackboard grammar is a symbol.
/// Throws GrammarError.
EbnfReading read_ebnf(const Source& source, bool letters);

}  // namespace twinparse::workbench
