#pragma once

#include <span>
#include <vector>

#include "twinparse/syntax/tree.h"
#include "twinparse/workbench/model/grammar.h"

namespace twinparse::workbench {

/// Makes concrete trees readable. A node with no token vanishes, a node with one child is that
/// child, and a recursive list is flat:
///
///     (call f "(" (args (args (args (e a)) , (e b)) , (e c)) (comma) ")")
///     (call f "(" (args a , b , c) ")")
///
/// A *list rule* starts or ends with its own nonterminal, and has no terminal but `,` and `;`.
class Compactor {
 public:
  explicit Compactor(const Grammar& grammar);

  /// `rules` has the rule of each inner node of `tree`, in the order of the nodes.
  Tree compact(const Tree& tree, std::span<const RuleId> rules) const;

 private:
  std::vector<bool> find_list_parts(const Tree& tree, std::span<const RuleId> rules) const;

  const Grammar& grammar_;
  std::vector<bool> is_list_rule_;
  /// By symbol: whether all of its recursive rules are list rules. Then any of its nodes belongs to
  /// the list above it. In `e: e ',' e | e '+' e` only the nodes of the first rule do.
  std::vector<bool> is_pure_list_;
};

}  // namespace twinparse::workbench
