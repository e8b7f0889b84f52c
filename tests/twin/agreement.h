#pragma once

#include <gtest/gtest.h>

#include "twinparse/twin/plan/plan.h"
#include "twinparse/workbench/model/automaton.h"

namespace twinparse::twin::testing {

/// Whether the plan and the automaton agree on every input that the automaton has not refused
/// before its last token, from the shortest on, up to `count` of them.
::testing::AssertionResult agrees_on_short_inputs(const Plan& plan,
                                                  const workbench::Automaton& automaton,
                                                  std::size_t count);

}  // namespace twinparse::twin::testing
