#pragma once

// The LR constructions of the textbooks, on the rules as written. An *item* is a rule with a dot
// that says how much of it has been read. A state of an LR parser is a set of items: its *kernel*,
// the items whose dot has just moved, and their *closure*, the rules of each nonterminal that
// stands after a dot. An item's *look-aheads* are the tokens before which its rule may be reduced.
// The four methods differ only in those: LR(0) takes every token, SLR(1) the rule's FOLLOW,
// canonical LR(1) splits states until they are exact, and LALR(1) joins the exact ones of all
// states with equal items. A *class* is the set of grammars for which a method's table has no
// conflict.

#include <cstdint>
#include <optional>
#include <vector>

#include "twinparse/workbench/model/automaton.h"

namespace twinparse::workbench {

enum class LrMethod : std::uint8_t { lr0, slr1, lalr1, lr1 };

/// `LR(0)`, `SLR(1)`, `LALR(1)` or `LR(1)`.
std::string_view name_of(LrMethod method);

/// Whether Bison builds LALR(1) for the grammar, as it does unless `lr.type` says otherwise.
inline bool merges_states(const Grammar& grammar) {
  const std::string& type = grammar.bison_settings().lr_type;
  return type.empty() || type == "lalr";
}

struct Transition {
  SymbolId symbol = no_symbol;
  StateId target = 0;
};

struct ItemSet {
  std::vector<Item> items{};  ///< The kernel comes first.
  std::size_t kernel_size = 0;
  std::vector<Transition> transitions{};  ///< In the order in which the items name their symbols.
  /// By item. LR(0) and SLR(1) fill in only those of finished items.
  std::vector<SymbolSet> lookaheads{};
};

/// The states, numbered as the textbooks do: breadth first, from 0.
using ItemSets = std::vector<ItemSet>;

/// The symbol after the dot, or `no_symbol` if the item is finished.
inline SymbolId next_symbol(const Grammar& grammar, Item item) {
  const std::vector<SymbolId>& rhs = grammar.rule(item.rule).rhs;
  return item.dot < rhs.size() ? rhs[item.dot] : no_symbol;
}

/// By nonterminal, its rules that derive some string. Like Bison, the constructions use only these.
std::vector<std::vector<RuleId>> productive_rules(const Grammar& grammar);

/// Appends the closure to a kernel. `rules` are the `productive_rules`.
void close_items(const Grammar& grammar, const std::vector<std::vector<RuleId>>& rules,
                 std::vector<Item>& items);

/// The LR(0) states of an `augmented` grammar, without look-aheads.
ItemSets build_item_sets(const Grammar& grammar);

/// The states of a method, from those of `build_item_sets`. Canonical LR(1) can have millions, and
/// gives nothing once they hold more than `max_size` items and look-aheads.
std::optional<ItemSets> with_lookaheads(const Grammar& grammar, const ItemSets& cores,
                                        LrMethod method, std::size_t max_size);

/// The tokens on which a state has more than one action.
SymbolSet contested_tokens(const Grammar& grammar, const ItemSet& state);

}  // namespace twinparse::workbench
