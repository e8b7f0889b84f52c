#pragma once

#include <mutex>
#include <optional>

#include "twinparse/workbench/parsing/words.h"
#include "twinparse/workbench/texts/compact_tree.h"
#include "twinparse/workbench/texts/grammar_parser.h"

namespace twinparse::workbench {

/// All that the parsers of one grammar's texts share, on any number of threads.
class TextLanguage {
 public:
  TextLanguage(const LoadedGrammar& loaded, Resolution resolution, ParserOptions options);

  const Grammar& grammar() const { return *loaded_.grammar; }
  const ParserOptions& options() const { return options_; }
  const Scanner* scanner() const { return options_.tokens.scanner.get(); }
  std::span<const KindLabel> labels() const { return labels_; }
  const Compactor& compactor() const { return compactor_; }

  /// The automaton, unless there is none or the grammar is GLR.
  const Automaton* automaton() const;
  /// Whether that automaton alone says what is a sentence.
  bool is_deterministic() const {
    return automaton() != nullptr && resolution_ == Resolution::parser;
  }

  // These are made on first use. For a large grammar that takes a second, and a valid text with a
  // scanner and an automaton needs neither.
  const ResolvedGrammar& resolved() const;
  const WordReader& word_reader() const;

 private:
  LoadedGrammar loaded_;
  Resolution resolution_;
  ParserOptions options_;
  std::vector<KindLabel> labels_;
  Compactor compactor_{grammar()};
  mutable std::once_flag is_resolved_;
  mutable std::optional<ResolvedGrammar> resolved_;
  mutable std::once_flag has_word_reader_;
  mutable std::optional<WordReader> word_reader_;
};

}  // namespace twinparse::workbench
