#pragma once

#include <cstddef>
#include <cstdint>

#include "twinparse/syntax/source.h"

namespace twinparse {

/// Both start at 1. Columns count code points.
struct Position {
  std::size_t line = 1;
  std::size_t column = 1;

  friend bool operator==(Position, Position) = default;
};

/// Finds lines and columns on demand, so that scanners need not count them. It goes on from the
/// last offset, which makes a whole rising series linear.
class Locator {
 public:
  explicit Locator(const Source& source) : source_(source), position_{source.first_line(), 1} {}

  Position locate(std::uint32_t offset);

 private:
  const Source& source_;
  std::uint32_t offset_ = 0;
  Position position_;
};

}  // namespace twinparse
