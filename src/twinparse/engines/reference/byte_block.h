#pragma once

#include <bit>
#include <cstring>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

#include "twinparse/syntax/source.h"

// A loop over the bytes of a word ends at a place that the processor cannot predict, which costs as
// much as the rest of the token. Testing a block of bytes at once finds that place with no branch.
namespace twinparse::reference {

/// Operators work on each byte, and a comparison gives all ones where it holds.
using ByteBlock = unsigned char __attribute__((vector_size(16)));
static_assert(sizeof(ByteBlock) <= Source::padding);

/// Which bytes are from `first` to `last`.
inline auto between(ByteBlock bytes, unsigned char first, unsigned char last) {
  return bytes - first <= static_cast<unsigned char>(last - first);
}

/// For how many bytes, from the first on, a comparison holds.
template <class Comparison>
unsigned count_leading(Comparison holds) {
#ifdef __SSE2__
  const int bits = _mm_movemask_epi8(std::bit_cast<__m128i>(holds));
  return static_cast<unsigned>(std::countr_one(static_cast<unsigned>(bits)));
#else
  unsigned count = 0;
  while (count < sizeof holds && holds[count] != 0) ++count;
  return count;
#endif
}

/// The first place in a source's text whose byte fails `test`. A NUL must fail it.
template <class Test>
const char* skip_while(const char* place, Test test) {
  for (;; place += sizeof(ByteBlock)) {
    ByteBlock bytes;
    std::memcpy(&bytes, place, sizeof bytes);
    const unsigned count = count_leading(test(bytes));
    if (count < sizeof bytes) return place + count;
  }
}

}  // namespace twinparse::reference
