#include "twinparse/workbench/rewriting/layering.h"

#include <algorithm>
#include <cctype>
#include <utility>

#include "twinparse/workbench/analysis/helper_rules.h"
#include "twinparse/workbench/model/first_follow.h"
#include "twinparse/workbench/rewriting/ban_removal.h"
#include "twinparse/workbench/rewriting/draft.h"
#include "twinparse/workbench/rewriting/layers.h"

namespace twinparse::workbench {
namespace {

/// The layers of one nonterminal, from the widest to the narrowest.
using Family = std::vector<Part>;

/// Turns layers into rules that a person would write.
class LayerWriter {
 public:
  LayerWriter(const Grammar& grammar, Layers layers)
      : grammar_(grammar),
        nullable_(nullable_symbols(grammar)),
        layers_(std::move(layers)),
        draft_(grammar) {}

  Grammar write() && {
    for (const auto& [part, layer] : layers_) ++layer_counts_[layer.symbol];
    std::map<SymbolId, Family> families;
    for (const auto& [part, layer] : layers_) {
      if (!goes_unnamed(part)) families[layer.symbol].push_back(part);
    }
    for (auto& [symbol, family] : families) {
      std::ranges::stable_sort(family, std::greater(), [&](Part part) { return width_of(part); });
      nest(family);
      share_common_rules(family);
      name(symbol, family);
    }
    write_rules();
    return draft_.finish();
  }

 private:
  bool is_start(Part part) const { return part == layers_.begin()->first; }

  std::size_t width_of(Part part) const {
    return is_start(part) ? SIZE_MAX : layers_.at(part).rules.size();
  }

  /// Brackets stay brackets where precedence has not touched them. What is left of an optional
  /// part, when it must be there or cannot be, is written in its place.
  bool goes_unnamed(Part part) const {
    const Layer& layer = layers_.at(part);
    const bool has_one_rule = layer.rules.size() == 1;
    if (grammar_.is_helper(layer.symbol)) {
      return has_one_rule || (layer_counts_.at(layer.symbol) == 1 &&
                              layer_counts_.at(grammar_.visible(layer.symbol)) == 1);
    }
    const auto keeps_name = [&](SymbolId symbol) {
      return !grammar_.is_helper(symbol) && !nullable_.contains(symbol);
    };
    return has_one_rule && !is_start(part) && nullable_.contains(layer.symbol) &&
           grammar_.rules_of(layer.symbol).size() > 1 &&
           std::ranges::all_of(grammar_.rule(layer.rules.begin()->rule).rhs, keeps_name);
  }

  /// Where a layer has all the rules of a narrower one, it names that one in their place.
  void nest(const Family& family) {
    for (auto wide = family.begin(); wide != family.end(); ++wide) {
      std::set<LayerRule>& rules = layers_[*wide].rules;
      for (const Part narrow : std::span(wide + 1, family.end())) {
        if (!std::ranges::includes(rules, layers_[narrow].rules)) continue;
        for (const LayerRule& rule : layers_[narrow].rules) rules.erase(rule);
        rules.insert({no_rule, {narrow}});
      }
    }
  }

  /// Rules that several layers still have in common become a layer of their own.
  void share_common_rules(Family& family) {
    std::map<LayerRule, Family> holders;
    for (const Part part : family) {
      for (const LayerRule& rule : layers_[part].rules) holders[rule].push_back(part);
    }
    std::map<Family, std::set<LayerRule>> common;
    for (const auto& [rule, parts] : holders) common[parts].insert(rule);
    for (const auto& [parts, rules] : common) {
      if (parts.size() < 2 || rules.size() < 2) continue;
      family.push_back(layers_.rbegin()->first + 1);
      layers_[family.back()] = {layers_[family.front()].symbol, rules};
      for (const Part part : parts) {
        for (const LayerRule& rule : rules) layers_[part].rules.erase(rule);
        layers_[part].rules.insert({no_rule, {family.back()}});
      }
    }
  }

  /// Whether two layers are forms of one level.
  bool share_a_rule(Part a, Part b) const {
    const std::set<LayerRule>& others = layers_.at(b).rules;
    return std::ranges::any_of(layers_.at(a).rules, [&](const LayerRule& own) {
      return own.rule != no_rule && std::ranges::count(others, own.rule, &LayerRule::rule) > 0;
    });
  }

  SymbolId add_numbered(SymbolId origin, const std::string& word) {
    const int number = ++numbers_taken_[{origin, word}];
    const auto last = static_cast<unsigned char>(draft_.symbols().name(origin).back());
    const std::string separator = word.empty() && std::isdigit(last) != 0 ? "_" : "";
    const bool is_implied = !word.empty() && number == 1;
    return draft_.add_beside(origin, word + separator + (is_implied ? "" : std::to_string(number)));
  }

  void name(SymbolId symbol, const Family& family) {
    bool is_first = true;
    for (const Part part : family) {
      if (grammar_.is_helper(symbol))
        names_[part] = add_numbered(grammar_.visible(symbol), "_part");
      if (names_.contains(part)) continue;
      names_[part] = std::exchange(is_first, false) ? symbol : add_numbered(symbol, "");
      for (const Part other : family) {
        if (names_.contains(other) || !share_a_rule(part, other)) continue;
        names_[other] = add_numbered(names_[part], "_closed");
      }
    }
  }

  void write_rules() {
    Grammar plain = draft_.symbols();
    for (const auto& [part, layer] : layers_) {
      if (names_.contains(part)) continue;
      names_[part] = plain.add_symbol({.kind = SymbolKind::helper, .owner = grammar_.start()});
    }
    for (const auto& [part, layer] : layers_) {
      for (LayerRule rule : layer.rules) {
        for (Part& inner : rule.rhs) inner = layers_.contains(inner) ? names_[inner] : inner;
        plain.add_rule(names_[part], Expression::sequence_of(rule.rhs));
      }
    }
    for (const SymbolId symbol : draft_.nonterminals()) draft_.rows(symbol).clear();
    for (const Rule& rule : plain.rules()) {
      if (plain.is_helper(rule.lhs)) continue;
      draft_.rows(rule.lhs).push_back(unfold_helpers(plain, rule.rhs).items);
    }
  }

  const Grammar& grammar_;
  SymbolSet nullable_;
  Layers layers_;
  Draft draft_;
  std::map<SymbolId, std::size_t> layer_counts_;
  std::map<Part, SymbolId> names_;
  std::map<std::pair<SymbolId, std::string>, int> numbers_taken_;
};

}  // namespace

std::optional<Grammar> layer(const Grammar& grammar, const Automaton& automaton,
                             bool keeps_conflicts) {
  const Variants variants = variants_of_automaton(grammar, automaton, keeps_conflicts);
  Layers layers = merge_into_layers(grammar, remove_bans(grammar, variants));
  if (layers.empty()) return std::nullopt;
  return LayerWriter(grammar, std::move(layers)).write();
}

}  // namespace twinparse::workbench
