#pragma once

#include <string>
#include <vector>

#include "twinparse/twin/plan/plan.h"

namespace twinparse::twin {

struct DescentText {
  std::string text{};
  std::vector<std::string> function_names{};  ///< By function of the plan.
  std::vector<std::size_t> function_lines{};  ///< Where each is defined, from 1.
};

/// The file `src/descent.cpp` of the project called `name`.
DescentText write_descent(const Plan& plan, const std::string& name);

}  // namespace twinparse::twin
