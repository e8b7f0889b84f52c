#include "playground/server/workers.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>

#include "twinparse/support/child_process.h"
#include "twinparse/support/text.h"
#include "twinparse/syntax/stated_limits.h"

namespace twinparse::playground {
namespace {

constexpr std::ptrdiff_t most_workers = 4;
constexpr std::size_t max_answer_bytes = std::size_t{32} << 20U;

}  // namespace

/// A job's place in the list, from its arrival to its end. Making one waits for a free worker.
class Workers::Turn {
 public:
  Turn(Workers& workers, const std::string& lane) : workers_(workers) {
    std::unique_lock lock(workers.mutex_);
    for (Job& earlier : workers.jobs_) {
      if (!lane.empty() && earlier.lane == lane) earlier.is_ended = true;
    }
    workers.changed_.notify_all();
    job_ = workers.jobs_.emplace(workers.jobs_.end());
    job_->lane = lane;
    job_->is_ended = workers.is_stopped_;
    workers.changed_.wait(lock, [&] {
      return job_->is_ended ||
             std::ranges::count(workers.jobs_, true, &Job::is_running) < most_workers;
    });
    job_->is_running = true;
  }
  Turn(const Turn&) = delete;
  Turn& operator=(const Turn&) = delete;
  ~Turn() {
    const std::lock_guard lock(workers_.mutex_);
    workers_.jobs_.erase(job_);
    workers_.changed_.notify_all();
  }

  const Job& job() const { return *job_; }

 private:
  Workers& workers_;
  std::list<Job>::iterator job_;
};

std::string Workers::ask(const std::string& topic, std::string_view question,
                         const std::string& lane) {
  const Turn turn(*this, lane);
  throw_if_set(&turn.job().is_ended);
  return run(topic, question, turn.job());
}

std::string Workers::run(const std::string& topic, std::string_view question,
                         const Job& job) const {
  const Clock::time_point deadline = deadline_after(timeout_);
  ChildProcess worker(fmt::format("{} {} {:.0f}", shell_word(program_), shell_word(topic),
                                  std::ceil(timeout_.count())),
                      &job.is_ended);
  worker.send(question, true);
  std::string answer;
  while (!worker.ending()) {
    if (!worker.exchange(deadline) && !worker.ending()) {
      throw LimitExceeded(fmt::format(
          "this passes the limit of {:g} s for one answer; 'twinparse serve --timeout' raises it",
          timeout_.count()));
    }
    answer += std::exchange(worker.output().text, {});
    if (answer.size() > max_answer_bytes) {
      throw LimitExceeded(
          fmt::format("the answer passes the limit of {} MiB", max_answer_bytes >> 20U));
    }
  }
  if (worker.ending()->status == 0 && worker.ending()->signal == 0) return answer;
  throw std::runtime_error(fmt::format("the worker ended without an answer ({}) {}",
                                       worker.ending()->describe(), trim(worker.errors().text)));
}

void Workers::stop() {
  std::unique_lock lock(mutex_);
  is_stopped_ = true;
  for (Job& job : jobs_) job.is_ended = true;
  changed_.notify_all();
  changed_.wait(lock, [this] { return jobs_.empty(); });
}

}  // namespace twinparse::playground
