#pragma once

#include <span>

#include "twinparse/print/output.h"
#include "twinparse/workbench/model/automaton.h"

namespace twinparse::workbench {

/// Prints each step of the automaton on a line: the stack, the remaining terminals and the action,
/// with the declaration or the default that settled a choice. Returns whether it accepts. If the
/// terminals are not the whole input, the trace stops after the last one.
bool print_trace(Output& out, const Grammar& grammar, const Automaton& automaton,
                 std::span<const SymbolId> terminals, bool is_whole_input);

}  // namespace twinparse::workbench
