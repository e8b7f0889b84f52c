#pragma once

#include <vector>

#include "twinparse/workbench/model/automaton.h"

// Precedence takes two things from a grammar. A shift that is gone rules out a rule in some places,
// so a nonterminal is split into variants, one for each way in which its places differ. A reduction
// that is gone bans some tokens directly after a rule.
// docs/design/precedence.md works through an example.
namespace twinparse::workbench {

/// A terminal, or from `Grammar::symbol_count()` on a variant of a nonterminal.
using Part = std::uint32_t;
using ProductionId = std::uint32_t;

/// A rule of one variant.
struct Production {
  Part lhs = no_symbol;
  RuleId rule = no_rule;
  std::vector<Part> rhs;
  std::uint32_t ban = 0;  ///< The index of the tokens that may not follow it.
};

struct Variants {
  std::vector<SymbolId> symbol_of;  ///< By part.
  std::vector<Production> productions;
  std::vector<std::vector<SymbolId>> bans{{}};  ///< The first is empty.
  Part start = no_symbol;
};

/// One variant for each nonterminal, and no bans.
Variants variants_as_written(const Grammar& grammar);

/// As few variants as tell the automaton's states apart. With `keeps_conflicts`, both sides of a
/// conflict that precedence left open remain.
Variants variants_of_automaton(const Grammar& grammar, const Automaton& automaton,
                               bool keeps_conflicts);

}  // namespace twinparse::workbench
