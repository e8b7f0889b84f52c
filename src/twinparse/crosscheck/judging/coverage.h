#pragma once

#include "twinparse/crosscheck/judging/tester.h"

namespace twinparse::crosscheck {

/// Counts what a run has tried: inputs, and the rules that they use.
class Coverage {
 public:
  explicit Coverage(const TestedLanguage& language);

  void count(const Case& tried, const std::optional<FailedCase>& failure);

  std::size_t inputs() const { return valid_ + invalid_; }

  /// Sets the counts, and adds a note where they suggest a fault in the set-up.
  void fill(Report& report) const;

 private:
  const TestedLanguage& language_;
  workbench::Recognizer recognizer_;
  Derivation tree_;
  std::vector<bool> is_missing_;  ///< By rule.
  std::size_t rules_ = 0;
  std::size_t missing_ = 0;
  std::size_t valid_ = 0;
  std::size_t invalid_ = 0;
  std::size_t rejected_valid_ = 0;
  std::size_t accepted_invalid_ = 0;
};

}  // namespace twinparse::crosscheck
