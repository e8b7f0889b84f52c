#pragma once

#include "twinparse/crosscheck/judging/brackets.h"

namespace twinparse::crosscheck {

/// An input, and the text that a parser gets for it.
struct Spelled {
  Input input{};
  std::string text{};  ///< In its template.
};

/// An input that is ready to be run, and what the grammar says of it.
struct Case : Spelled {
  bool is_valid = false;
  std::optional<Spelled> bracketed{};
};

/// Turns inputs into cases. It passes over an input whose text might not mean its tokens, since
/// that is where false findings would come from.
class CaseBuilder {
 public:
  CaseBuilder(const TestedLanguage& language, const Options& options);

  std::optional<Case> prepare(Input input);

  /// Nothing without `--check-grouping`.
  std::optional<Spelled> bracketed(const Input& input, std::size_t depth = 1);

 private:
  void split_template(std::string_view pattern);
  std::optional<Spelled> spell(Input input) const;
  bool depends_on_final_newline(Sentence terminals, bool is_valid);
  bool may_join_template(Sentence terminals, std::size_t refused);
  bool has_valid_reading(const Input& input, Sentence terminals);

  const WordTable& word_table_;
  workbench::Recognizer recognizer_;
  std::optional<Bracketer> bracketer_;
  std::vector<std::string> template_parts_;  ///< The input goes between each two.
  SymbolId after_input_ = no_symbol;         ///< The token that the template goes on with.
  SymbolId newline_ = no_symbol;
  bool can_end_with_newline_ = false;
};

}  // namespace twinparse::crosscheck
