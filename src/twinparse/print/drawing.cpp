#include <vector>

#include "twinparse/print/tree_printers.h"
#include "twinparse/print/walk.h"
#include "twinparse/support/utf8.h"

namespace twinparse {
namespace {

/// Deeper nodes show their depth as a number, so that the output stays linear.
constexpr std::size_t max_indentation = 32;

/// `unvisited` has, for each ancestor, how many of its children are still to come.
void draw_branches(Output& out, const std::vector<std::size_t>& unvisited) {
  const std::size_t depth = unvisited.size();
  for (std::size_t level = 0; level + 1 < std::min(depth, max_indentation); ++level) {
    out << (unvisited[level] > 0 ? "│   " : "    ");
  }
  if (depth > max_indentation) out << "[depth " << depth << "] ";
  out << (unvisited.back() > 0 ? "├── " : "└── ");
}

}  // namespace

void print_drawing(Output& out, NodeView root, Labels labels) {
  std::vector<std::size_t> unvisited;
  const auto enter = [&](NodeView node) {
    if (!unvisited.empty()) {
      --unvisited.back();
      draw_branches(out, unvisited);
    }
    out << utf8::visible(caption_of(node, labels)) << '\n';
    unvisited.push_back(node.child_count());
  };
  walk(root, enter, [&](NodeView /*node*/) { unvisited.pop_back(); });
}

}  // namespace twinparse
