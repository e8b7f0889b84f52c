#pragma once

#include <compare>
#include <optional>
#include <string>
#include <string_view>
#include <variant>

#include "twinparse/semantics/numbers/integer.h"
#include "twinparse/syntax/kind.h"

namespace twinparse::semantics::calc {

/// An unbounded integer or a finite double. What has no such result throws Undefined.
using Number = std::variant<Integer, double>;

/// None if the text is no number. `as_real` makes a double of an integer too.
std::optional<Number> parse_number(std::string_view text, bool as_real);

std::string to_string(const Number& number);

/// `value`, if it is finite.
double finite(double value);

double to_real(const Number& number);

/// The same, but infinite for an integer that is too large.
double to_real_or_infinity(const Number& number);

/// Exact, also between an integer and a double.
std::partial_ordering compare(const Number& a, const Number& b);

Number negate(const Number& number);

/// These two take an integer of any size, as long as the result is a finite double.
double square_root(const Number& number);
double real_power(const Number& base, const Number& exponent);

/// Whether `a / b` is a division of integers that leaves a remainder.
bool drops_remainder(const Number& a, const Number& b);

/// `operation` is one of calc's binary operators.
Number operate(Kind operation, const Number& a, const Number& b);

}  // namespace twinparse::semantics::calc
