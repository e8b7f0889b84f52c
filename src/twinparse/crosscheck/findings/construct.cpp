#include "twinparse/crosscheck/findings/construct.h"

namespace twinparse::crosscheck {

Construct::Construct(const Parsed& parsed, const Marks& marks) : is_whole_(marks.is_whole) {
  for (std::size_t end = marks.top + 1; end > first_below(parsed.tree, marks.top);) {
    const std::size_t index = end - 1;
    if (index == marks.culprits.front()) culprit_ = nodes_.size();
    nodes_.push_back(marks.is_marked[index] ? node_at(parsed, index) : Node());
    end = marks.is_marked[index] ? index : first_below(parsed.tree, index);
  }
}

Construct::Node Construct::node_at(const Parsed& parsed, std::size_t index) {
  const DerivationNode& node = parsed.tree.nodes()[index];
  if (node.rule != no_rule || range_of(node).size() == 0) return {node.rule};
  return {.word = parsed.input[node.first_token]};
}

std::optional<std::size_t> Construct::match(const Parsed& parsed, std::size_t top) const {
  std::size_t found = top;
  std::size_t end = top + 1;
  for (std::size_t i = 0; i < nodes_.size(); ++i) {
    const std::size_t index = end - 1;
    if (!nodes_[i].is_any() && nodes_[i] != node_at(parsed, index)) return std::nullopt;
    if (i == culprit_) found = index;
    end = nodes_[i].is_any() ? first_below(parsed.tree, index) : index;
  }
  return found;
}

std::optional<std::size_t> Construct::find(const Parsed& parsed) const {
  if (is_whole_) return match(parsed, parsed.tree.root());
  for (std::size_t top = 0; top < parsed.tree.nodes().size(); ++top) {
    if (const std::optional<std::size_t> found = match(parsed, top)) return found;
  }
  return std::nullopt;
}

std::vector<std::size_t> Construct::culprits_in(const Parsed& parsed) const {
  std::vector<std::size_t> found;
  for (std::size_t index = 0; index < parsed.tree.nodes().size(); ++index) {
    if (node_at(parsed, index) == nodes_[culprit_]) found.push_back(index);
  }
  return found;
}

}  // namespace twinparse::crosscheck
