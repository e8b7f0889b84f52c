#pragma once

#include <optional>

#include "twinparse/workbench/model/automaton.h"

namespace twinparse::workbench {

/// Whether each method's table is free of conflicts, without any help from precedence. Each class
/// holds the one before it. A grammar with no sentence is in none.
struct LrClasses {
  bool lr0 = false;
  bool slr1 = false;
  bool lalr1 = false;
  std::optional<bool> lr1 = false;  ///< Nothing, if it would take long to find out.

  bool operator==(const LrClasses&) const = default;
};

/// Bison's automaton for the grammar, if it is given, can spare all of the work.
LrClasses classify(const Grammar& grammar, const Automaton* automaton = nullptr);

}  // namespace twinparse::workbench
