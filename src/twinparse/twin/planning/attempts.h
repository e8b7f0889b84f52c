#pragma once

// An *attempt* is the plan of one trial: the shortest start of a rule, and the tokens after it,
// that only its own way can have. In
//
//     parameter: type declarator | type abstract_declarator
//
// both ways can start with any number of "(", but a whole `declarator` settles it.

#include <optional>
#include <vector>

#include "twinparse/twin/planning/model.h"

namespace twinparse::twin {

struct Attempt {
  RuleId rule = no_rule;
  std::vector<RuleId> rivals{};
  std::vector<SymbolId> symbols{};
  TokenTest then{};
};

/// The automaton goes `way`, and none of `rivals`, just when one of these passes. Nothing if that
/// takes different tests in different states.
std::optional<std::vector<Attempt>> find_attempts(Model& model, ForkId id, const States& states,
                                                  WayId way, const Ways& rivals);

}  // namespace twinparse::twin
