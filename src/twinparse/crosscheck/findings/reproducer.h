#pragma once

#include <map>

#include "twinparse/crosscheck/findings/shrinker.h"
#include "twinparse/crosscheck/judging/tester.h"

namespace twinparse::crosscheck {

/// The time that shrinking has: for one input, and in all.
struct Allowance {
  Seconds timeout;
  Clock::time_point deadline;
};

/// Runs the parsers again on failures, to shrink them and to make sure of them.
class Reproducer {
 public:
  Reproducer(const TestedLanguage& language, CaseBuilder& case_builder, Tester& tester,
             Seconds timeout);

  /// Replaces `failure` by ever simpler ones, so it holds the best so far if this is interrupted.
  /// It tries only what `admits` lets through.
  void shrink(FailedCase& failure, const Shrinker::Test& admits, const Allowance& allowance);

  /// Whether it fails in just the same way again, in a fresh process and with the full time.
  bool reproduces(FailedCase& failure);

  /// Whether more brackets change the output again. Then it shows brackets, not a grouping.
  bool output_shows_brackets(const FailedCase& failure);

 private:
  const std::optional<FailedCase>& examine(const FailedCase& original, const Input& input,
                                           Seconds timeout);

  CaseBuilder& case_builder_;
  Tester& tester_;
  Seconds timeout_;
  Shrinker shrinker_;
  /// Shrinking comes to the same short inputs again and again. The key says whether with brackets.
  std::map<std::pair<bool, Input>, std::optional<FailedCase>> results_;
  std::size_t runs_ = 0;
};

}  // namespace twinparse::crosscheck
