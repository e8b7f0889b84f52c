#pragma once

// Searches over tokens, for what `shortest_parses.h` cannot do: get round precedence, and find one
// ending for two sides.

#include <functional>
#include <span>

#include "twinparse/workbench/conflicts/shortest_parses.h"

namespace twinparse::workbench {

/// Where precedence has spoilt the contexts: tries all inputs, shortest first, and offers each that
/// leads to `state` before `token`, until one is taken.
void walk_to_state(ForkingParser& parser, StateId state, SymbolId token, std::uint64_t max_steps,
                   const std::function<bool(const Crossroads&)>& take);

/// An example for each of one or two sides, with the shortest ending that suits them all. Empty if
/// there is none, or `max_steps` do not find it.
std::vector<ConflictExample> find_ending(ForkingParser& parser, const Crossroads& place,
                                         std::span<const RuleId> sides, std::uint64_t max_steps);

}  // namespace twinparse::workbench
