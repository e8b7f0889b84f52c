#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "twinparse/workbench/analysis/left_recursion.h"
#include "twinparse/workbench/analysis/shortest_prefixes.h"

namespace twinparse::workbench {

/// A place where the next token does not tell a recursive descent which way to go.
struct DescentFailure {
  enum class Cause : std::uint8_t {
    left_recursion,
    common_prefix,     ///< The alternatives start with the same symbol.
    shared_first,      ///< They start with different symbols that can start with the same token.
    first_and_follow,  ///< The token can start one, and can follow another that is empty.
    several_empty,     ///< More than one can be empty.
    dangling_else,
  };

  Cause cause = Cause::left_recursion;
  SymbolId nonterminal = no_symbol;  ///< A helper, if the choice is a bracket's.
  std::vector<SymbolId> tokens{};
  std::vector<RuleId> alternatives{};
  std::optional<ShortestPrefix>
      approach{};                ///< After it, the first of `tokens` brings the failure about.
  SymbolId opener = no_symbol;   ///< For a dangling `else`, the `if`,
  SymbolId dangler = no_symbol;  ///< and the `else`.
};

/// The LL(1) conflicts of the reachable rules of a grammar in `top_down_form`, in their order.
std::vector<DescentFailure> find_descent_failures(const Grammar& grammar, const Lookaheads& sets,
                                                  const LeftRecursion& recursion);

}  // namespace twinparse::workbench
