#pragma once

#include <cstddef>
#include <random>

namespace twinparse::workbench {

using Random = std::mt19937_64;

/// A number below `bound`. Unlike the standard distributions, it is the same with every library.
inline std::size_t pick(Random& random, std::size_t bound) {
  return static_cast<std::size_t>(random() % bound);
}

}  // namespace twinparse::workbench
