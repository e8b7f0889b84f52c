#pragma once

#include <vector>

#include "twinparse/workbench/scanning/actions/effects.h"
#include "twinparse/workbench/scanning/actions/outcomes.h"
#include "twinparse/workbench/scanning/actions/scanner_code.h"
#include "twinparse/workbench/scanning/actions/token_codes.h"
#include "twinparse/workbench/scanning/patterns/rule_automaton.h"

namespace twinparse::workbench {

struct Actions {
  TokenCodes codes{};
  effects::Program program{};
  std::vector<Diagnostic> warnings{};
};

/// Reduces the C code of a Flex file to its effects. Throws `LimitExceeded`, with a place.
Actions read_actions(const Source& source, const FlexFile& file, const RuleAutomaton& automaton,
                     const Grammar& grammar, const ScannerCode& code);

/// By rule.
std::vector<Outcomes> find_outcomes(const effects::Program& program, const TokenCodes& codes);

}  // namespace twinparse::workbench
