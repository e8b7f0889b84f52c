#pragma once

// Examples and causes for the conflicts of Bison's automaton. A conflict has *sides*: the shift,
// and each rule that could be reduced. A *context* is a parser stack with the conflict's state on
// top in which the conflict's token can really follow a reduction. An *ending* is the rest of a
// sentence once a side has been taken. An *example* is the shortest text of a context and then an
// ending. All sides get the same context if there is one, so that the examples show a place where
// the parser truly has to choose. An ending that two sides share proves the grammar ambiguous.

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "twinparse/workbench/model/automaton.h"

namespace twinparse::workbench {

/// A sentence that is parsed by taking one side of a conflict. Precedence allows each of its moves.
struct ConflictExample {
  RuleId reduction = no_rule;  ///< The side: `no_rule` for the shift.
  Sentence before{};
  Sentence after{};  ///< Starts with the conflict's token, even if that is `end_of_input`.
  /// Its derivation, bottom-up: each a rule to reduce by, or `no_rule` to shift the next token.
  std::vector<RuleId> moves{};
  std::size_t deciding_move = 0;  ///< The index of the move that takes the side.
};

enum class ConflictCause : std::uint8_t {
  unknown,
  ambiguity,
  more_lookahead,   ///< No two sides have an ending in common, so later tokens decide.
  merged_states,    ///< No context suits two sides: canonical LR(1) and IELR lack the conflict.
  mid_rule_action,  ///< A side is the empty rule that Bison makes of such an action.
};

struct ConflictExplanation {
  ConflictCause cause = ConflictCause::unknown;
  /// The shift, then the reductions. A side is missing if precedence lets no sentence take it, or
  /// if its example would pass `max_example_tokens`.
  std::vector<ConflictExample> examples{};
  std::optional<std::vector<SymbolId>> stack{};  ///< The context, if the sides share one.
  std::vector<ConflictExample> ambiguity{};  ///< For that cause: one sentence, parsed in two ways.
  /// So many tokens always decide. 0 if no such number was found.
  std::size_t deciding_tokens = 0;
};

inline constexpr std::size_t max_example_tokens = 1000;

/// Whether `rule` is the empty rule that stands for an action in the middle of another.
bool is_mid_rule_action(const Grammar& grammar, RuleId rule);

/// A state, and tokens that all pose the same choice there. The examples use the first that serves.
struct ConflictSite {
  StateId state = 0;
  std::vector<SymbolId> tokens{};
};

/// One for each site. The searches are bounded in steps, so the result is the same on every
/// machine.
std::vector<ConflictExplanation> explain_sites(const Grammar& grammar, const Automaton& automaton,
                                               std::span<const ConflictSite> sites);

}  // namespace twinparse::workbench
