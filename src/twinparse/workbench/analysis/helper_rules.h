#pragma once

#include <span>
#include <string>
#include <vector>

#include "twinparse/workbench/model/grammar.h"

namespace twinparse::workbench {

/// The grammar as a recursive descent sees it: `{a}` is `H: %empty | a H`, so that a loop is not
/// mistaken for left recursion. Symbols keep their numbers.
Grammar top_down_form(const Grammar& grammar);

/// `symbols` with each helper turned back into the brackets that its rules amount to. A helper may
/// refer to itself only at either end of a rule, and no two may refer to each other.
Expression unfold_helpers(const Grammar& grammar, std::span<const SymbolId> symbols);

/// One way through a rule or a bracket, as EBNF. A loop's rule shows one round of it.
std::string describe_alternative(const Grammar& grammar, RuleId rule);

}  // namespace twinparse::workbench
