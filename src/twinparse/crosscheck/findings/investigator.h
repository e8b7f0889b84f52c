#pragma once

#include <map>

#include "twinparse/crosscheck/findings/shrinker.h"
#include "twinparse/crosscheck/judging/examiner.h"

namespace twinparse::crosscheck {

/// The time that shrinking has: for one input, and in all.
struct Allowance {
  Seconds timeout;
  Clock::time_point deadline;
};

/// Runs the parsers again on failures, to shrink them and to make sure of them.
class Investigator {
 public:
  Investigator(const Language& language, Referee& referee, Examiner& examiner, Seconds timeout);

  /// Replaces `failure` by ever simpler ones, so it holds the best so far if this is interrupted.
  /// It tries only what `admits` lets through.
  void shrink(Failure& failure, const Shrinker::Test& admits, const Allowance& allowance);

  /// Whether it fails in just the same way again, in a fresh process and with the full time.
  bool reproduces(Failure& failure);

  /// Whether more brackets change the output again. Then it shows brackets, not a grouping.
  bool output_shows_brackets(const Failure& failure);

 private:
  const std::optional<Failure>& examine(const Failure& original, const Input& input,
                                        Seconds timeout);

  Referee& referee_;
  Examiner& examiner_;
  Seconds timeout_;
  Shrinker shrinker_;
  /// Shrinking comes to the same short inputs again and again. The key says whether with brackets.
  std::map<std::pair<bool, Input>, std::optional<Failure>> results_;
  std::size_t runs_ = 0;
};

}  // namespace twinparse::crosscheck
