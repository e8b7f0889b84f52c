#pragma once

#include "twinparse/workbench/scanning/actions/effects.h"
#include "twinparse/workbench/scanning/actions/token_codes.h"

namespace twinparse::workbench::effects {

/// Gives each guess of an action the value that leads to the better arm. A guess of which one arm
/// fails becomes a constant, and one that guards a look-up becomes a test for a keyword. Returns
/// whether a guess became a constant for that reason.
bool settle_guesses(Statements& action, bool is_end_of_file, const TokenCodes& codes,
                    Program& program);

/// Drops all that cannot change a token, and marks the variables that are left.
void slice(Program& program);

/// Drops needless jumps, blocks and tests.
void tidy(Statements& statements);

/// Puts `leaf(guess, value)` in place of each guess, where `value` helps to make the condition
/// `wanted`.
template <class Leaf>
Expr replace_guesses(const Expr& condition, bool wanted, const Leaf& leaf) {
  if (condition.op == Op::guess) return leaf(condition, wanted);
  if (!condition.holds(Op::guess)) return condition;
  if (condition.op == Op::negation)
    return negation(replace_guesses(condition.operands[0], !wanted, leaf));
  return binary(static_cast<c::Operator>(condition.value),
                replace_guesses(condition.operands[0], wanted, leaf),
                replace_guesses(condition.operands[1], wanted, leaf));
}

}  // namespace twinparse::workbench::effects
