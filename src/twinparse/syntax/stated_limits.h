#pragma once

#include <cstddef>
#include <stdexcept>

namespace twinparse {

/// Flex counts in `int`, and doubles its buffer to hold a long token.
inline constexpr std::size_t max_text_bytes = std::size_t{3} << 29;  // 1.5 GiB

/// Bison's C++ skeleton has no limit of its own.
inline constexpr std::size_t max_bison_stack_entries = 10'000'000;

/// Calls of rule functions in progress in a reference parser.
inline constexpr std::size_t max_reference_calls = 50'000;

/// Rules in progress in a parser made of combinators.
inline constexpr std::size_t max_combinator_rules = 20'000;

/// Errors, and warnings, kept for one input. Further ones are only counted.
inline constexpr std::size_t max_diagnostics = 20;

/// A stated limit was passed. The message has the word "limit" and names it.
class LimitExceeded : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace twinparse
