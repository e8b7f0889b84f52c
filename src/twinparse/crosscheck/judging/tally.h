#pragma once

#include "twinparse/crosscheck/judging/refusals.h"

namespace twinparse::crosscheck {

/// Counts the answers of a run, and notes where they suggest a fault in the set-up.
class Tally {
 public:
  void count(const Case& tried, const Outcome& outcome);

  std::size_t inputs() const { return valid_ + invalid_; }

  /// `expects_places` says that `--error-at` was given.
  void fill(bool expects_places, Report& report) const;

 private:
  Refusals refusals_;
  std::size_t valid_ = 0;
  std::size_t invalid_ = 0;
  std::size_t ignored_ = 0;
  std::size_t rejected_valid_ = 0;
  std::size_t accepted_invalid_ = 0;
  std::size_t rejected_invalid_ = 0;
  std::size_t without_place_ = 0;
};

}  // namespace twinparse::crosscheck
