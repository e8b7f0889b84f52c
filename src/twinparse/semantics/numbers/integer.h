#pragma once

// Numbers for the evaluators. A *numeral* is the text of a number, such as `~12` or `1.5e3`. An
// *integer* has any size: it is *small* while it fits in 64 bits, and otherwise a *big integer*,
// which GMP computes and copies share.

#include <compare>
#include <cstdint>
#include <memory>
#include <string>

#include "twinparse/semantics/numbers/numeral.h"

namespace twinparse::semantics {

class BigInteger;

/// An unbounded integer that is cheap to copy: a small one is a machine word, and a large one is
/// shared. An operation whose result would pass `max_integer_bits` throws LimitExceeded instead.
class Integer {
 public:
  explicit Integer(std::int64_t value = 0) : small_(value) {}

  /// Of a numeral that is an integer.
  static Integer parse(Numeral numeral);

  /// Of a finite double without a fraction.
  static Integer from_double(double whole);

  int sign() const;

  /// The nearest double, the even one at a tie. It may be infinite.
  double to_double() const;

  /// The number as `fraction` times 2 to the `exponent`, with the precision of a double.
  struct Scaled {
    double fraction;
    std::int64_t exponent;
  };
  Scaled to_scaled() const;

  bool is_odd() const;

  /// Rounds down. The number is not negative.
  Integer square_root() const;

  /// `logarithm` of this number, which may be too large for a double.
  double apply_logarithm(double (*logarithm)(double)) const;

  std::string to_string(char minus = '-') const;

  friend Integer operator+(const Integer& a, const Integer& b);
  friend Integer operator-(const Integer& a, const Integer& b);
  friend Integer operator*(const Integer& a, const Integer& b);

  /// Rounds down. `b` is not zero.
  friend Integer floor_divide(const Integer& a, const Integer& b);

  /// `exponent` is not negative.
  friend Integer power(const Integer& base, const Integer& exponent);

  friend std::strong_ordering operator<=>(const Integer& a, const Integer& b);

  /// Exact: the integer is not rounded to a double first.
  friend std::strong_ordering operator<=>(const Integer& a, double b);

 private:
  class Operand;

  template <class Fill>
  static Integer compute(Fill fill);

  std::int64_t small_;
  std::shared_ptr<const BigInteger> big_;  ///< Set only if `small_` cannot hold the value.
};

}  // namespace twinparse::semantics
