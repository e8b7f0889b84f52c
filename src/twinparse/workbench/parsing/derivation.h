#pragma once

#include "twinparse/workbench/model/grammar.h"

#include <cstdint>
#include <span>
#include <vector>

namespace twinparse::workbench {

/// Nodes that a tree from the general parser or a generator may have. Empty rules can make a tree
/// far larger than its sentence.
inline constexpr std::size_t max_tree_nodes = 20'000'000;

/// Throws LimitExceeded for more than `max_tree_nodes`.
void check_tree_size(std::size_t nodes);

/// A reduction by `rule`, or with `no_rule` a shift of `terminal`.
struct ParserStep {
  SymbolId terminal = end_of_input;
  RuleId rule = no_rule;
};

struct DerivationNode {
  SymbolId symbol = no_symbol;
  RuleId rule = no_rule;          ///< `no_rule` for a terminal
  std::uint32_t size = 1;         ///< the nodes of its subtree, itself included
  std::uint32_t first_token = 0;  ///< it derives the tokens from here
  std::uint32_t end_token = 0;    ///< up to, and not including, this one

  bool operator==(const DerivationNode&) const = default;
};

/// A sentence and its tree over the BNF rules, helpers included, flat and in post-order. A node
/// has one child for each symbol of its rule; a child that is `end_of_input` covers no token.
class Derivation {
 public:
  [[nodiscard]] const Sentence& sentence() const { return sentence_; }
  /// The root is last.
  [[nodiscard]] const std::vector<DerivationNode>& nodes() const { return nodes_; }
  [[nodiscard]] std::size_t root() const { return nodes_.size() - 1; }
  /// The indices of a node's children, from left to right.
  [[nodiscard]] std::vector<std::size_t> children(std::size_t node) const;

  void clear();
  void shift(SymbolId terminal);
  /// Makes the latest subtrees, one for each symbol of the rule, the children of a new node.
  void reduce(const Grammar& grammar, RuleId rule);
  /// Starts afresh and takes the steps from the last to the first.
  void assign_reversed(const Grammar& grammar, std::span<const ParserStep> steps);

  bool operator==(const Derivation&) const = default;

 private:
  Sentence sentence_;
  std::vector<DerivationNode> nodes_;
};

}  // namespace twinparse::workbench
