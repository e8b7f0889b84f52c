#pragma once

// The meaning of Pascal. The *type checker* keeps integers and Booleans apart. The *compiler* then
// turns the tree into *bytecode*, which the *machine* runs. The machine's *registers* hold the
// variables, the constants and scratch values, so `s := s + i` is one instruction. A Boolean is
// never stored: a condition is a chain of jumps.

#include "twinparse/semantics/core/meaning.h"

namespace twinparse::semantics::pascal {

const Meaning& meaning();

}  // namespace twinparse::semantics::pascal
