#pragma once

#include "twinparse/workbench/model/grammar.h"

#include <string>
#include <vector>

namespace twinparse::workbench {

struct BisonText {
  std::string text;
  std::vector<std::string> symbol_tags;  ///< by symbol: what the text, and Bison, call it
};

/// A Bison file without actions: tokens, precedence, the start and the BNF rules.
/// Names that Bison would refuse are changed (`E'` becomes `E_prime`); terminals keep theirs.
BisonText write_bison(const Grammar& grammar);

/// The order in which that file has the rules.
std::vector<RuleId> bison_rule_order(const Grammar& grammar);

}  // namespace twinparse::workbench
