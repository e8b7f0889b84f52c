#pragma once

#include <string>

#include "twinparse/twin/writing/names.h"

namespace twinparse::twin {

/// The parts of `grammar/NAME.y` that depend on the grammar. It has the same automaton.
struct BisonSide {
  std::string declarations{};
  std::string rules{};
  std::string codes{};  ///< Bison's code for each `Token`, as a C++ array.
};

BisonSide write_bison_side(const Grammar& grammar, const Names& names);

}  // namespace twinparse::twin
