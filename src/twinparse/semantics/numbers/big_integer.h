#pragma once

#include <gmp.h>

#include <cstddef>
#include <memory>

namespace twinparse::semantics {

/// Owns one of GMP's integers, which never changes. Here GMP throws std::bad_alloc where it would
/// abort, unless the host program has given it an allocator of its own.
class BigInteger {
 public:
  /// `fill` sets the integer that it is given. Throws LimitExceeded for too large a result.
  template <class Fill>
  explicit BigInteger(Fill fill) {
    prepare();
    fill(&value_);  // If this throws, the value is half set up and must not be cleared.
    admit();
  }
  BigInteger(const BigInteger&) = delete;
  BigInteger& operator=(const BigInteger&) = delete;
  ~BigInteger();

  mpz_srcptr get() const { return &value_; }

  /// Throws LimitExceeded if a result of this many bits is too large.
  static void check_size(double bits);

 private:
  void prepare();
  void admit();
  std::size_t bytes() const;

  __mpz_struct value_{};
};

}  // namespace twinparse::semantics
