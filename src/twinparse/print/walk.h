#pragma once

#include <cstdint>
#include <vector>

#include "twinparse/syntax/tree.h"

namespace twinparse {

/// Walks a subtree in reading order without recursion. Calls `enter(node)` before each node's
/// children and `leave(node)` after them.
template <class Enter, class Leave>
void walk(NodeView root, Enter enter, Leave leave) {
  constexpr std::uint32_t leaving = 1U << 31;  // A tree has fewer nodes than its text has bytes.
  const Node* const nodes = root.nodes().data();
  const char* const text = root.text().data() - root.span().begin;
  std::vector<std::uint32_t> work;
  work.reserve(64);
  work.push_back(static_cast<std::uint32_t>(root.nodes().size() - 1));
  while (!work.empty()) {
    const std::uint32_t index = work.back() & ~leaving;
    const NodeView node(nodes[index], text);
    if (index == work.back()) {
      enter(node);
      if (node.has_children()) {
        work.back() |= leaving;
        const std::uint32_t first = index + 1 - nodes[index].size;
        for (auto next = index; next != first; next -= nodes[next - 1].size) {
          work.push_back(next - 1);
        }
        continue;
      }
    }
    leave(node);
    work.pop_back();
  }
}

}  // namespace twinparse
