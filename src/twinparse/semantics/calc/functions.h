#pragma once

#include <cstddef>
#include <span>
#include <string_view>

#include "twinparse/semantics/calc/number.h"

namespace twinparse::semantics::calc {

struct Function {
  std::string_view name;
  Number (*apply)(std::span<const Number> arguments);
  std::size_t arity = 1;
  bool takes_more = false;
};

std::span<const Function> all_functions();

/// Null if there is none.
const Function* function_named(std::string_view name);

}  // namespace twinparse::semantics::calc
