#include "twinparse/semantics/pascal/machine.h"

#include <fmt/core.h>

#include <array>

#include "twinparse/semantics/core/failure.h"
#include "twinparse/semantics/core/input_words.h"
#include "twinparse/semantics/core/run_limits.h"
#include "twinparse/semantics/numbers/numeral.h"
#include "twinparse/semantics/pascal/variables.h"

namespace twinparse::semantics::pascal {
namespace {

using Word = std::int64_t;

// Like the compiler's checked arithmetic, these two answer whether they failed. Dividing the
// smallest integer by -1 would trap.
bool div_fails(Word a, Word b, Word* quotient) {
  if (b == -1) return __builtin_sub_overflow(0, a, quotient);
  if (b != 0) *quotient = a / b;
  return b == 0;
}

bool mod_fails(Word a, Word b, Word* remainder) {
  if (b != 0) *remainder = b == -1 ? 0 : a % b;
  return b == 0;
}

bool fits(Word value, std::uint32_t bits) {
  const Word high = value >> (bits - 1);
  return high == 0 || high == -1;
}

// Each operation ends in a jump of its own to the next, which a processor predicts far better than
// the one shared jump of a `switch`. Labels as values are an extension that GCC and Clang share.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wpedantic"
// NOLINTNEXTLINE(bugprone-macro-parentheses): a statement cannot be put in brackets.
#define DISPATCH goto* operations[static_cast<std::size_t>(i->op)]
#define NEXT \
  ++i;       \
  DISPATCH
#define JUMP       \
  i = code + i->c; \
  DISPATCH

/// Executes instructions from `i` on, and returns the first that fails or needs the outside world.
const Instruction* compute(const Instruction* const code, const Instruction* i, Word* const r,
                           Word* const is_assigned) {
  // clang-format off
  static const std::array<const void*, static_cast<std::size_t>(Op::halt) + 1> operations{
      &&move, &&add, &&subtract, &&multiply, &&div, &&mod,
      &&jump, &&jump_if_equal, &&jump_if_unequal, &&jump_if_less, &&jump_if_at_most,
      &&count_up, &&count_down, &&mark_assigned, &&require_assigned, &&check_range,
      &&leave, &&leave, &&leave, &&leave, &&leave, &&leave, &&leave, &&leave};

  DISPATCH;
  move:             r[i->a] = r[i->b]; NEXT;
  add:              if (__builtin_add_overflow(r[i->b], r[i->c], &r[i->a])) { return i; } NEXT;
  subtract:         if (__builtin_sub_overflow(r[i->b], r[i->c], &r[i->a])) { return i; } NEXT;
  multiply:         if (__builtin_mul_overflow(r[i->b], r[i->c], &r[i->a])) { return i; } NEXT;
  div:              if (div_fails(r[i->b], r[i->c], &r[i->a])) { return i; } NEXT;
  mod:              if (mod_fails(r[i->b], r[i->c], &r[i->a])) { return i; } NEXT;
  jump:             JUMP;
  jump_if_equal:    if (r[i->a] == r[i->b]) { JUMP; } NEXT;
  jump_if_unequal:  if (r[i->a] != r[i->b]) { JUMP; } NEXT;
  jump_if_less:     if (r[i->a] < r[i->b]) { JUMP; } NEXT;
  jump_if_at_most:  if (r[i->a] <= r[i->b]) { JUMP; } NEXT;
  count_up:         if (r[i->b] != r[i->b + 1]) { r[i->a] = ++r[i->b]; JUMP; } NEXT;
  count_down:       if (r[i->b] != r[i->b + 1]) { r[i->a] = --r[i->b]; JUMP; } NEXT;
  mark_assigned:    is_assigned[i->a] = 1; NEXT;
  require_assigned: if (is_assigned[i->a] == 0) { return i; } NEXT;
  check_range:      if (!fits(r[i->a], i->b)) { return i; } NEXT;
  leave:            return i;
  // clang-format on
}

#undef JUMP
#undef NEXT
#undef DISPATCH
#pragma GCC diagnostic pop

class Machine {
 public:
  Machine(Program program, const Settings& settings, Result& result)
      : program_(std::move(program)), settings_(settings), result_(result) {}

  void run() {
    const Instruction* const code = program_.code.begin();
    std::vector<Word> is_assigned(result_.variables.size());
    for (const Instruction* at = code;; ++at) {
      at = compute(code, at, program_.registers.data(), is_assigned.data());
      if (at->op == Op::halt) return;
      const Span place = program_.places.begin()[at - code];
      if (at->op == Op::check_range) {
        warn_of_range(*at, place);
      } else {
        placed_at(place, [&] { serve(*at); });
      }
    }
  }

 private:
  void serve(const Instruction& instruction) {
    const std::uint32_t a = instruction.a;
    switch (instruction.op) {
      case Op::record: return record(a);
      case Op::read: program_.registers[a] = read(result_.variables[a]); return;
      case Op::skip_line: return settings_.skip_line();
      case Op::write_integer: line_ += std::to_string(program_.registers[a]); return;
      case Op::write_text: line_ += program_.texts[a]; return;
      case Op::end_write: settings_.write(line_.append(a, '\n')); return line_.clear();
      case Op::poll: return stop_if_set(settings_.interrupt);
      default: throw Undefined(fault_of(instruction));
    }
  }

  void warn_of_range(Instruction check, Span place) {
    result_.warnings.add(
        {.span = place,
         .message =
             fmt::format("{} does not fit in the {} bits that Free Pascal gives {}; it is kept "
                         "whole here, as it would be in an 'int64'",
                         program_.registers[check.a], check.b, quote(result_.variables[check.c]))});
    for (Instruction& instruction : program_.code) {
      if (instruction.op == Op::check_range) instruction.b = word_bits;
    }
  }

  std::string fault_of(const Instruction& instruction) const {
    if (instruction.op == Op::require_assigned) {
      return describe_unknown(result_.variables[instruction.a], "is read before it is assigned");
    }
    const bool divides = instruction.op == Op::div || instruction.op == Op::mod;
    if (divides && program_.registers[instruction.c] == 0) return "division by zero";
    return "integer overflow: the result does not fit in 64 bits";
  }

  void record(std::uint32_t variable) {
    if (result_.assignments.size() == max_recorded_assignments) {
      throw LimitExceeded("the environment passes the limit of 50,000,000 assignments");
    }
    result_.assignments.push_back({variable, program_.registers[variable]});
  }

  Word read(const std::string& variable) const {
    const std::optional<std::string> word = settings_.read(variable);
    stop_if_set(settings_.interrupt);
    if (!word) throw Undefined("cannot read " + quote(variable) + ": the input has ended");
    const Numeral numeral(*word);
    const std::optional<Word> value = numeral.to_int64();
    if (value && word->size() < InputWords::longest_word) return *value;
    throw Undefined("cannot read " + quote(variable) + ": " + quote(*word) +
                    (numeral.is_integer() ? " does not fit in 64 bits" : " is not an integer"));
  }

  Program program_;
  const Settings& settings_;
  Result& result_;
  std::string line_;  ///< A `write` that fails half way writes nothing.
};

}  // namespace

void execute(Program program, const Settings& settings, Result& result) {
  Machine(std::move(program), settings, result).run();
}

}  // namespace twinparse::semantics::pascal
