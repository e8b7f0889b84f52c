#pragma once

// The meanings of f, d and arith. A *value* is an integer, a Boolean or a *closure*: the body of a
// function with its *environment*, which holds the arguments of the functions round it. *Globals*
// are the values of free names. Only f has *types*, which are checked before a run; in d, an
// operand of the wrong sort is an error when it is reached.

#include "twinparse/semantics/core/meaning.h"

namespace twinparse::semantics::functional {

// These three share an evaluator: d is f without types, and arith is what they have in common.
const Meaning& f_meaning();
const Meaning& d_meaning();
const Meaning& arith_meaning();

}  // namespace twinparse::semantics::functional
