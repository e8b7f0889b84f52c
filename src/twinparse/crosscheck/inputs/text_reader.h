#pragma once

#include <optional>
#include <string>

#include "twinparse/crosscheck/model/input.h"
#include "twinparse/crosscheck/model/options.h"
#include "twinparse/workbench/texts/grammar_parser.h"

namespace twinparse::crosscheck {

/// A raw text, and what the scanner and the grammar make of it.
struct Reading {
  std::string text{};
  Sentence terminals{};         ///< Up to the end, or to `error`.
  std::vector<Span> spans{};    ///< Of each terminal.
  std::optional<Span> error{};  ///< The first text that is no token.
  bool is_valid = false;
  /// Of an invalid text: the index of the refused terminal, or their number if none is refused.
  std::size_t refused = 0;
  /// The real scanner may read it otherwise, so a parser cannot be held to the verdict.
  bool is_doubtful = false;
};

/// Reads raw text with the model of the scanner, or without one by the terminals' spellings. It
/// knows the whole grammar, whatever is left out of the inputs.
class TextReader {
 public:
  /// Loads nothing before the first text. `loaded` and `options` must outlive it.
  TextReader(const workbench::LoadedGrammar& loaded, const Options& options)
      : loaded_(loaded), options_(options) {}

  Reading read(std::string text);

 private:
  workbench::GrammarParser& parser();

  const workbench::LoadedGrammar& loaded_;
  const Options& options_;
  std::shared_ptr<const workbench::Scanner> scanner_;
  std::optional<workbench::GrammarParser> parser_;
};

}  // namespace twinparse::crosscheck
