#pragma once

#include "twinparse/crosscheck/judging/examiner.h"

namespace twinparse::crosscheck {

/// Counts what a run has tried: inputs, and the rules that they use.
class Tally {
 public:
  explicit Tally(const Language& language);

  void count(const Case& tried, const std::optional<Failure>& failure);

  std::size_t inputs() const { return valid_ + invalid_; }

  /// Sets the counts, and adds a note where they suggest a fault in the set-up.
  void fill(Report& report) const;

 private:
  const Language& language_;
  workbench::Judge judge_;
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
