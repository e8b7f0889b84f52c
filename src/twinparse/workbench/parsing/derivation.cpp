#include "twinparse/workbench/parsing/derivation.h"

#include <fmt/core.h>

#include <algorithm>

#include "twinparse/syntax/stated_limits.h"

namespace twinparse::workbench {

void check_tree_size(std::size_t nodes) {
  if (nodes > max_tree_nodes) {
    throw LimitExceeded(fmt::format("the tree passes the limit of {} nodes", max_tree_nodes));
  }
}

std::vector<std::size_t> Derivation::children(std::size_t node) const {
  std::vector<std::size_t> result;
  const std::size_t first = node + 1 - nodes_[node].size;
  for (std::size_t end = node; end != first; end -= nodes_[end - 1].size) result.push_back(end - 1);
  std::ranges::reverse(result);
  return result;
}

void Derivation::clear() {
  sentence_.clear();
  nodes_.clear();
}

void Derivation::shift(SymbolId terminal) {
  const auto first = static_cast<std::uint32_t>(sentence_.size());
  if (terminal != end_of_input) sentence_.push_back(terminal);
  nodes_.push_back({terminal, no_rule, 1, first, static_cast<std::uint32_t>(sentence_.size())});
}

void Derivation::reduce(const Grammar& grammar, RuleId rule) {
  const auto end = static_cast<std::uint32_t>(sentence_.size());
  DerivationNode node{grammar.rule(rule).lhs, rule, 1, end, end};
  for (std::size_t left = grammar.rule(rule).rhs.size(); left > 0; --left) {
    const DerivationNode& child = nodes_[nodes_.size() - node.size];
    node.first_token = child.first_token;
    node.size += child.size;
  }
  nodes_.push_back(node);
}

void Derivation::assign_reversed(const Grammar& grammar, std::span<const ParserStep> steps) {
  clear();
  nodes_.reserve(steps.size());
  for (auto step = steps.rbegin(); step != steps.rend(); ++step) {
    if (step->rule == no_rule) {
      shift(step->terminal);
    } else {
      reduce(grammar, step->rule);
    }
  }
}

}  // namespace twinparse::workbench
