#pragma once

#include <span>

#include "twinparse/crosscheck/judging/tester.h"

namespace twinparse::crosscheck {

/// Examines cases on several threads, with results in the order of the cases.
class ParallelTester {
 public:
  ParallelTester(const std::vector<Subject>& subjects, const Options& options);

  /// The tester of the calling thread.
  Tester& lead() { return testers_.front(); }

  /// The results of the first cases. It leaves the rest at the deadline, on an interrupt, or when
  /// there are failures to look into. `on_case` is called on this thread with the cases begun.
  std::vector<Outcome> examine(std::span<const Case> cases, Seconds timeout,
                               Clock::time_point deadline,
                               const std::function<void(std::size_t)>& on_case);

  bool has_seen_output() const;

 private:
  std::vector<Tester> testers_;
  const std::atomic<bool>* interrupt_;
};

}  // namespace twinparse::crosscheck
