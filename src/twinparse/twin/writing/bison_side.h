#pragma once

#include <string>
#include <vector>

#include "twinparse/twin/writing/names.h"

namespace twinparse::twin {

/// Stands for `error`. No input holds it, so its rules shape the automaton and do nothing else.
inline constexpr const char* left_out = "LEFT_OUT";

/// The parts of `grammar/NAME.y` that depend on the grammar. It has the same automaton.
struct BisonSide {
  std::string declarations{};
  std::string rules{};
  std::string codes{};                        ///< Bison's code for each `Token`, as a C++ array.
  std::vector<std::string> declared_names{};  ///< By terminal. A character has none.
  bool has_left_out = false;
};

BisonSide write_bison_side(const Grammar& grammar, const Names& names);

}  // namespace twinparse::twin
