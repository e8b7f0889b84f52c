#pragma once

// The planner gives each family one function, for all the states in which it is called. It turns
// each fork into a step, with a decision that holds in all those states. Where there is none, or
// where the states disagree on whom to call, it splits the states between several functions and
// plans again. That ends, because a function for a single state is always possible.

#include <memory>

#include "twinparse/twin/plan/plan.h"
#include "twinparse/workbench/model/automaton.h"

namespace twinparse::twin {

/// A descent that makes the moves of `automaton`, with its conflicts as they are settled there.
Plan plan_descent(std::shared_ptr<const Grammar> grammar, const workbench::Automaton& automaton);

}  // namespace twinparse::twin
