#pragma once

#include <span>

#include "twinparse/workbench/rewriting/draft.h"

namespace twinparse::workbench {

/// The left-corner transform of a cycle whose rules start with a member openly or not at all.
/// `v_after_p` is the rest of a `v` once a `p` has been read at its start, so
///
///     p ::= v | p "(" ")"     v ::= id | p "." id
///
/// gives
///
///     v ::= id v_after_v
///     v_after_v ::= v_after_p | ε
///     v_after_p ::= "(" ")" v_after_p | "." id v_after_v
///
/// which is LL(1), although a `v` must end in a name and a `p` need not. With `loops`, a new rule
/// that only repeats itself is a `{ }`.
void transform_left_corners(Draft& draft, std::span<const SymbolId> members, bool loops);

}  // namespace twinparse::workbench
