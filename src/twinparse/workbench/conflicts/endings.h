#pragma once

#include <optional>
#include <span>

#include "twinparse/workbench/conflicts/explanation.h"
#include "twinparse/workbench/conflicts/forking_parser.h"

namespace twinparse::workbench {

/// The parser at the moment of choice.
struct Crossroads {
  Sentence before{};
  Fork fork{};
  SymbolId token = no_symbol;
};

/// Parses the shortest text of a context. Nothing if precedence forbids one of the moves.
std::optional<Crossroads> enter_context(ForkingParser& parser, std::span<const SymbolId> context,
                                        SymbolId token);

/// Where precedence has spoilt the contexts: tries all inputs, shortest first, and offers each that
/// leads to `state` before `token`, until one is taken.
void walk_to_state(ForkingParser& parser, StateId state, SymbolId token, std::uint64_t max_steps,
                   const std::function<bool(const Crossroads&)>& take);

/// An example for each of one or two sides, with the shortest ending that suits them all. Empty if
/// there is none, or `max_steps` do not find it.
std::vector<ConflictExample> find_ending(ForkingParser& parser, const Crossroads& place,
                                         std::span<const RuleId> sides, std::uint64_t max_steps);

}  // namespace twinparse::workbench
