#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace twinparse::workbench::c {

enum class Operator : std::uint8_t {
  multiply,
  divide,
  remainder,
  add,
  subtract,
  shift_left,
  shift_right,
  less,
  greater,
  at_most,
  at_least,
  equal,
  unequal,
  bit_and,
  bit_xor,
  bit_or,
  both,
  either
};

struct OperatorSyntax {
  std::string_view text;
  int precedence;  ///< a higher one binds tighter
};

inline constexpr std::array<OperatorSyntax, 18> operator_syntax{{
    {"*", 10},
    {"/", 10},
    {"%", 10},
    {"+", 9},
    {"-", 9},
    {"<<", 8},
    {">>", 8},
    {"<", 7},
    {">", 7},
    {"<=", 7},
    {">=", 7},
    {"==", 6},
    {"!=", 6},
    {"&", 5},
    {"^", 4},
    {"|", 3},
    {"&&", 2},
    {"||", 1},
}};

constexpr std::optional<Operator> find_operator(std::string_view text) {
  for (std::size_t i = 0; i < operator_syntax.size(); ++i) {
    if (operator_syntax[i].text == text) return static_cast<Operator>(i);
  }
  return std::nullopt;
}

constexpr bool is_comparison(Operator op) {
  return op >= Operator::less && op <= Operator::unequal;
}

/// As in C on 64 bits, but defined for all operands: overflow wraps, and `x / 0` is 0.
constexpr std::int64_t apply(Operator op, std::int64_t left, std::int64_t right) {
  const auto a = static_cast<std::uint64_t>(left);
  const auto b = static_cast<std::uint64_t>(right);
  switch (op) {
    case Operator::multiply: return static_cast<std::int64_t>(a * b);
    case Operator::divide:
      return right == 0 || right == -1 ? static_cast<std::int64_t>(a * b) : left / right;
    case Operator::remainder: return right == 0 || right == -1 ? 0 : left % right;
    case Operator::add: return static_cast<std::int64_t>(a + b);
    case Operator::subtract: return static_cast<std::int64_t>(a - b);
    case Operator::shift_left: return static_cast<std::int64_t>(a << (b % 64));
    case Operator::shift_right: return left >> (b % 64);
    case Operator::less: return left < right;
    case Operator::greater: return left > right;
    case Operator::at_most: return left <= right;
    case Operator::at_least: return left >= right;
    case Operator::equal: return left == right;
    case Operator::unequal: return left != right;
    case Operator::bit_and: return left & right;
    case Operator::bit_xor: return left ^ right;
    case Operator::bit_or: return left | right;
    case Operator::both: return left != 0 && right != 0;
    case Operator::either: return left != 0 || right != 0;
  }
  return 0;
}

/// Whether it matters to the operator that its operands are unsigned.
constexpr bool minds_sign(Operator op) {
  return op == Operator::divide || op == Operator::remainder ||
         (op >= Operator::shift_right && op <= Operator::at_least);
}

/// As `apply`, on two `unsigned long`.
constexpr std::int64_t apply_unsigned(Operator op, std::int64_t left, std::int64_t right) {
  const auto a = static_cast<std::uint64_t>(left);
  const auto b = static_cast<std::uint64_t>(right);
  if (!minds_sign(op)) return apply(op, left, right);
  if (is_comparison(op)) return apply(op, left ^ INT64_MIN, right ^ INT64_MIN);
  if (op == Operator::shift_right) return static_cast<std::int64_t>(a >> (b % 64));
  return b == 0 ? 0 : static_cast<std::int64_t>(op == Operator::divide ? a / b : a % b);
}

}  // namespace twinparse::workbench::c
