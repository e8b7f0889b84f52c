#include "twinparse/syntax/tree.h"

#include <algorithm>

namespace twinparse {
namespace {

bool holds_its_children(std::span<const Node> nodes, std::size_t index) {
  const Node& parent = nodes[index];
  if (parent.size == 0 || parent.size > index + 1) return false;
  const std::size_t first = index + 1 - parent.size;
  std::uint32_t end = parent.span.end;
  for (std::size_t next = index; next > first; next -= nodes[next - 1].size) {
    const Node& child = nodes[next - 1];
    if (child.size > next - first || child.span.end > end) return false;
    end = child.span.begin;
  }
  return parent.span.begin <= end;
}

}  // namespace

std::size_t NodeView::child_count() const {
  std::size_t count = 0;
  for_each_child_reversed([&](NodeView /*child*/) { ++count; });
  return count;
}

std::vector<NodeView> NodeView::children() const {
  std::vector<NodeView> result;
  for_each_child_reversed([&](NodeView child) { result.push_back(child); });
  std::reverse(result.begin(), result.end());
  return result;
}

bool Tree::is_well_formed() const {
  for (std::size_t index = 0; index < size(); ++index) {
    if (!holds_its_children(nodes(), index)) return false;
  }
  return !empty() && nodes_.back().size == size();
}

bool operator==(const Tree& a, const Tree& b) { return std::ranges::equal(a.nodes(), b.nodes()); }

}  // namespace twinparse
