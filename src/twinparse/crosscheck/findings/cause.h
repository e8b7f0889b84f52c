#pragma once

#include "twinparse/crosscheck/findings/nearest_tree.h"
#include "twinparse/crosscheck/judging/tester.h"

namespace twinparse::crosscheck {

/// Why a shrunk input is special, in the grammar's own words, so that it outlasts renumbering.
struct Cause {
  std::string text{};
  std::string wider{};          ///< What it shares with causes that may be one fault; may be empty.
  std::vector<RuleId> rules{};  ///< Of a valid input: those that it needs, sorted, with repeats.
};

class CauseFinder {
 public:
  explicit CauseFinder(const TestedLanguage& language);

  Cause cause_of(const FailedCase& failure);

  /// Of an invalid input: the refused token, and the one before it unless that ends a phrase.
  std::pair<SymbolId, SymbolId> site_of(const Input& input);

  /// Every rule of a valid input's tree, sorted, with repeats.
  std::vector<RuleId> rules_of(const Input& input);

  /// What the grammar says of the input, for the report.
  std::string grammar_says(const FailedCase& failure);

 private:
  Cause refusal_of(const Sentence& terminals);
  std::string place_after(Tokens prefix);
  Cause construct_of(const Sentence& terminals);
  std::vector<RuleId> needed_rules(const Derivation& tree) const;

  const TestedLanguage& language_;
  const Grammar& grammar_;
  workbench::Recognizer recognizer_;
  NearestTreeFinder outliner_;
  Derivation tree_;
};

}  // namespace twinparse::crosscheck
