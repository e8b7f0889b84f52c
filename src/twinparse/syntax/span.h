#pragma once

#include <cstdint>
#include <string_view>

namespace twinparse {

/// Half-open byte offsets into decoded text.
struct Span {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;

  constexpr std::uint32_t size() const { return end - begin; }
  constexpr std::string_view in(std::string_view text) const { return text.substr(begin, size()); }

  friend constexpr bool operator==(Span, Span) = default;
};

}  // namespace twinparse
