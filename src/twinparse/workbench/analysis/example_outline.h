#pragma once

#include <string>
#include <vector>

#include "twinparse/workbench/conflicts/explanation.h"

namespace twinparse::workbench {

/// One use of one of the user's rules in a derivation.
struct OutlineStep {
  std::string rule{};
  std::size_t depth = 0;
  bool leads_to_place = false;  ///< The reduction or the conflict's token is somewhere in it.
  bool has_dot = false;         ///< One of them is directly in it, and `rule` shows where.
  bool is_fork = false;         ///< The ways to the reduction and to the token part here.
};

/// The leftmost derivation of an example: each rule comes before those of its parts.
std::vector<OutlineStep> outline_of(const Grammar& grammar, const ConflictExample& example);

}  // namespace twinparse::workbench
