#pragma once

#include "twinparse/workbench/model/grammar.h"

namespace twinparse::workbench {

/// The same symbols and rules under the same numbers, as plain BNF. Each helper is an ordinary
/// nonterminal with a name of its own, such as `args_list`, and keeps its `owner`.
Grammar with_named_helpers(const Grammar& grammar);

/// `with_named_helpers`, and a new start whose one rule, `S' ::= S`, is the last.
Grammar augmented(const Grammar& grammar);

}  // namespace twinparse::workbench
