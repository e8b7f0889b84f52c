#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "twinparse/syntax/page_vector.h"
#include "twinparse/syntax/span.h"

namespace twinparse::semantics::pascal {

/// The operations of a register machine. `a`, `b` and `c` name registers, but in those from `jump`
/// to `count_down`, `c` is the instruction to go on with. Booleans exist only as branches.
/// The machine's table of labels is in this order.
enum class Op : std::uint8_t {
  move,  ///< a = b
  add,   ///< a = b + c, and so on, each checked
  subtract,
  multiply,
  div,
  mod,
  jump,
  jump_if_equal,  ///< if a = b, and so on
  jump_if_unequal,
  jump_if_less,
  jump_if_at_most,
  count_up,  ///< If b has not reached the register after it: step b, copy it to a, and jump.
  count_down,
  mark_assigned,     ///< Variable a has a value from now on.
  require_assigned,  ///< Fail unless variable a has a value.
  check_range,       ///< Warn, once in a run, unless a fits in b bits. It is for variable c.
  record,            ///< Note the value of variable a for `Result::assignments`.
  read,              ///< into variable a
  skip_line,         ///< of the input
  write_integer,     ///< a
  write_text,        ///< `texts[a]`
  end_write,         ///< Give out what was written, and a line end if a is 1.
  poll,              ///< Fail if the run is interrupted.
  halt,
};

struct Instruction {
  Op op;
  std::uint32_t a = 0;
  std::uint32_t b = 0;
  std::uint32_t c = 0;
};

struct Program {
  PageVector<Instruction> code;
  PageVector<Span> places;  ///< Of each instruction, for its errors.

  /// The first values: the variables by their numbers, then constants and scratch registers.
  std::vector<std::int64_t> registers;
  std::vector<std::string> texts;
};

}  // namespace twinparse::semantics::pascal
