#pragma once

// The planner derives each choice from the automaton, so the two should never differ. The guard
// checks that they do not, before anything is written.

#include <optional>
#include <span>
#include <string>

#include "twinparse/twin/plan/interpreter.h"
#include "twinparse/workbench/model/automaton.h"

namespace twinparse::twin {

/// What Bison's parser does with an input, in the interpreter's terms.
Run run_automaton(const Grammar& grammar, const workbench::Automaton& automaton,
                  std::span<const SymbolId> tokens);

/// How the plan and the automaton differ on an input, and in which rule. Nothing if they agree, or
/// if the input is too deep for the interpreter.
std::optional<std::string> find_difference(const Plan& plan, const workbench::Automaton& automaton,
                                           std::span<const SymbolId> tokens);

/// A rule by which the automaton can reduce for ever, as conflicts in a cyclic grammar can make it.
std::optional<RuleId> find_endless_rule(const Grammar& grammar,
                                        const workbench::Automaton& automaton);

}  // namespace twinparse::twin
