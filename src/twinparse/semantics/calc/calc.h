#pragma once

// The meaning of calc. A *number* is an unbounded integer or a finite double, which is called a
// *real*. An operation without such a result, like a division by zero, is *undefined* and ends the
// run. The *functions*, such as `sqrt` and `max`, are built in: a program defines only names, with
// `let`.

#include "twinparse/semantics/core/meaning.h"

namespace twinparse::semantics::calc {

const Meaning& meaning();

}  // namespace twinparse::semantics::calc
