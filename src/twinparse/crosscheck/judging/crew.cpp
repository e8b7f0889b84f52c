#include "twinparse/crosscheck/judging/crew.h"

#include <algorithm>
#include <thread>

namespace twinparse::crosscheck {
namespace {

/// What the threads share while they work through some cases.
struct Shift {
  std::span<const Case> cases;
  Seconds timeout;
  Clock::time_point deadline;
  const std::atomic<bool>* interrupt;
  std::size_t most_failures;

  std::vector<std::optional<Failure>> results{cases.size()};
  std::atomic<std::size_t> next = 0;
  std::atomic<std::size_t> finished = 0;
  std::atomic<std::size_t> failures = 0;

  std::exception_ptr work(Examiner& examiner, const std::function<void(std::size_t)>& on_case) {
    try {
      while (failures < most_failures &&
             (next == 0 || deadline == Clock::time_point::max() || Clock::now() < deadline)) {
        throw_if_set(interrupt);
        const std::size_t index = next++;
        if (index >= cases.size()) break;
        const std::optional<Failure>& result = results[index] =
            examiner.examine(cases[index], timeout);
        ++finished;
        if (result) failures += result->symptom.kind == Kind::hang ? most_failures : 1;
        if (on_case) on_case(index);
      }
    } catch (const Interrupted&) {
      return nullptr;
    } catch (...) {
      failures = most_failures;
      return std::current_exception();
    }
    return nullptr;
  }
};

}  // namespace

Crew::Crew(const std::vector<Subject>& subjects, const Options& options)
    : interrupt_(options.interrupt) {
  for (std::size_t job = 0; job < options.jobs; ++job) examiners_.emplace_back(subjects);
}

std::vector<std::optional<Failure>> Crew::examine(std::span<const Case> cases, Seconds timeout,
                                                  Clock::time_point deadline,
                                                  const std::function<void(std::size_t)>& on_case) {
  Shift shift{cases, timeout, deadline, interrupt_, 2 * examiners_.size()};
  std::vector<std::exception_ptr> errors(examiners_.size());
  {
    std::vector<std::jthread> threads;
    for (std::size_t job = 1; job < std::min(examiners_.size(), cases.size()); ++job) {
      threads.emplace_back([&, job] { errors[job] = shift.work(examiners_[job], {}); });
    }
    errors.front() = shift.work(lead(), on_case);
  }
  for (const std::exception_ptr& error : errors)
    if (error) std::rethrow_exception(error);
  // Every case that is begun is finished, unless the run is interrupted.
  shift.results.resize(shift.finished);
  return std::move(shift.results);
}

bool Crew::has_seen_output() const {
  return std::ranges::any_of(examiners_, &Examiner::has_seen_output);
}

}  // namespace twinparse::crosscheck
