#include "twinparse/workbench/scanning/actions/effects.h"

#include <algorithm>

namespace twinparse::workbench::effects {
namespace {

using c::Operator;

bool is_truth(const Expr& expr) {
  return expr.op == Op::negation || expr.op == Op::guess || expr.op == Op::is_keyword ||
         expr.is(Operator::both) || expr.is(Operator::either) ||
         (expr.op == Op::binary && c::is_comparison(static_cast<Operator>(expr.value)));
}

Expr truth_of(Expr expr) {
  return is_truth(expr) ? std::move(expr) : binary(Operator::unequal, std::move(expr), number(0));
}

bool is_offset(const Expr& expr) {
  return (expr.is(Operator::add) || expr.is(Operator::subtract)) &&
         expr.operands[1].op == Op::number;
}

/// `base + offset`, with the offset that `base` has joined to it.
Expr with_offset(Expr base, std::int64_t offset) {
  if (is_offset(base)) {
    offset = c::apply(static_cast<Operator>(base.value), offset, base.operands[1].value);
    Expr inner = std::move(base.operands[0]);
    base = std::move(inner);
  }
  if (offset == 0) return base;
  const Operator op = offset > 0 ? Operator::add : Operator::subtract;
  Expr sum = unary(Op::binary, static_cast<std::int64_t>(op), std::move(base));
  sum.operands.push_back(number(c::apply(op, 0, offset)));
  return sum;
}

}  // namespace

std::int64_t narrowed(Type type, std::int64_t value) {
  switch (type) {
    case Type::boolean: return value != 0;
    case Type::signed_byte: return static_cast<std::int8_t>(value);
    case Type::byte: return static_cast<std::uint8_t>(value);
    case Type::signed_short: return static_cast<std::int16_t>(value);
    case Type::unsigned_short: return static_cast<std::uint16_t>(value);
    case Type::unsigned_word: return static_cast<std::uint32_t>(value);
    case Type::signed_word: return static_cast<std::int32_t>(value);
    default: return value;
  }
}

bool Expr::holds(Op part) const {
  return op == part ||
         std::ranges::any_of(operands, [&](const Expr& operand) { return operand.holds(part); });
}

Expr unary(Op op, std::int64_t value, Expr operand) {
  Expr result{op, value};
  result.operands.push_back(std::move(operand));
  return result;
}

Expr binary(Operator op, Expr left, Expr right) {
  if (left.is_constant() && right.is_constant() && left.op != Op::terminal) {
    return number(c::apply(op, left.value, right.value));
  }
  if (left.is_constant() && right.is_constant()) {
    const std::int64_t value = c::apply(op, left.value, right.value);
    return {op == Operator::add ? Op::terminal : Op::number, value};
  }
  if ((op == Operator::both || op == Operator::either) &&
      (left.is_constant() || right.is_constant())) {
    if (left.is_constant()) std::swap(left, right);
    const bool decides = (right.value != 0) == (op == Operator::either);
    return decides ? number(op == Operator::either) : truth_of(std::move(left));
  }
  if (op == Operator::add && left.op == Op::number) std::swap(left, right);
  if ((op == Operator::add || op == Operator::subtract) && right.op == Op::number) {
    return with_offset(std::move(left), c::apply(op, 0, right.value));
  }
  Expr result = unary(Op::binary, static_cast<std::int64_t>(op), std::move(left));
  result.operands.push_back(std::move(right));
  return result;
}

Expr negation(Expr operand) {
  if (operand.is_constant()) return number(operand.value == 0);
  if (operand.op == Op::negation) return truth_of(std::move(operand.operands[0]));
  constexpr std::array opposites{Operator::at_least, Operator::at_most, Operator::greater,
                                 Operator::less,     Operator::unequal, Operator::equal};
  if (operand.op == Op::binary && c::is_comparison(static_cast<Operator>(operand.value))) {
    const auto index = operand.id() - static_cast<Id>(Operator::less);
    operand.value = static_cast<std::int64_t>(opposites[index]);
    return operand;
  }
  return unary(Op::negation, 0, std::move(operand));
}

Expr narrow(Type type, Expr operand) {
  if (type == Type::number || type >= Type::text) return operand;
  if (type == Type::signed_byte && operand.op == Op::byte) return operand;
  if (operand.is(type)) return operand;
  if (!operand.is_constant() || (type == Type::unsigned_long && operand.value < 0)) {
    return unary(Op::narrow, static_cast<std::int64_t>(type), std::move(operand));
  }
  const std::int64_t value = narrowed(type, operand.value);
  return value == operand.value ? std::move(operand) : number(value);
}

Expr call(Library function, std::vector<Expr> arguments) {
  return {Op::call, static_cast<std::int64_t>(function), std::move(arguments)};
}

std::vector<Statements*> Program::parts() {
  std::vector<Statements*> all{&first, &entry, &default_action};
  for (Statements& action : actions) all.push_back(&action);
  return all;
}

bool can_complete(const Statements& statements) {
  if (statements.empty()) return true;
  const Statement& last = statements.back();
  switch (last.kind) {
    case Do::exit:
    case Do::return_:
    case Do::fail:
    case Do::reject: return false;
    case Do::if_: return can_complete(last.body) || can_complete(last.otherwise);
    case Do::block: return can_complete(last.body) || exits(last.body, last.id);
    case Do::loop: return exits(last.body, last.id);
    default: return true;
  }
}

bool exits(const Statements& statements, Id label) {
  return std::ranges::any_of(statements, [&](const Statement& statement) {
    return (statement.kind == Do::exit && statement.id == label) || exits(statement.body, label) ||
           exits(statement.otherwise, label);
  });
}

}  // namespace twinparse::workbench::effects
