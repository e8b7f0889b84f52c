#pragma once

#include <memory>
#include <optional>

#include "twinparse/workbench/texts/text_language.h"
#include "twinparse/workbench/texts/token_feed.h"

namespace twinparse::workbench {

struct TextInput {
  const Source& source;
  std::optional<std::span<const ScannedToken>> tokens{};  ///< Another scanner's, if there are any.
};

/// Takes a text to its tree or its error, in one step or in several. Each thread needs its own.
class TextRecognizer {
 public:
  explicit TextRecognizer(std::shared_ptr<const TextLanguage> language);

  const std::shared_ptr<const TextLanguage>& language() const { return language_; }

  /// Neither of these throws `LimitExceeded`: it is in the result.
  ParsedText parse(const TextInput& input);
  TokenizedText tokenize(const Source& source);

  // The steps, for those who want more than one tree.

  ReadTokens read(const TextInput& input, DiagnosticList& warnings);
  /// Gives `result` one tree, or the error.
  void parse_tokens(const Source& source, const ReadTokens& tokens, ParsedText& result);
  /// Whether the tokens are a sentence. If not, `result` gets the error.
  bool check(const Source& source, const ReadTokens& tokens, ParsedText& result);
  /// All trees of the tokens that `check` accepted last. Null where the automaton decides.
  Forest* forest() { return recognizer().forest(); }
  /// Sets the tree of `result`, and its rules.
  void build(const Derivation& derivation, const Words& words, ParsedText& result) const;

 private:
  Recognizer& recognizer();
  LrTreeBuilder& start_builder(ParsedText& result);
  void parse_while_scanning(const Source& source, ParsedText& result);
  void shape(ParsedText& result) const;

  std::shared_ptr<const TextLanguage> language_;
  std::optional<Recognizer> recognizer_;
  std::optional<LrTreeBuilder> builder_;
  Derivation derivation_;
};

/// From the first word to the last.
Span span_of(const Words& words);

}  // namespace twinparse::workbench
