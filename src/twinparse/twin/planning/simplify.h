#pragma once

#include "twinparse/twin/plan/plan.h"

namespace twinparse::twin {

/// Says each thing once: merges branches that do the same, moves a shared ending behind its choice,
/// drops choices that choose nothing, and lets all binary operators share one branch. `members` are
/// the symbols of the block's function. The block does what it did before.
void simplify(Block& block, const Grammar& grammar, const Symbols& members);

/// Drops a test that an earlier branch has settled, as in `else if (at(a) && !ahead(1, b))` after
/// `if (at(a) && ahead(1, b))`. The branches then overlap, so nothing may reorder them afterwards.
void drop_settled_tests(Block& block);

}  // namespace twinparse::twin
