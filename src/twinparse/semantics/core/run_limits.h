#pragma once

#include <cstddef>

namespace twinparse::semantics {

/// The size of one integer in calc, arith, f and d.
inline constexpr std::size_t max_integer_bits = 100'000'000;

/// Calls in progress in f and d. A tail call takes the place of its caller.
inline constexpr std::size_t max_call_depth = 3'000'000;

/// Operators, conditions and applications that wait for a call's result, in f and d.
inline constexpr std::size_t max_waiting_operations = 10'000'000;

/// Large integers and bound arguments that one run holds at a time.
inline constexpr std::size_t max_held_bytes = std::size_t{1} << 29;

/// Assignments that a Pascal run records.
inline constexpr std::size_t max_recorded_assignments = 50'000'000;

}  // namespace twinparse::semantics
