#pragma once

#include <algorithm>
#include <atomic>
#include <chrono>
#include <exception>

namespace twinparse {

using Clock = std::chrono::steady_clock;
using Seconds = std::chrono::duration<double>;

inline Clock::time_point deadline_after(Seconds timeout) {
  constexpr Seconds longest{1e9};  // keeps the sum within the clock's range
  return Clock::now() + std::chrono::duration_cast<Clock::duration>(std::min(timeout, longest));
}

/// Thrown from wherever the work is when its interrupt flag is set.
class Interrupted : public std::exception {};

inline void throw_if_set(const std::atomic<bool>* interrupt) {
  if (interrupt != nullptr && interrupt->load()) throw Interrupted();
}

}  // namespace twinparse
