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

/// With a fraction from 0.5 up to 1, so that products and quotients of two stay in range.
Integer::Scaled scaled(const Number& number) {
  const Integer* const integer = std::get_if<Integer>(&number);
  const Integer::Scaled rough =
      integer != nullptr ? integer->to_scaled() : Integer::Scaled{std::get<double>(number), 0};
  int exponent = 0;
  const double fraction = std::frexp(rough.fraction, &exponent);
  return {fraction, rough.exponent + exponent};
}

bool is_too_large(const Number& number) { return std::isinf(to_real_or_infinity(number)); }

double scaled_arithmetic(Kind operation, Integer::Scaled a, Integer::Scaled b) {
  return operation == Kind::multiply
             ? std::ldexp(a.fraction * b.fraction, static_cast<int>(a.exponent + b.exponent))
             : std::ldexp(a.fraction / b.fraction, static_cast<int>(a.exponent - b.exponent));
}

double real_arithmetic(Kind operation, const Number& a, const Number& b) {
  if (operation == Kind::power) return real_power(a, b);
  if (operation == Kind::add) return to_real(a) + to_real(b);
  if (operation == Kind::subtract) return to_real(a) - to_real(b);
  refuse_zero_divisor(operation == Kind::divide && to_real_or_infinity(b) == 0);
  if (is_too_large(a) || is_too_large(b)) return scaled_arithmetic(operation, scaled(a), scaled(b));
  return operation == Kind::multiply ? to_real(a) * to_real(b) : to_real(a) / to_real(b);
}

/// `base` is positive.
double power_of_magnitude(const Number& base, double exponent) {
  if (!is_too_large(base) || std::fabs(exponent) > 2) {
    return std::pow(to_real_or_infinity(base), exponent);
  }
  if (exponent == 0.5) return square_root(base);
  // The power of two is split into a whole part and a small rest, which loses no digits.
  const Integer::Scaled parts = scaled(base);
  const auto bits = static_cast<double>(parts.exponent - 1);
  const double whole = std::round(bits * exponent);
  const double rest = std::fma(bits, exponent, -whole);
  return std::ldexp(std::pow(2 * parts.fraction, exponent) * std::exp2(rest),
                    static_cast<int>(whole));
}

Number arithmetic(Kind operation, const Number& a, const Number& b) {
  const Integer* const x = std::get_if<Integer>(&a);
  const Integer* const y = std::get_if<Integer>(&b);
  if (x != nullptr && y != nullptr && (operation != Kind::power || y->sign() >= 0)) {
    return integer_arithmetic(operation, *x, *y);
  }
  return finite(real_arithmetic(operation, a, b));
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

double to_real_or_infinity(const Number& number) {
  const double* const real = std::get_if<double>(&number);
  return real != nullptr ? *real : std::get<Integer>(number).to_double();
}

double to_real(const Number& number) {
  const double nearest = to_real_or_infinity(number);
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

double square_root(const Number& number) {
  const double nearest = to_real_or_infinity(number);
  const bool is_huge = std::isinf(nearest) && nearest > 0;
  return finite(is_huge ? std::get<Integer>(number).square_root().to_double() : std::sqrt(nearest));
}

double real_power(const Number& base, const Number& exponent) {
  const double x = to_real_or_infinity(base);
  const double y = to_real_or_infinity(exponent);
  refuse_zero_divisor(x == 0 && y < 0);
  if (!std::signbit(x)) return finite(power_of_magnitude(base, y));
  if (x != 0 && y != std::floor(y)) return finite(std::nan(""));
  // As a double, an exponent past 2^53 would always be even.
  const Integer* const whole = std::get_if<Integer>(&exponent);
  const bool is_odd = whole != nullptr ? whole->is_odd() : std::fabs(std::fmod(y, 2)) == 1;
  return finite((is_odd ? -1 : 1) * power_of_magnitude(negate(base), y));
}

bool drops_remainder(const Number& a, const Number& b) {
  const Integer* const x = std::get_if<Integer>(&a);
  const Integer* const y = std::get_if<Integer>(&b);
  if (x == nullptr || y == nullptr || y->sign() == 0) return false;
  return std::is_neq(floor_divide(*x, *y) * *y <=> *x);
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
