#pragma once

#include <string>
#include <vector>

#include "twinparse/workbench/model/grammar.h"

namespace twinparse::workbench {

/// Writes rules in the quoted style. Terminals keep their names, and a nonterminal's is changed
/// only if it would not read back. EBNF has no precedence and no `error`: see rewriting/rewrite.h.
/// Keeps a reference to the grammar.
class EbnfWriter {
 public:
  explicit EbnfWriter(const Grammar& grammar);

  /// One line if that is short, else one for each alternative.
  std::vector<std::string> lines_of(SymbolId nonterminal) const;

  /// All rules, with the start's first.
  std::string text() const;

 private:
  void name_nonterminals();
  void name_terminals();
  std::string write(const Expression& expression) const;
  std::string write_operand(const Expression& expression, bool in_brackets) const;

  const Grammar& grammar_;
  std::vector<std::string> words_;  // by symbol
  bool has_quotes_ = false;
};

}  // namespace twinparse::workbench
