#include <algorithm>
#include <map>
#include <set>
#include <span>

#include "twinparse/workbench/lr/item_sets.h"
#include "twinparse/workbench/model/first_follow.h"

namespace twinparse::workbench {
namespace {

using TokenSets = std::vector<SymbolSet>;

Lookaheads productive_lookaheads(const Grammar& grammar) {
  Grammar productive = grammar.without_rules();
  for (const std::vector<RuleId>& rules : productive_rules(grammar)) {
    for (const RuleId id : rules) {
      productive.add_rule(grammar.rule(id).lhs, Expression::sequence_of(grammar.rule(id).rhs));
    }
  }
  return compute_lookaheads(productive);
}

/// LR(0) and SLR(1): a rule has the same look-aheads in every state.
ItemSets with_fixed_lookaheads(const Grammar& grammar, ItemSets states, LrMethod method) {
  const TokenSets follow = productive_lookaheads(grammar).follow;
  SymbolSet all(grammar.symbol_count());
  all.insert(end_of_input);
  for (const Rule& rule : grammar.rules()) {
    for (const SymbolId symbol : rule.rhs) {
      if (grammar.is_terminal(symbol)) all.insert(symbol);
    }
  }
  for (ItemSet& state : states) {
    for (const Item item : state.items) {
      const SymbolId lhs = grammar.rule(item.rule).lhs;
      SymbolSet& tokens = state.lookaheads.emplace_back();
      if (next_symbol(grammar, item) != no_symbol) continue;
      tokens = method == LrMethod::lr0 && lhs != grammar.start() ? all : follow[lhs];
    }
  }
  return states;
}

/// Passes look-aheads from a kernel to its closure, and on to the kernels that follow. From
/// `A ::= x • B y` with look-aheads L, the rules of B get FIRST(y), and L if y can be empty.
class LookaheadFlow {
 public:
  LookaheadFlow(const Grammar& grammar, const ItemSets& cores)
      : grammar_(grammar),
        cores_(cores),
        sets_(productive_lookaheads(grammar)),
        none_(grammar.symbol_count()),
        of_symbol_(grammar.symbol_count()),
        transition_on_(grammar.symbol_count()) {}

  TokenSets empty_kernel(StateId core) const { return TokenSets(cores_[core].kernel_size, none_); }

  TokenSets first_kernel() const {
    TokenSets kernel = empty_kernel(0);
    kernel.front().insert(end_of_input);
    return kernel;
  }

  /// The look-aheads of all of a state's items.
  TokenSets close(StateId core, TokenSets kernel) {
    const ItemSet& state = cores_[core];
    std::vector<std::size_t> openers;
    for (std::size_t i = 0; i < state.items.size(); ++i) {
      const SymbolId symbol = next_symbol(grammar_, state.items[i]);
      if (symbol == no_symbol || grammar_.is_terminal(symbol)) continue;
      of_symbol_[symbol] = none_;
      openers.push_back(i);
    }
    std::erase_if(openers, [&](std::size_t i) { return !pass_first(state.items[i]); });
    for (bool has_grown = true; has_grown;) {
      has_grown = false;
      for (const std::size_t i : openers) {
        const Item item = state.items[i];
        const SymbolSet& own = i < kernel.size() ? kernel[i] : of_rule(item);
        has_grown |= of_symbol_[next_symbol(grammar_, item)].insert_all(own);
      }
    }
    for (const Item item : std::span(state.items).subspan(state.kernel_size)) {
      kernel.push_back(of_rule(item));
    }
    return kernel;
  }

  /// Calls `move(item, transition, place in the target's kernel)` for each unfinished item.
  template <class Move>
  void for_each_move(StateId core, Move move) {
    const ItemSet& state = cores_[core];
    for (std::size_t i = 0; i < state.transitions.size(); ++i) {
      transition_on_[state.transitions[i].symbol] = i;
    }
    for (std::size_t i = 0; i < state.items.size(); ++i) {
      const Item item = state.items[i];
      const SymbolId symbol = next_symbol(grammar_, item);
      if (symbol == no_symbol) continue;
      const std::vector<Item>& next =
          cores_[state.transitions[transition_on_[symbol]].target].items;
      const auto place = std::ranges::find(next, Item{item.rule, item.dot + 1}) - next.begin();
      move(i, transition_on_[symbol], static_cast<std::size_t>(place));
    }
  }

 private:
  const SymbolSet& of_rule(Item item) const { return of_symbol_[grammar_.rule(item.rule).lhs]; }

  /// Returns whether all after the next symbol can be empty.
  bool pass_first(Item item) {
    const std::span<const SymbolId> rhs = grammar_.rule(item.rule).rhs;
    return std::ranges::all_of(rhs.subspan(item.dot + 1), [&](SymbolId symbol) {
      of_symbol_[rhs[item.dot]].insert_all(sets_.first[symbol]);
      return sets_.nullable.contains(symbol);
    });
  }

  const Grammar& grammar_;
  const ItemSets& cores_;
  Lookaheads sets_;
  SymbolSet none_;
  TokenSets of_symbol_;  // in the state at hand, all rules of a nonterminal have the same
  std::vector<std::size_t> transition_on_;
};

ItemSets with_merged_lookaheads(const Grammar& grammar, const ItemSets& cores) {
  LookaheadFlow flow(grammar, cores);
  ItemSets states = cores;
  std::vector<TokenSets> kernels{flow.first_kernel()};
  for (StateId id = 1; id < cores.size(); ++id) kernels.push_back(flow.empty_kernel(id));
  std::set<StateId> stale{0};
  // In sweeps, so that a state gathers from all before it, and passes that on at once.
  for (StateId id = 0; !stale.empty();) {
    const auto next = stale.lower_bound(id);
    id = stale.extract(next == stale.end() ? stale.begin() : next).value();
    ItemSet& state = states[id];
    state.lookaheads = flow.close(id, kernels[id]);
    flow.for_each_move(id, [&](std::size_t item, std::size_t transition, std::size_t place) {
      const StateId target = state.transitions[transition].target;
      if (kernels[target][place].insert_all(state.lookaheads[item])) stale.insert(target);
    });
  }
  return states;
}

class CanonicalBuilder {
 public:
  CanonicalBuilder(const Grammar& grammar, const ItemSets& cores)
      : cores_(cores), flow_(grammar, cores), item_size_(1 + grammar.symbol_count() / 64) {}

  std::optional<ItemSets> run(std::size_t max_size) && {
    state_with(0, flow_.first_kernel());
    for (StateId id = 0; id < states_.size(); ++id) {
      if (size_ > max_size) return std::nullopt;
      finish(id);
    }
    return std::move(states_);
  }

 private:
  StateId state_with(StateId core, TokenSets kernel) {
    std::vector<SymbolId> key{core};
    for (const SymbolSet& tokens : kernel) {
      std::ranges::copy(tokens.members(), std::back_inserter(key));
      key.push_back(no_symbol);
    }
    size_ += key.size();
    const auto [entry, is_new] =
        by_kernel_.try_emplace(std::move(key), static_cast<StateId>(states_.size()));
    if (is_new) {
      states_.push_back({.lookaheads = std::move(kernel)});
      core_of_.push_back(core);
    }
    return entry->second;
  }

  void finish(StateId id) {
    const StateId core = core_of_[id];
    ItemSet state = cores_[core];
    state.lookaheads = flow_.close(core, std::move(states_[id].lookaheads));
    size_ += state.items.size() * item_size_;
    std::vector<TokenSets> kernels;
    for (const Transition& move : state.transitions) {
      kernels.push_back(flow_.empty_kernel(move.target));
    }
    flow_.for_each_move(core, [&](std::size_t item, std::size_t transition, std::size_t place) {
      kernels[transition][place] = state.lookaheads[item];
    });
    for (std::size_t i = 0; i < kernels.size(); ++i) {
      StateId& target = state.transitions[i].target;
      target = state_with(target, std::move(kernels[i]));
    }
    states_[id] = std::move(state);
  }

  const ItemSets& cores_;
  LookaheadFlow flow_;
  std::size_t item_size_;  // an item's set takes more room in a grammar with many symbols
  std::size_t size_ = 0;
  ItemSets states_;
  std::vector<StateId> core_of_;
  std::map<std::vector<SymbolId>, StateId> by_kernel_;
};

}  // namespace

std::optional<ItemSets> with_lookaheads(const Grammar& grammar, const ItemSets& cores,
                                        LrMethod method, std::size_t max_size) {
  if (method == LrMethod::lr1) return CanonicalBuilder(grammar, cores).run(max_size);
  if (method == LrMethod::lalr1) return with_merged_lookaheads(grammar, cores);
  return with_fixed_lookaheads(grammar, cores, method);
}

}  // namespace twinparse::workbench
