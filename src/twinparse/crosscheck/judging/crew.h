#pragma once

#include <span>

#include "twinparse/crosscheck/judging/examiner.h"

namespace twinparse::crosscheck {

/// Examines cases on several threads, with results in the order of the cases.
class Crew {
 public:
  Crew(const std::vector<Subject>& subjects, const Options& options);

  /// The examiner of the calling thread.
  Examiner& lead() { return examiners_.front(); }

  /// The results of the first cases. It leaves the rest at the deadline, on an interrupt, or when
  /// there are failures to look into. `on_case` is called on this thread with the cases begun.
  std::vector<std::optional<Failure>> examine(std::span<const Case> cases, Seconds timeout,
                                              Clock::time_point deadline,
                                              const std::function<void(std::size_t)>& on_case);

  bool has_seen_output() const;

 private:
  std::vector<Examiner> examiners_;
  const std::atomic<bool>* interrupt_;
};

}  // namespace twinparse::crosscheck
