#pragma once

#include <compare>
#include <map>
#include <set>

#include "twinparse/workbench/parsing/variants.h"

namespace twinparse::workbench {

/// One of the grammar's rules, with a layer in the place of each nonterminal.
struct LayerRule {
  RuleId rule = no_rule;
  std::vector<Part> rhs;

  auto operator<=>(const LayerRule&) const = default;
};

/// Some of the phrases of a nonterminal.
struct Layer {
  SymbolId symbol = no_symbol;
  std::set<LayerRule> rules;
};

/// Parts that are not keys are terminals. The first layer is the start.
using Layers = std::map<Part, Layer>;

/// Drops the useless ones of variants that have no bans, and merges those that derive the same.
/// Nothing is left if the start derives no sentence.
Layers merge_into_layers(const Grammar& grammar, const Variants& variants);

}  // namespace twinparse::workbench
