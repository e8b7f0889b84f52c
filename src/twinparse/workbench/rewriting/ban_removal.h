#pragma once

#include "twinparse/workbench/parsing/variants.h"

namespace twinparse::workbench {

/// The same derivations as a plain grammar, without bans. A variant is split by the token that
/// follows it: before `*`, an expression cannot be a sum, nor end in a `let`. Where that token
/// belongs to a further nonterminal, this is split by the token that it starts with.
Variants remove_bans(const Grammar& grammar, const Variants& variants);

}  // namespace twinparse::workbench
