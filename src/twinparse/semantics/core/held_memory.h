#pragma once

#include <cstddef>

#include "twinparse/semantics/core/run_limits.h"
#include "twinparse/syntax/stated_limits.h"

namespace twinparse::semantics {

/// Counts the memory of a run's values, so that a program that grows without end meets a stated
/// limit before it exhausts the machine. A run stays on one thread, and no value outlives it.
class HeldMemory {
 public:
  static void add(std::size_t bytes) {
    if (held + bytes > max_held_bytes) {
      throw LimitExceeded("the values that this run holds pass the limit of 512 MiB");
    }
    held += bytes;
  }

  static void remove(std::size_t bytes) { held -= bytes; }

 private:
  static inline thread_local std::size_t held = 0;
};

}  // namespace twinparse::semantics
