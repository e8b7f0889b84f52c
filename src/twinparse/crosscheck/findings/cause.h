#pragma once

#include "twinparse/crosscheck/findings/construct.h"
#include "twinparse/crosscheck/findings/nearest_tree.h"
#include "twinparse/crosscheck/judging/tester.h"

namespace twinparse::crosscheck {

/// Why a shrunk input is special, in the grammar's own words, so that it outlasts renumbering.
struct Cause {
  std::string text{};
  std::vector<std::string> wider{};  ///< What it shares with causes that may be one fault.
  std::vector<RuleId> rules{};       ///< Of a valid input: those that are blamed.

  void prepend(std::string_view words);
};

/// Which of two parsers a cause speaks of. It is empty, or starts the cause.
std::string_view who_is_meant(Symptom symptom);

/// Puts causes into words.
class CauseWriter {
 public:
  explicit CauseWriter(const TestedLanguage& language);

  /// Of a failure that is not a valid sentence: where the grammar refuses it.
  Cause refusal_cause(const FailedCase& failure);

  /// Of a valid input: the marked rules.
  Cause construct_cause(const Parsed& failing, const Marks& marks, Symptom symptom) const;

  /// Whether a cause's text names the rule, by itself or by its declaration.
  bool mentions(std::string_view cause, RuleId rule) const;

  /// Of an invalid input: the refused token, and the one before it unless that ends a phrase.
  std::pair<SymbolId, SymbolId> site_of(const Input& input);

  /// What the grammar says of the input, for the report.
  std::string grammar_says(const FailedCase& failure);

 private:
  Cause refusal_of(const Sentence& terminals);
  std::string place_after(Tokens prefix);
  std::string describe_culprit(const Parsed& failing, std::size_t index, bool is_alone) const;

  const TestedLanguage& language_;
  const Grammar& grammar_;
  workbench::Recognizer recognizer_;
  NearestTreeFinder outliner_;
};

}  // namespace twinparse::crosscheck
