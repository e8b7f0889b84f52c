#pragma once

#include <atomic>
#include <condition_variable>
#include <list>
#include <mutex>
#include <string>
#include <string_view>

#include "twinparse/support/deadline.h"

namespace twinparse::playground {

/// Has each question answered by a process of its own, within limits. Threads may share it.
class Workers {
 public:
  Workers(std::string program, Seconds timeout) : program_(std::move(program)), timeout_(timeout) {}

  /// The worker's answer. A question ends the earlier ones of its `lane`, unless that is empty:
  /// they throw `Interrupted`. Throws `LimitExceeded`, and std::runtime_error if the worker fails.
  std::string ask(const std::string& topic, std::string_view question, const std::string& lane);

  /// Ends all workers and waits for them. Later questions throw `Interrupted`.
  void stop();

 private:
  struct Job {
    std::string lane;
    std::atomic<bool> is_ended = false;
    bool is_running = false;
  };
  class Turn;

  std::string run(const std::string& topic, std::string_view question, const Job& job) const;

  std::string program_;
  Seconds timeout_;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::list<Job> jobs_;
  bool is_stopped_ = false;
};

}  // namespace twinparse::playground
