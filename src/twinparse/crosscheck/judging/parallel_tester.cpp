#include "twinparse/crosscheck/judging/parallel_tester.h"

#include <algorithm>

#include "twinparse/support/workers.h"

namespace twinparse::crosscheck {
namespace {

/// What the threads share while they work through some cases.
struct Round {
  std::span<const Case> cases;
  Seconds timeout;
  Clock::time_point deadline;
  const std::atomic<bool>* interrupt;
  std::size_t most_failures;

  std::vector<Outcome> results{cases.size()};
  std::atomic<std::size_t> next = 0;
  std::atomic<std::size_t> finished = 0;
  std::atomic<std::size_t> first_unfinished = cases.size();
  std::atomic<std::size_t> failures = 0;

  void work(Tester& tester, const std::function<void(std::size_t)>& on_case) {
    std::size_t index = cases.size();
    try {
      while (failures < most_failures &&
             (next == 0 || deadline == Clock::time_point::max() || Clock::now() < deadline)) {
        if (interrupt != nullptr && *interrupt) break;
        index = next++;
        if (index >= cases.size()) break;
        results[index] = tester.examine(cases[index], timeout);
        const std::optional<FailedCase>& result = results[index].failure;
        ++finished;
        if (result) failures += result->symptom.kind == FindingKind::hang ? most_failures : 1;
        if (on_case) on_case(index);
      }
    } catch (const Interrupted&) {
      // The results before this case still count.
      for (std::size_t least = first_unfinished;
           index < least && !first_unfinished.compare_exchange_weak(least, index);) {
      }
    } catch (...) {
      failures = most_failures;
      throw;
    }
  }
};

}  // namespace

ParallelTester::ParallelTester(const std::vector<Subject>& subjects, const Options& options)
    : interrupt_(options.interrupt) {
  for (std::size_t job = 0; job < options.jobs; ++job) testers_.emplace_back(subjects);
}

std::vector<Outcome> ParallelTester::examine(std::span<const Case> cases, Seconds timeout,
                                             Clock::time_point deadline,
                                             const std::function<void(std::size_t)>& on_case) {
  Round round{cases, timeout, deadline, interrupt_, 2 * testers_.size()};
  run_workers(std::min(testers_.size(), cases.size()),
              [&](std::size_t job) { round.work(testers_[job], job == 0 ? on_case : nullptr); });
  // Every case that is begun is finished, unless the run is interrupted.
  round.results.resize(std::min<std::size_t>(round.finished, round.first_unfinished));
  return std::move(round.results);
}

bool ParallelTester::has_seen_output() const {
  return std::ranges::any_of(testers_, &Tester::has_seen_output);
}

}  // namespace twinparse::crosscheck
