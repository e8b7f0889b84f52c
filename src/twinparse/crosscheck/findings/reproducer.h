#pragma once

#include <map>

#include "twinparse/crosscheck/findings/shrinker.h"
#include "twinparse/crosscheck/judging/tester.h"

namespace twinparse::crosscheck {

/// The time that looking into a failure has: for one input, and in all.
struct Allowance {
  Seconds timeout;
  Clock::time_point deadline;
};

/// Runs the parsers again: on failures to make sure of them, and on inputs that are like them.
class Reproducer {
 public:
  Reproducer(const Phrasebook& book, CaseBuilder& case_builder, Tester& tester, Seconds timeout);

  /// Starts on another failure.
  void allow(const Allowance& allowance);
  bool is_late() const { return Clock::now() > allowance_.deadline; }
  CaseBuilder& case_builder() { return case_builder_; }

  /// Null if the input is passed over, or the time is up. It is valid until the next `allow`.
  const Outcome* outcome_of(const Input& input, Symptom looked_for);
  const Outcome* outcome_of(const std::optional<Case>& tried, Symptom looked_for);

  /// The failure of `tried`, if it is of the same sort as `original`. Else null.
  const FailedCase* failure_like(const std::optional<Case>& tried, const FailedCase& original);

  /// Replaces `failure` by ever simpler ones, so it holds the best so far if this is interrupted.
  /// It tries only what `admits` lets through.
  void shrink(FailedCase& failure, const Shrinker::Test& admits);

  /// Whether it fails in just the same way again, with the full time.
  bool reproduces(FailedCase& failure);
  /// The same in a fresh process, which for a batch command takes a restart.
  bool reproduces_afresh(FailedCase& failure);

  /// Whether more brackets change the output again. Then it shows brackets, not a grouping.
  bool output_shows_brackets(const FailedCase& failure);

 private:
  bool fails_again(FailedCase& failure);

  CaseBuilder& case_builder_;
  Tester& tester_;
  Seconds timeout_;
  Allowance allowance_;
  Shrinker shrinker_;
  /// Shrinking comes to the same short inputs again and again. The key says whether with brackets.
  std::map<std::tuple<bool, std::string, Input>, Outcome> results_;
  std::size_t bytes_kept_ = 0;
  std::size_t runs_ = 0;
};

}  // namespace twinparse::crosscheck
