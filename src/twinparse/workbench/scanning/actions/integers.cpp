// C's integer types, on a machine whose `long` has 64 bits.
#include "twinparse/support/text.h"
#include "twinparse/workbench/scanning/actions/lowering.h"

namespace twinparse::workbench::effects {
namespace {

/// Whether its form shows that it is not negative.
bool is_natural(const Expr& expr) {
  return (expr.is_constant() && expr.value >= 0) || expr.op == Op::length ||
         (expr.op == Op::call && static_cast<Library>(expr.value) == Library::strlen);
}

}  // namespace

bool has_word(std::string_view type, std::string_view words) {
  return std::ranges::any_of(split_at(type, " *"), [&](std::string_view word) {
    return c::is_one_of(c::last_name(word), words);
  });
}

Type integer_type(std::string_view type) {
  if (has_word(type, "bool _Bool")) return Type::boolean;
  if (has_word(type, "uint8_t u_char uchar uint8 u8 guchar guint8 flex_uint8_t YY_CHAR"))
    return Type::byte;
  if (has_word(type, "char")) return has_word(type, "unsigned") ? Type::byte : Type::signed_byte;
  if (has_word(type, "int8_t flex_int8_t")) return Type::signed_byte;
  if (has_word(type, "uint16_t u_short ushort flex_uint16_t")) return Type::unsigned_short;
  if (has_word(type, "short int16_t flex_int16_t"))
    return has_word(type, "unsigned") ? Type::unsigned_short : Type::signed_short;
  const bool is_word =
      has_word(type, "unsigned uint32_t u_int uint flex_uint32_t") && !has_word(type, "long");
  return is_word ? Type::unsigned_word : Type::number;
}

Rank rank_of(std::string_view type) {
  if (has_word(type, "size_t yy_size_t size_type uint64_t uintptr_t uintmax_t u_long ulong"))
    return Rank::unsigned_long;
  if (has_word(type, "long int64_t ssize_t ptrdiff_t intptr_t intmax_t")) {
    return has_word(type, "unsigned") ? Rank::unsigned_long : Rank::long_;
  }
  return integer_type(type) == Type::unsigned_word ? Rank::unsigned_int : Rank::int_;
}

bool is_int(std::string_view type) {
  return has_word(type, "int int32_t") && integer_type(type) == Type::number &&
         rank_of(type) == Rank::int_;
}

Expr as_int(Value value) {
  return narrow(value.rank == Rank::unsigned_int ? Type::signed_word : Type::number,
                std::move(value.expr));
}

Value text_as(std::string_view type, Value value) {
  if (value.sort == Sort::text && !has_word(type, "auto"))
    value.has_unsigned_bytes = integer_type(type) == Type::byte;
  return value;
}

Rank rank_of_literal(std::string_view text, std::int64_t value) {
  const bool is_unsigned = mentions(text, "u") || value < 0;
  const bool may_be_unsigned = is_unsigned || text.starts_with('0');
  if (mentions(text, "l") || value < 0 || value > (may_be_unsigned ? UINT32_MAX : INT32_MAX)) {
    return is_unsigned ? Rank::unsigned_long : Rank::long_;
  }
  return is_unsigned || value > INT32_MAX ? Rank::unsigned_int : Rank::int_;
}

Value arithmetic(c::Operator op, const Value& left, const Value& right) {
  const bool shifts = op == c::Operator::shift_left || op == c::Operator::shift_right;
  const Rank rank = shifts ? left.rank : std::max(left.rank, right.rank);
  const bool is_word = rank == Rank::unsigned_int;
  const bool needs_mark = rank == Rank::unsigned_long && c::minds_sign(op) &&
                          !(is_natural(left.expr) && is_natural(right.expr));
  const auto converted = [&](const Value& operand) {
    const bool differs =
        is_word && operand.rank != rank && (c::minds_sign(op) || c::is_comparison(op));
    return narrow(needs_mark ? Type::unsigned_long
                  : differs  ? Type::unsigned_word
                             : Type::number,
                  operand.expr);
  };
  Expr result = binary(op, converted(left), shifts ? right.expr : converted(right));
  if (c::is_comparison(op)) return Value::of(std::move(result));
  const bool may_wrap = is_word && !c::minds_sign(op);
  return Value::of(narrow(may_wrap ? Type::unsigned_word : Type::number, std::move(result)), rank);
}

Expr in_bits(std::int64_t bits, Expr value) {
  if (bits == 0) return value;
  const std::int64_t sign = std::int64_t{1} << ((bits < 0 ? -bits : bits) - 1);
  Expr kept = binary(c::Operator::bit_and, std::move(value), number(2 * sign - 1));
  if (bits > 0) return kept;
  return binary(c::Operator::subtract, binary(c::Operator::bit_xor, std::move(kept), number(sign)),
                number(sign));
}

}  // namespace twinparse::workbench::effects
