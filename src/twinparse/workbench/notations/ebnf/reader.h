#pragma once

// Reading and writing EBNF. A file is in *quoted style* if it quotes any terminal, and otherwise in
// *blackboard style*, where marks such as `(` and `*` are terminals. The *document* is the file as
// parsed, before names become symbols. A *misreading* is text that parses but was probably meant
// otherwise, such as the range `[a-z]`.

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
