#include "twinparse/semantics/numbers/integer.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <limits>

#include "twinparse/semantics/numbers/big_integer.h"

namespace twinparse::semantics {

/// Shows an Integer to GMP without allocating.
class Integer::Operand {
  static_assert(GMP_NUMB_BITS == 64 && sizeof(long) == sizeof(std::int64_t));

 public:
  explicit Operand(const Integer& value)
      : limb_(value.small_ < 0 ? 0 - static_cast<mp_limb_t>(value.small_) : value.small_),
        pointer_(value.big_ ? value.big_->get()
                            : mpz_roinit_n(&view_, &limb_, value.small_ < 0 ? -1 : 1)) {}
  Operand(const Operand&) = delete;
  Operand& operator=(const Operand&) = delete;

  mpz_srcptr operator*() const { return pointer_; }
  std::size_t bits() const { return mpz_sizeinbase(pointer_, 2); }

  /// `logarithm` of the magnitude.
  double scaled(double (*logarithm)(double)) const {
    long exponent = 0;
    const double fraction = std::fabs(mpz_get_d_2exp(&exponent, pointer_));
    return logarithm(fraction) + logarithm(2) * static_cast<double>(exponent);
  }

 private:
  mp_limb_t limb_;
  __mpz_struct view_{};
  mpz_srcptr pointer_;
};

template <class Fill>
Integer Integer::compute(Fill fill) {
  auto big = std::make_shared<const BigInteger>(fill);
  if (mpz_fits_slong_p(big->get()) != 0) return Integer(mpz_get_si(big->get()));
  Integer result;
  result.big_ = std::move(big);
  return result;
}

Integer Integer::parse(Numeral numeral) {
  if (const std::optional<std::int64_t> small = numeral.to_int64()) return Integer(*small);
  const std::string_view digits =
      numeral.magnitude.substr(numeral.magnitude.find_first_not_of('0'));
  BigInteger::check_size(static_cast<double>(digits.size() - 1) * std::log2(10.0));
  const std::string text = (numeral.is_negative ? "-" : "") + std::string(digits);
  return compute([&](mpz_ptr result) { mpz_set_str(result, text.c_str(), 10); });
}

Integer Integer::from_double(double whole) {
  return compute([&](mpz_ptr result) { mpz_set_d(result, whole); });
}

int Integer::sign() const { return big_ ? mpz_sgn(big_->get()) : (small_ > 0) - (small_ < 0); }

// GMP's own conversion truncates. The leading 63 bits, of which the last also stands for all that
// follow it, round as the whole number does.
Integer::Scaled Integer::to_scaled() const {
  if (!big_) return {static_cast<double>(small_), 0};
  const std::size_t dropped = Operand(*this).bits() - 63;
  const BigInteger leading([&](mpz_ptr result) { mpz_tdiv_q_2exp(result, big_->get(), dropped); });
  const bool is_inexact = mpz_scan1(big_->get(), 0) < dropped;
  const auto magnitude = static_cast<double>(mpz_get_ui(leading.get()) | (is_inexact ? 1U : 0U));
  return {sign() * magnitude, static_cast<std::int64_t>(dropped)};
}

double Integer::to_double() const {
  const Scaled scaled = to_scaled();
  return std::ldexp(scaled.fraction, static_cast<int>(scaled.exponent));
}

bool Integer::is_odd() const { return big_ ? mpz_odd_p(big_->get()) != 0 : small_ % 2 != 0; }

Integer Integer::square_root() const {
  const Operand x(*this);
  return compute([&](mpz_ptr result) { mpz_sqrt(result, *x); });
}

double Integer::apply_logarithm(double (*logarithm)(double)) const {
  const double nearest = to_double();
  return std::isinf(nearest) && nearest > 0 ? Operand(*this).scaled(logarithm) : logarithm(nearest);
}

std::string Integer::to_string(char minus) const {
  std::string text;
  if (big_) {
    text.resize(mpz_sizeinbase(big_->get(), 10) + 2);
    text.resize(std::strlen(mpz_get_str(text.data(), 10, big_->get())));
  } else {
    text = std::to_string(small_);
  }
  if (text.front() == '-') text.front() = minus;
  return text;
}

Integer operator+(const Integer& a, const Integer& b) {
  std::int64_t sum = 0;
  if (!a.big_ && !b.big_ && !__builtin_add_overflow(a.small_, b.small_, &sum)) return Integer(sum);
  const Integer::Operand x(a);
  const Integer::Operand y(b);
  return Integer::compute([&](mpz_ptr result) { mpz_add(result, *x, *y); });
}

Integer operator-(const Integer& a, const Integer& b) {
  std::int64_t difference = 0;
  if (!a.big_ && !b.big_ && !__builtin_sub_overflow(a.small_, b.small_, &difference)) {
    return Integer(difference);
  }
  const Integer::Operand x(a);
  const Integer::Operand y(b);
  return Integer::compute([&](mpz_ptr result) { mpz_sub(result, *x, *y); });
}

Integer operator*(const Integer& a, const Integer& b) {
  std::int64_t product = 0;
  if (!a.big_ && !b.big_ && !__builtin_mul_overflow(a.small_, b.small_, &product)) {
    return Integer(product);
  }
  const Integer::Operand x(a);
  const Integer::Operand y(b);
  BigInteger::check_size(static_cast<double>(x.bits() + y.bits() - 1));
  return Integer::compute([&](mpz_ptr result) { mpz_mul(result, *x, *y); });
}

Integer floor_divide(const Integer& a, const Integer& b) {
  if (!a.big_ && !b.big_ && b.small_ > 0) {
    return Integer(a.small_ / b.small_ - (a.small_ % b.small_ < 0 ? 1 : 0));
  }
  const Integer::Operand x(a);
  const Integer::Operand y(b);
  return Integer::compute([&](mpz_ptr result) { mpz_fdiv_q(result, *x, *y); });
}

Integer power(const Integer& base, const Integer& exponent) {
  const Integer::Operand x(base);
  const Integer::Operand n(exponent);
  if (exponent.sign() == 0) return Integer(1);
  // The powers of 0, 1 and -1 stay small under any exponent.
  if (x.bits() == 1) return mpz_odd_p(*n) ? base : base * base;
  const double logarithm = x.scaled([](double value) { return std::log2(value); });
  BigInteger::check_size(logarithm * exponent.to_double());
  return Integer::compute([&](mpz_ptr result) { mpz_pow_ui(result, *x, mpz_get_ui(*n)); });
}

std::strong_ordering operator<=>(const Integer& a, const Integer& b) {
  if (!a.big_ && !b.big_) return a.small_ <=> b.small_;
  return mpz_cmp(*Integer::Operand(a), *Integer::Operand(b)) <=> 0;
}

std::strong_ordering operator<=>(const Integer& a, double b) {
  return mpz_cmp_d(*Integer::Operand(a), b) <=> 0;
}

}  // namespace twinparse::semantics
