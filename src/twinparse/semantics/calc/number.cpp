#include "twinparse/semantics/calc/number.h"

#include <cmath>

#include "twinparse/semantics/core/failure.h"

namespace twinparse::semantics::calc {
namespace {

void refuse_zero_divisor(bool is_zero) {
  if (is_zero) throw Undefined("division by zero");
}

Integer integer_arithmetic(Kind operation, const Integer& a, const Integer& b) {
  switch (operation) {
    case Kind::add: return a + b;
    case Kind::subtract: return a - b;
    case Kind::multiply: return a * b;
    case Kind::divide: refuse_zero_divisor(b.sign() == 0); return floor_divide(a, b);
    default: return power(a, b);
  }
}

double real_arithmetic(Kind operation, double a, double b) {
  switch (operation) {
    case Kind::add: return a + b;
    case Kind::subtract: return a - b;
    case Kind::multiply: return a * b;
    case Kind::divide: refuse_zero_divisor(b == 0); return a / b;
    default: return real_power(a, b);
  }
}

Number arithmetic(Kind operation, const Number& a, const Number& b) {
  const Integer* const x = std::get_if<Integer>(&a);
  const Integer* const y = std::get_if<Integer>(&b);
  if (x != nullptr && y != nullptr && (operation != Kind::power || y->sign() >= 0)) {
    return integer_arithmetic(operation, *x, *y);
  }
  return finite(real_arithmetic(operation, to_real(a), to_real(b)));
}

Number truth(bool holds) { return Integer(holds ? 1 : 0); }

}  // namespace

std::optional<Number> parse_number(std::string_view text, bool as_real) {
  const Numeral numeral(text);
  if (!as_real && numeral.is_integer()) return Integer::parse(numeral);
  const std::optional<double> real = numeral.to_double();
  if (!real) return std::nullopt;
  if (std::isinf(*real)) throw Undefined(quote(text) + " is not finite as a double");
  return *real;
}

std::string to_string(const Number& number) {
  const Integer* const integer = std::get_if<Integer>(&number);
  return integer != nullptr ? integer->to_string() : real_to_string(std::get<double>(number));
}

double finite(double value) {
  if (std::isnan(value)) throw Undefined("the result is not finite: it is not a real number");
  if (std::isinf(value)) throw Undefined("the result is not finite: no double is that large");
  return value;
}

double to_real(const Number& number) {
  if (const double* const real = std::get_if<double>(&number)) return *real;
  const double nearest = std::get<Integer>(number).to_double();
  if (std::isinf(nearest)) throw Undefined("an integer operand is not finite as a double");
  return nearest;
}

std::partial_ordering compare(const Number& a, const Number& b) {
  return std::visit([](const auto& x, const auto& y) -> std::partial_ordering { return x <=> y; },
                    a, b);
}

Number negate(const Number& number) {
  if (const double* const real = std::get_if<double>(&number)) return -*real;
  return Integer() - std::get<Integer>(number);
}

double real_power(double base, double exponent) {
  refuse_zero_divisor(base == 0 && exponent < 0);
  return finite(std::pow(base, exponent));
}

Number operate(Kind operation, const Number& a, const Number& b) {
  switch (operation) {
    case Kind::less: return truth(std::is_lt(compare(a, b)));
    case Kind::greater: return truth(std::is_gt(compare(a, b)));
    case Kind::less_equal: return truth(std::is_lteq(compare(a, b)));
    case Kind::greater_equal: return truth(std::is_gteq(compare(a, b)));
    case Kind::double_equal: return truth(std::is_eq(compare(a, b)));
    case Kind::bang_equal: return truth(std::is_neq(compare(a, b)));
    default: return arithmetic(operation, a, b);
  }
}

}  // namespace twinparse::semantics::calc
