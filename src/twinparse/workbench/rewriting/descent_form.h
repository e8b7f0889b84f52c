#pragma once

#include <vector>

#include "twinparse/workbench/analysis/descent.h"

namespace twinparse::workbench {

bool is_left_recursive(const Grammar& grammar);

/// Of the grammar's `top_down_form`, in which the user's symbols have the same numbers.
std::vector<DescentFailure> descent_failures_of(const Grammar& top_down);

struct DescentForm {
  Grammar grammar{};
  bool has_rest_rules = false;  ///< Some recursion became recursion on the right, and no loop.
};

/// Removes left recursion, and left-factors if asked to. For a cycle through several rules it tries
/// each `CycleMethod`, and keeps the first that gives LL(1), or else the simplest.
DescentForm find_descent_form(const Grammar& grammar, bool loops, bool factors);

}  // namespace twinparse::workbench
