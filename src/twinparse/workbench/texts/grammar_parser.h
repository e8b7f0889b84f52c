#pragma once

// Parsing with a user's grammar. A text is split into *terminals*, a *recognizer* decides whether
// they are a sentence and gives its *derivation*, and the *concrete tree* is that derivation as the
// user wrote the rules: one node for each nonterminal and each token.

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "twinparse/syntax/diagnostic.h"
#include "twinparse/syntax/tree.h"
#include "twinparse/workbench/model/loaded_grammar.h"
#include "twinparse/workbench/tokens/token_rules.h"

namespace twinparse::workbench {

struct ParserOptions {
  TokenRules tokens{};
  bool compact = false;        ///< As `--compact`: no empty nodes, no chains, and flat lists.
  bool records_rules = false;  ///< Fills in `ParsedText::rules`.
};

/// A text as terminals, up to its end or to its first error.
struct TokenizedText {
  std::vector<ScannedToken> tokens{};
  std::optional<Diagnostic> error{};
  DiagnosticList warnings{};
};

struct ParsedText {
  Tree tree{};  ///< A node's kind is its `SymbolId`. Empty after an error.
  DiagnosticList errors{};
  DiagnosticList warnings{};
  std::string found{};                  ///< Of a syntax error: the terminal that was refused,
  std::vector<std::string> expected{};  ///< and those that could stand there, sorted.
  std::vector<RuleId> rules{};          ///< Of each inner node of the whole tree, in post-order.

  bool ok() const { return errors.empty(); }
};

class TextRecognizer;

/// Parses texts as `twinparse grammar parse` does. An error or a passed limit is in the result, and
/// is not thrown. A parser serves one thread at a time, and its copies share its tables.
class GrammarParser {
 public:
  explicit GrammarParser(const LoadedGrammar& loaded, ParserOptions options = {});
  GrammarParser(const GrammarParser& other);
  GrammarParser(GrammarParser&&) noexcept;
  GrammarParser& operator=(GrammarParser other) noexcept;
  ~GrammarParser();

  ParsedText parse(const Source& source);
  /// Parses tokens that another scanner has found in `source`.
  ParsedText parse(const Source& source, std::span<const ScannedToken> tokens);

  /// Where a token could be one of several terminals, this takes the ordinary one and warns.
  TokenizedText tokenize(const Source& source);

  /// The names of the nodes, for `print_sexp` and the other printers.
  std::span<const KindLabel> labels() const;

 private:
  std::unique_ptr<TextRecognizer> recognizer_;
};

}  // namespace twinparse::workbench
