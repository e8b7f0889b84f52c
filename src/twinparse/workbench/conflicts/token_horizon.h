#pragma once

#include <optional>
#include <span>

#include "twinparse/workbench/conflicts/forking_parser.h"

namespace twinparse::workbench {

/// Tries to prove that later tokens decide between any two `sides`, in every context. It runs both
/// from the conflict's state alone, as if anything could lie below it on the stack, over all tokens
/// that both can read. Gives the number of tokens after which one has always failed; 0 if they can
/// keep pace for long but never both accept; and nothing if there is no proof within `max_steps`.
std::optional<std::size_t> find_token_horizon(ForkingParser& parser, StateId state,
                                              std::span<const SymbolId> tokens,
                                              std::span<const RuleId> sides,
                                              std::uint64_t max_steps);

}  // namespace twinparse::workbench
