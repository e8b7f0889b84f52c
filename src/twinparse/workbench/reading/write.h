#pragma once

#include <string>

#include "twinparse/workbench/model/grammar.h"

namespace twinparse::workbench {

/// The rules as a Bison file without actions, with their tokens and precedence.
std::string to_bison(const Grammar& grammar);

/// The rules as EBNF in the quoted style. Throws `GrammarError` if the grammar has precedence or
/// `error` rules, which EBNF cannot state: `rewrite_grammar` removes those first.
/// A grammar of characters is written in W3C's EBNF, since the quoted style would skip blanks.
std::string to_ebnf(const Grammar& grammar);

}  // namespace twinparse::workbench
