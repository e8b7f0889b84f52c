#pragma once

#include "twinparse/crosscheck/spelling/tested_language.h"
#include "twinparse/workbench/parsing/recognizer.h"

namespace twinparse::crosscheck {

/// Makes the grouping of a sentence explicit.
class Bracketer {
 public:
  /// `pair` is `( )`, `()` or `begin end`. Throws `Error` if the grammar does not group with it.
  Bracketer(const TestedLanguage& language, std::string_view pair);

  /// A valid input with `depth` pairs round each operand of several tokens, wherever they leave its
  /// tree as it is. Nothing if there is no such operand, or if the input has several trees.
  std::optional<Input> bracketed(const Input& input, std::size_t depth = 1);

  /// The nonterminals whose phrases can be put in brackets.
  const workbench::SymbolSet& operand_symbols() const { return operand_symbols_; }
  /// How many inputs got no brackets for having several trees.
  std::size_t ambiguous_inputs() const { return ambiguous_inputs_; }

 private:
  void find_operand_symbols();
  std::vector<Range> operands_of(const Derivation& tree) const;
  std::vector<RuleId> shape_of(const Derivation& tree) const;
  Input with_brackets(const Input& input, const std::vector<Range>& operands,
                      std::size_t depth) const;
  bool has_shape(const Input& input, const std::vector<RuleId>& shape);

  const TestedLanguage& language_;
  workbench::Recognizer recognizer_;
  SymbolId open_ = no_symbol;
  SymbolId close_ = no_symbol;
  std::vector<bool> is_grouping_rule_;
  workbench::SymbolSet operand_symbols_;
  Derivation tree_;
  std::size_t ambiguous_inputs_ = 0;
};

}  // namespace twinparse::crosscheck
