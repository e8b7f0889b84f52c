#pragma once

#include "twinparse/workbench/model/grammar.h"

namespace twinparse::workbench {

/// The rules as written, without actions, precedence, and the tokens that only name a level.
Grammar without_precedence(const Grammar& grammar);

bool uses_error_token(const Grammar& grammar);

/// A rule that has the end of input where more can follow. EBNF cannot say that.
std::optional<RuleId> find_early_end(const Grammar& grammar);

/// Without what only a Bison file can have: rules with `error`, the end of input in a rule, and
/// nonterminals that have no rule.
Grammar for_ebnf(const Grammar& grammar);

/// Each `{ }` and `+` as a right-recursive rule. Left to the Bison writer, they recurse on the
/// left.
Grammar with_loops_as_rules(const Grammar& grammar);

/// A rule that is one pair of brackets, `a ::= [b | c]`, has their alternatives as its own.
Grammar for_bison(const Grammar& grammar);

}  // namespace twinparse::workbench
