#pragma once

#include <cstdint>
#include <span>

#include "twinparse/syntax/tree.h"

namespace twinparse::semantics {

/// A tree whose nodes go by their number in post-order, so that a pass is a plain loop and its
/// findings are a plain vector.
class NumberedTree {
 public:
  explicit NumberedTree(NodeView root)
      : nodes_(root.nodes()), text_(root.text().data() - root.span().begin) {}

  std::uint32_t size() const { return static_cast<std::uint32_t>(nodes_.size()); }
  NodeView root() const { return (*this)[size() - 1]; }

  NodeView operator[](std::uint32_t number) const { return {nodes_[number], text_}; }
  std::uint32_t number_of(NodeView node) const {
    return static_cast<std::uint32_t>(&node.nodes().back() - nodes_.data());
  }

  /// Where a subtree starts: at the name of a `let`, a `fn` or a call.
  std::uint32_t first_leaf(std::uint32_t number) const { return number + 1 - nodes_[number].size; }

 private:
  std::span<const Node> nodes_;
  const char* text_;
};

}  // namespace twinparse::semantics
