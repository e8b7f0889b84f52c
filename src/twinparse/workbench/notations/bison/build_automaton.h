#pragma once

#include <memory>

#include "twinparse/workbench/model/automaton.h"

namespace twinparse::workbench {

/// Bison's automaton for any grammar, with its precedence, in that grammar's own numbers.
/// Throws `GrammarError` if Bison is missing or the start derives no sentence.
std::shared_ptr<const Automaton> build_automaton(const Grammar& grammar);

}  // namespace twinparse::workbench
