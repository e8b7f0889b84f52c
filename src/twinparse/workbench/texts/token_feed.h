#pragma once

#include <optional>
#include <vector>

#include "twinparse/workbench/parsing/words.h"
#include "twinparse/workbench/texts/lr_tree_builder.h"

namespace twinparse::workbench {

/// The tokens of one input as a parser met them, and what else an error there should say.
struct ReadTokens {
  Words words{};
  std::optional<Diagnostic> scanner_error{};  ///< Why `words.unknown` is no token.
  std::optional<Note> last_choice{};          ///< On the last token that had choices.
  std::optional<Note> cut_search{};  ///< On the last choice that a limit kept from being tried.
  bool is_scanned = false;  ///< A scanner made them, and not a guess from the terminals' names.
};

/// Brings the tokens of one text from a scanner to a parser, a block at a time, and has the parser
/// settle those that could be one of several terminals.
class TokenFeed {
 public:
  TokenFeed(const Grammar& grammar, const Scanner& scanner, const Source& source);

  /// Gives all tokens to the builder, and returns whether it accepts them.
  bool feed(LrTreeBuilder& builder);
  /// After `feed`: the tokens that the builder put in `tree`, and all that follow them.
  ReadTokens tokens_of(const Tree& tree, bool is_whole_wanted);

  /// All tokens. Each choice is the first that `recognizer` takes, or without one the ordinary one.
  ReadTokens read_all(Recognizer* recognizer);

  /// Adds a warning for each doubt of the scanner so far, but for mere choices unless asked.
  void report_doubts(DiagnosticList& warnings, bool with_choices);

 private:
  /// The tokens that no parser has taken yet: at least `least`, or all that are left.
  std::span<ScannedToken> upcoming(std::size_t least = 1);
  void choose(const LrTreeBuilder& builder);
  void settle(ScannedToken& token, SymbolId terminal);
  void add_rest(Words& words, std::size_t most, Recognizer* recognizer);
  ReadTokens finish(Words words);

  struct Choice {
    ScannedToken token;
    SymbolId taken;
  };

  const Grammar& grammar_;
  const Scanner& scanner_;
  const Source& source_;
  Tokenizer tokenizer_;
  std::vector<ScannedToken> block_;
  std::size_t next_ = 0;
  std::size_t filled_ = 0;
  bool is_at_end_ = false;
  std::optional<Choice> last_choice_;
  std::optional<Note> cut_search_;
};

}  // namespace twinparse::workbench
