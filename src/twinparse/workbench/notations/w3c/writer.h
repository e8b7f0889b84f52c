#pragma once

#include <string>

#include "twinparse/workbench/model/grammar.h"

namespace twinparse::workbench {

/// The rules in W3C's EBNF, with the start's first. Those of a grammar of characters are numbered,
/// which makes them known as W3C's when they are read back. A token without a text stays a name
/// without a rule.
std::string write_w3c(const Grammar& grammar);

}  // namespace twinparse::workbench
