#pragma once

#include <cstdint>
#include <vector>

#include "twinparse/workbench/model/grammar.h"

namespace twinparse::workbench {

/// A nonterminal that can come first in a rule, because all before it can be empty.
struct LeftCorner {
  RuleId rule = no_rule;
  std::uint32_t position = 0;  ///< Above 0, the corner is hidden behind nullable symbols.
};

/// Each corner's rule belongs to the symbol of the corner before it, and the first to the last's.
using LeftCycle = std::vector<LeftCorner>;

/// Which nonterminals can start with themselves. Keeps a reference to the grammar.
class LeftRecursion {
 public:
  LeftRecursion(const Grammar& grammar, const SymbolSet& nullable);

  /// The largest sets whose members can each start with every member, in the order of their rules.
  const std::vector<std::vector<SymbolId>>& groups() const { return groups_; }

  bool is_recursive(SymbolId symbol) const { return group_of_[symbol] != no_group; }

  /// Whether one of the user's own nonterminals is on a cycle with `symbol`. A loop whose body
  /// can be empty is recursive, but not to the user's eye.
  bool is_visibly_recursive(SymbolId symbol) const;

  /// The corners of a rule that can lead back to the rule's own nonterminal.
  std::vector<LeftCorner> recursive_corners(RuleId rule) const;

  /// Short cycles that between them pass each of the user's left-recursive nonterminals.
  std::vector<LeftCycle> cycles() const;

  /// A symbol ranks above all that it can start with, except the members of its own group.
  std::uint32_t rank(SymbolId symbol) const { return rank_[symbol]; }

 private:
  static constexpr std::size_t no_group = SIZE_MAX;

  SymbolId symbol_at(LeftCorner corner) const;
  void add_component(std::vector<SymbolId> members, std::uint32_t rank);
  LeftCycle shortest_cycle(SymbolId symbol) const;

  const Grammar& grammar_;
  std::vector<std::vector<LeftCorner>> corners_;  // by rule
  std::vector<std::vector<SymbolId>> successors_;
  std::vector<std::vector<SymbolId>> groups_;
  std::vector<std::size_t> group_of_;
  std::vector<std::uint32_t> rank_;
};

}  // namespace twinparse::workbench
