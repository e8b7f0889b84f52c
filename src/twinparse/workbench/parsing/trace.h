#pragma once

#include <span>
#include <string>
#include <vector>

#include "twinparse/print/output.h"
#include "twinparse/workbench/model/automaton.h"

namespace twinparse::workbench {

/// Prints each step of the automaton on a line: the stack, the remaining terminals and the action,
/// with the declaration or the default that settled a choice. Returns whether it accepts. If the
/// terminals are not the whole input, the trace stops after the last one.
bool print_trace(Output& out, const Grammar& grammar, const Automaton& automaton,
                 std::span<const SymbolId> terminals, bool is_whole_input);

/// A line of that trace.
struct TraceStep {
  StateId state = 0;  ///< Before the action.
  Action action{};
  std::string symbol{};  ///< The caption of what a shift or a reduction pushes.
  std::string text{};    ///< `reduce exp ::= exp + exp`
  std::string reason{};  ///< `because of %left "+"`. Empty where there was no choice.
};

std::vector<TraceStep> trace_steps(const Grammar& grammar, const Automaton& automaton,
                                   std::span<const SymbolId> terminals, bool is_whole_input);

}  // namespace twinparse::workbench
