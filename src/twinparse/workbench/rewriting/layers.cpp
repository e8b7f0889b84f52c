#include "twinparse/workbench/rewriting/layers.h"

#include <algorithm>

namespace twinparse::workbench {
namespace {

/// By part.
using RulesByPart = std::vector<std::vector<LayerRule>>;

RulesByPart productive_rules(const Grammar& grammar, const Variants& variants) {
  std::vector<bool> is_productive(grammar.symbol_count(), true);
  is_productive.resize(variants.symbol_of.size());
  const auto derives = [&](const Production& production) {
    return std::ranges::all_of(production.rhs, [&](Part part) { return is_productive[part]; });
  };
  // Backwards, since most parts are made after those that use them.
  for (bool has_grown = true; has_grown;) {
    has_grown = false;
    for (auto next = variants.productions.rbegin(); next != variants.productions.rend(); ++next) {
      if (is_productive[next->lhs] || !derives(*next)) continue;
      is_productive[next->lhs] = true;
      has_grown = true;
    }
  }
  RulesByPart rules(variants.symbol_of.size());
  for (const Production& production : variants.productions) {
    if (derives(production)) rules[production.lhs].push_back({production.rule, production.rhs});
  }
  return rules;
}

std::set<LayerRule> renamed(const std::vector<LayerRule>& rules, const std::vector<Part>& names) {
  std::set<LayerRule> result;
  for (LayerRule rule : rules) {
    for (Part& part : rule.rhs) part = names[part];
    result.insert(std::move(rule));
  }
  return result;
}

/// By part, the first that derives the same. As in minimising a finite automaton, the variants of
/// a nonterminal count as one until their rules tell them apart.
std::vector<Part> find_leaders(const Grammar& grammar, const Variants& variants,
                               const RulesByPart& rules) {
  std::vector<Part> leaders = variants.symbol_of;
  while (true) {
    std::map<std::pair<Part, std::set<LayerRule>>, Part> firsts;
    std::vector<Part> finer = leaders;
    for (Part part = grammar.symbol_count(); part < leaders.size(); ++part) {
      finer[part] =
          firsts.try_emplace({leaders[part], renamed(rules[part], leaders)}, part).first->second;
    }
    if (finer == leaders) return leaders;
    leaders = std::move(finer);
  }
}

}  // namespace

Layers merge_into_layers(const Grammar& grammar, const Variants& variants) {
  const RulesByPart rules = productive_rules(grammar, variants);
  const std::vector<Part> leaders = find_leaders(grammar, variants, rules);
  Layers layers;
  for (std::vector<Part> pending{variants.start}; !pending.empty();) {
    const Part part = pending.back();
    pending.pop_back();
    if (rules[part].empty() || layers.contains(part)) continue;
    const Layer& layer = layers[part] = {variants.symbol_of[part], renamed(rules[part], leaders)};
    for (const LayerRule& rule : layer.rules) {
      pending.insert(pending.end(), rule.rhs.begin(), rule.rhs.end());
    }
  }
  return layers;
}

}  // namespace twinparse::workbench
