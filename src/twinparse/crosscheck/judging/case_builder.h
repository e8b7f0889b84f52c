#pragma once

#include "twinparse/crosscheck/judging/brackets.h"
#include "twinparse/crosscheck/judging/case.h"
#include "twinparse/crosscheck/judging/wrapper.h"

namespace twinparse::crosscheck {

/// Turns inputs and raw texts into cases. It passes over one whose text might not mean its tokens,
/// since that is where false findings would come from, and one that uses a skipped nonterminal.
class CaseBuilder {
 public:
  CaseBuilder(const Phrasebook& book, TextReader& reader, const Options& options);

  std::optional<Case> prepare(Input input);
  std::optional<Case> prepare_text(std::string text);
  /// A real file is not passed over for a token with choices: its writer has made them.
  std::optional<Case> prepare_file(Reading reading);
  /// Whatever the doubts: for a text that an earlier run has judged.
  std::optional<Case> prepare_reading(Reading reading);

  /// A raw case's tokens as a case of words: with single blanks, and in the usual spellings.
  /// Nothing if some of its text is no token, or a terminal has no spelling.
  std::optional<Case> plain_form(const Case& raw);

  /// The same tokens with fewer blanks: with none that they can do without, and then token by
  /// token.
  std::vector<Case> tight_forms(const Input& input);

  /// Nothing without `--check-grouping`.
  std::optional<Spelled> bracketed(const Input& input, std::size_t depth = 1);
  /// Null without `--check-grouping`.
  const Bracketer* bracketer() const { return bracketer_ ? &*bracketer_ : nullptr; }

  Reading read(std::string text) { return reader_.read(std::move(text)); }

 private:
  std::optional<Spelled> spell(Input input) const;
  bool ask_whole_grammar(Case& tried);
  Range place_of_word(const Case& tried, std::size_t refused) const;
  Range widened(Range place, Tokens before);
  bool uses_skipped(const Sentence& terminals);
  bool depends_on_final_newline(Sentence terminals, bool is_valid);
  bool gets_newline_twice(const Case& tried, Sentence terminals);
  bool may_join_template(Sentence terminals, std::size_t refused);
  bool has_valid_reading(const Input& input, Sentence terminals);

  const Phrasebook& book_;
  const WordTable& word_table_;
  TextReader& reader_;
  workbench::Recognizer recognizer_;
  Derivation tree_;
  std::optional<Bracketer> bracketer_;
  Wrapper wrapper_;
  SymbolId after_input_ = no_symbol;  ///< The token that the template goes on with.
  SymbolId newline_ = no_symbol;
  bool can_end_with_newline_ = false;
};

}  // namespace twinparse::crosscheck
