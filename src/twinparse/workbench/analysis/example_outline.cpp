#include "twinparse/workbench/analysis/example_outline.h"

#include <algorithm>

#include "twinparse/workbench/analysis/nested_item.h"
#include "twinparse/workbench/model/describe.h"

namespace twinparse::workbench {
namespace {

/// An example's tree. Each move makes one node, which has the move's index.
class ExampleTree {
 public:
  ExampleTree(const Grammar& grammar, const ConflictExample& example)
      : grammar_(grammar), moves_(example.moves), nodes_(moves_.size()) {
    link_nodes();
    const std::size_t deciding = example.deciding_move;
    if (example.reduction != no_rule) {
      mark(deciding, static_cast<std::uint32_t>(nodes_[deciding].children.size()));
    }
    const auto shift =
        std::find(moves_.begin() + static_cast<std::ptrdiff_t>(deciding), moves_.end(), no_rule);
    if (shift != moves_.end()) {
      const Node& token = nodes_[static_cast<std::size_t>(shift - moves_.begin())];
      mark(token.parent, token.position);
    } else if (example.reduction == no_rule) {
      mark(root(), static_cast<std::uint32_t>(nodes_.back().children.size()));
    }
  }

  std::vector<OutlineStep> outline() const {
    std::vector<OutlineStep> steps;
    std::vector<std::pair<std::size_t, std::size_t>> pending{{root(), 0}};
    while (!pending.empty()) {
      auto [index, depth] = pending.back();
      pending.pop_back();
      const Node& node = nodes_[index];
      if (moves_[index] == no_rule) continue;
      if (!is_helper(index)) {
        steps.push_back({node.dotted.empty() ? describe_rule(grammar_, moves_[index]) : node.dotted,
                         depth++, node.leads_to_place, !node.dotted.empty(), index == fork_});
      }
      for (auto child = node.children.rbegin(); child != node.children.rend(); ++child) {
        pending.emplace_back(*child, depth);
      }
    }
    return steps;
  }

 private:
  struct Node {
    std::size_t parent = 0;
    std::uint32_t position = 0;  // among its parent's children
    std::vector<std::size_t> children{};
    std::string dotted{};
    bool leads_to_place = false;
  };

  std::size_t root() const { return nodes_.size() - 1; }
  SymbolId symbol_of(std::size_t index) const { return grammar_.rule(moves_[index]).lhs; }
  bool is_helper(std::size_t index) const { return grammar_.is_helper(symbol_of(index)); }

  void link_nodes() {
    std::vector<std::size_t> stack;
    for (std::size_t index = 0; index < moves_.size(); ++index) {
      const std::size_t count =
          moves_[index] == no_rule ? 0 : grammar_.rule(moves_[index]).rhs.size();
      for (std::uint32_t position = 0; position < count; ++position) {
        const std::size_t child = stack[stack.size() - count + position];
        nodes_[child].parent = index;
        nodes_[child].position = position;
        nodes_[index].children.push_back(child);
      }
      stack.resize(stack.size() - count);
      stack.push_back(index);
    }
    nodes_.back().parent = root();
  }

  /// Puts a dot in the user's rule that holds this place, unless it has one.
  void mark(std::size_t index, std::uint32_t dot) {
    NestedItem item{{moves_[index], dot}};
    for (; is_helper(index); index = nodes_[index].parent) {
      const Node& node = nodes_[index];
      if (symbol_of(node.parent) == symbol_of(index)) continue;
      item.push_back({moves_[node.parent], node.position});
    }
    if (nodes_[index].dotted.empty()) nodes_[index].dotted = describe_nested_item(grammar_, item);
    for (; !nodes_[index].leads_to_place; index = nodes_[index].parent) {
      nodes_[index].leads_to_place = true;
    }
    while (is_helper(index)) index = nodes_[index].parent;
    fork_ = index;
  }

  const Grammar& grammar_;
  const std::vector<RuleId>& moves_;
  std::vector<Node> nodes_;
  std::size_t fork_ = 0;
};

}  // namespace

std::vector<OutlineStep> outline_of(const Grammar& grammar, const ConflictExample& example) {
  return ExampleTree(grammar, example).outline();
}

}  // namespace twinparse::workbench
