#include "twinparse/workbench/lr/item_sets.h"

#include <algorithm>
#include <array>
#include <map>

#include "twinparse/workbench/model/first_follow.h"

namespace twinparse::workbench {
namespace {

class CoreBuilder {
 public:
  explicit CoreBuilder(const Grammar& grammar)
      : grammar_(grammar), rules_(productive_rules(grammar)), moved_(grammar.symbol_count()) {}

  ItemSets run() && {
    state_with({{grammar_.rule_count() - 1, 0}});
    for (StateId id = 0; id < states_.size(); ++id) {
      close_items(grammar_, rules_, states_[id].items);
      add_transitions(id);
    }
    return std::move(states_);
  }

 private:
  StateId state_with(const std::vector<Item>& kernel) {
    std::vector<std::pair<RuleId, std::uint32_t>> key;
    for (const Item item : kernel) key.emplace_back(item.rule, item.dot);
    std::ranges::sort(key);
    const auto [entry, is_new] =
        by_kernel_.try_emplace(std::move(key), static_cast<StateId>(states_.size()));
    if (is_new) states_.push_back({kernel, kernel.size()});
    return entry->second;
  }

  void add_transitions(StateId id) {
    std::vector<Transition> transitions;
    for (const Item item : states_[id].items) {
      const SymbolId symbol = next_symbol(grammar_, item);
      if (symbol == no_symbol) continue;
      if (moved_[symbol].empty()) transitions.push_back({symbol});
      moved_[symbol].push_back({item.rule, item.dot + 1});
    }
    for (Transition& transition : transitions) {
      transition.target = state_with(moved_[transition.symbol]);
      moved_[transition.symbol].clear();
    }
    states_[id].transitions = std::move(transitions);
  }

  const Grammar& grammar_;
  std::vector<std::vector<RuleId>> rules_;
  std::vector<std::vector<Item>> moved_;  // by symbol: the kernel that it leads to
  std::map<std::vector<std::pair<RuleId, std::uint32_t>>, StateId> by_kernel_;
  ItemSets states_;
};

}  // namespace

std::string_view name_of(LrMethod method) {
  constexpr std::array names{"LR(0)", "SLR(1)", "LALR(1)", "LR(1)"};
  return names.at(static_cast<std::size_t>(method));
}

std::vector<std::vector<RuleId>> productive_rules(const Grammar& grammar) {
  const SymbolSet productive = productive_symbols(grammar);
  std::vector<std::vector<RuleId>> rules(grammar.symbol_count());
  for (RuleId id = 0; id < grammar.rule_count(); ++id) {
    const Rule& rule = grammar.rule(id);
    if (std::ranges::all_of(rule.rhs, [&](SymbolId part) { return productive.contains(part); })) {
      rules[rule.lhs].push_back(id);
    }
  }
  return rules;
}

void close_items(const Grammar& grammar, const std::vector<std::vector<RuleId>>& rules,
                 std::vector<Item>& items) {
  SymbolSet opened(grammar.symbol_count());
  for (std::size_t i = 0; i < items.size(); ++i) {
    const SymbolId symbol = next_symbol(grammar, items[i]);
    if (symbol == no_symbol || !opened.insert(symbol)) continue;
    for (const RuleId rule : rules[symbol]) items.push_back({rule, 0});
  }
}

ItemSets build_item_sets(const Grammar& grammar) { return CoreBuilder(grammar).run(); }

SymbolSet contested_tokens(const Grammar& grammar, const ItemSet& state) {
  SymbolSet taken(grammar.symbol_count());
  SymbolSet contested(grammar.symbol_count());
  for (const Transition& transition : state.transitions) taken.insert(transition.symbol);
  for (std::size_t i = 0; i < state.items.size(); ++i) {
    if (next_symbol(grammar, state.items[i]) != no_symbol) continue;
    for (const SymbolId token : state.lookaheads[i].members()) {
      if (!taken.insert(token)) contested.insert(token);
    }
  }
  return contested;
}

}  // namespace twinparse::workbench
