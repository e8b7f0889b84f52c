#pragma once

#include <algorithm>
#include <exception>
#include <memory>

#include "twinparse/crosscheck/options.h"
#include "twinparse/crosscheck/verdict.h"

namespace twinparse::crosscheck {

using Clock = std::chrono::steady_clock;

inline Clock::time_point deadline_after(Seconds timeout) {
  constexpr Seconds longest{1e9};  // keeps the sum within the clock's range
  return Clock::now() + std::chrono::duration_cast<Clock::duration>(std::min(timeout, longest));
}

/// Thrown from wherever the run is when `Options::interrupt` is set.
class Interrupted : public std::exception {};

inline void throw_if_set(const std::atomic<bool>* interrupt) {
  if (interrupt != nullptr && interrupt->load()) throw Interrupted();
}

/// Gives inputs to one parser under test. Each thread has its own.
class Runner {
 public:
  Runner() = default;
  Runner(const Runner&) = delete;
  Runner& operator=(const Runner&) = delete;
  virtual ~Runner() = default;

  virtual Verdict run(std::string_view text, Seconds timeout) = 0;

  /// Makes the next input the first that the parser sees.
  virtual void forget() {}

  /// Whether any input has had a real answer: false of a batch command that dies or stalls.
  [[nodiscard]] virtual bool is_responsive() const { return true; }
};

/// A parser under test.
struct Subject {
  std::string name{};  ///< its command; empty in process
  std::function<std::unique_ptr<Runner>()> make_runner{};
  /// The shell line that gives it a text; empty in process.
  std::function<std::string(std::string_view text)> reproduce{};
};

Subject callable_subject(Parser parser);
Subject process_subject(const std::string& command, const Commands& settings,
                        const std::atomic<bool>* interrupt);
Subject batch_subject(const std::string& command, const Commands& settings,
                      const std::atomic<bool>* interrupt);

}  // namespace twinparse::crosscheck
