#pragma once

// What every parser shares. A *source* is one input, decoded to UTF-8, and a *span* is a half-open
// range of its bytes. A scanner splits the source into *tokens*, and a parser builds a *tree* of
// them. Each *node* has a *kind* and a span, and a *leaf* is a node whose text is its value. The
// tree is one array in post-order: `1 - 2 * x` is stored as `1 2 x * -`. A *diagnostic* is an error
// or a warning at a span.

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "twinparse/syntax/kind.h"
#include "twinparse/syntax/page_vector.h"
#include "twinparse/syntax/span.h"

namespace twinparse {

/// A node as it is stored: directly after its descendants.
struct Node {
  Span span;
  std::uint32_t size;  ///< The nodes of this subtree, itself included.
  Kind kind;

  friend constexpr bool operator==(const Node&, const Node&) = default;
};
static_assert(sizeof(Node) == 16);

/// A node with its text and children. It is valid while its tree and the text are.
class NodeView {
 public:
  NodeView() = default;
  NodeView(const Node& node, const char* text) : node_(&node), text_(text) {}

  Kind kind() const { return node_->kind; }
  Span span() const { return node_->span; }
  std::string_view text() const { return {text_ + span().begin, span().size()}; }

  /// The subtree in post-order, this node last.
  std::span<const Node> nodes() const { return {node_ + 1 - node_->size, node_->size}; }

  bool has_children() const { return node_->size > 1; }
  std::size_t child_count() const;
  std::vector<NodeView> children() const;

  /// The last N children, without allocating: `auto [left, right] = node.last_children<2>();`
  template <std::size_t N>
  std::array<NodeView, N> last_children() const {
    std::array<NodeView, N> result;
    const Node* next = node_;
    for (std::size_t i = N; i-- > 0; next -= next[-1].size) result[i] = {next[-1], text_};
    return result;
  }

  /// Visits the children from last to first: the stored order, and the one that a stack of work
  /// wants.
  template <class Visit>
  void for_each_child_reversed(Visit visit) const {
    const Node* const first = nodes().data();
    for (const Node* next = node_; next != first; next -= next[-1].size) {
      visit(NodeView(next[-1], text_));
    }
  }

 private:
  const Node* node_ = nullptr;
  const char* text_ = nullptr;
};

/// A syntax tree as one array in post-order. An LALR parser and a descent both finish a node after
/// its children, so both just append, and nothing recurses to compare, copy or free a tree.
class Tree {
 public:
  std::span<const Node> nodes() const { return {nodes_.begin(), nodes_.size()}; }
  std::size_t size() const { return nodes_.size(); }
  bool empty() const { return nodes_.empty(); }

  /// The root of a tree that is not empty, and that was parsed from `text`.
  NodeView root(std::string_view text) const { return {nodes_.back(), text.data()}; }

  /// Whether there is one root, and each node's children lie inside its span, in order.
  bool is_well_formed() const;

  void push_back(const Node& node) { nodes_.push_back(node); }
  void set_span(std::size_t node, Span span) { nodes_.begin()[node].span = span; }
  void clear() { nodes_.truncate(0); }

  friend bool operator==(const Tree& a, const Tree& b);

 private:
  PageVector<Node> nodes_;
};

}  // namespace twinparse
