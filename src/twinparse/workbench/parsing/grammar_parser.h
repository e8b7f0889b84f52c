#pragma once

// Parsing with a user's grammar. A text is split into *terminals*, a *recognizer* decides whether
// they are a sentence and gives its *derivation*, and the *concrete tree* is that derivation as the
// user wrote the rules: one node for each nonterminal and each token.

#include <memory>
#include <span>
#include <string>
#include <vector>

#include "twinparse/syntax/diagnostic.h"
#include "twinparse/syntax/tree.h"
#include "twinparse/workbench/model/loaded_grammar.h"

namespace twinparse::workbench {

struct ParsedText {
  Tree tree{};  ///< A node's kind is its `SymbolId`. Empty after an error.
  DiagnosticList errors{};
  DiagnosticList warnings{};
  std::string found{};                  ///< Of a syntax error: the terminal that was refused,
  std::vector<std::string> expected{};  ///< and those that could stand there, sorted.

  bool ok() const { return errors.empty(); }
};

/// Parses texts as `twinparse grammar parse` does. It serves one thread at a time.
class GrammarParser {
 public:
  explicit GrammarParser(const LoadedGrammar& loaded);
  GrammarParser(GrammarParser&&) noexcept;
  GrammarParser& operator=(GrammarParser&&) noexcept;
  ~GrammarParser();

  /// A syntax error or a passed limit is in the result, and is not thrown.
  ParsedText parse(const Source& source);

  /// The names of the nodes, for `print_sexp` and the other printers.
  std::span<const KindLabel> labels() const;

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace twinparse::workbench
