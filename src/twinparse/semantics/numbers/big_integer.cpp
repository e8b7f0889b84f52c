#include "twinparse/semantics/numbers/big_integer.h"

#include <cstdlib>
#include <new>

#include "twinparse/semantics/core/held_memory.h"

namespace twinparse::semantics {
namespace {

void* checked(void* block) {
  if (block == nullptr) throw std::bad_alloc();
  return block;
}

void* allocate(std::size_t bytes) { return checked(std::malloc(bytes)); }

void* reallocate(void* block, std::size_t /*old_bytes*/, std::size_t bytes) {
  return checked(std::realloc(block, bytes));
}

// An exception unwinds through GMP's frames and may leak their scratch space, but no operand is
// touched. The blocks are malloc's, like GMP's own, so integers made before stay valid.
bool install_throwing_allocator() {
  decltype(&allocate) host_allocate = nullptr;
  decltype(&allocate) default_allocate = nullptr;
  decltype(&reallocate) host_reallocate = nullptr;
  void (*host_free)(void*, std::size_t) = nullptr;
  mp_get_memory_functions(&host_allocate, &host_reallocate, &host_free);
  mp_set_memory_functions(nullptr, nullptr, nullptr);
  mp_get_memory_functions(&default_allocate, nullptr, nullptr);
  const bool is_default = host_allocate == default_allocate;
  mp_set_memory_functions(is_default ? allocate : host_allocate,
                          is_default ? reallocate : host_reallocate, host_free);
  return is_default;
}

}  // namespace

BigInteger::~BigInteger() {
  HeldMemory::remove(bytes());
  mpz_clear(&value_);
}

void BigInteger::check_size(double bits) {
  if (bits > static_cast<double>(max_integer_bits)) {
    throw LimitExceeded("this number would pass the size limit of 100,000,000 bits");
  }
}

void BigInteger::prepare() {
  [[maybe_unused]] static const bool is_installed = install_throwing_allocator();
  mpz_init(&value_);
}

void BigInteger::admit() {
  try {
    const std::size_t bits = mpz_sizeinbase(&value_, 2);
    check_size(static_cast<double>(bits));
    mpz_realloc2(&value_, bits);  // A small difference of huge numbers gives its room back.
    HeldMemory::add(bytes());
  } catch (...) {
    mpz_clear(&value_);
    throw;
  }
}

std::size_t BigInteger::bytes() const {
  return sizeof(BigInteger) + mpz_size(&value_) * sizeof(mp_limb_t);
}

}  // namespace twinparse::semantics
