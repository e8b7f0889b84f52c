#pragma once

#include <cstdint>

#include "twinparse/syntax/tree.h"

namespace twinparse {

/// A stretch of parsed text: where it is, brackets and all, and how many nodes it has added to the
/// tree. A token is a phrase without nodes. This is every parser's only semantic value.
struct Phrase {
  Span span;
  std::uint32_t nodes = 0;
};

/// Neighbouring phrases as one, with no node of its own: a list, or brackets round an expression.
template <class... Rest>
constexpr Phrase join(Phrase first, Rest... rest) {
  ((first = {{first.span.begin, rest.span.end}, first.nodes + rest.nodes}), ...);
  return first;
}

/// The empty phrase at the end of another.
constexpr Phrase after(Phrase phrase) { return {{phrase.span.end, phrase.span.end}}; }

/// Appends nodes to a tree. Call it for each node as soon as its last child is complete.
class TreeBuilder {
 public:
  Phrase leaf(Kind kind, Phrase token) { return node(kind, token); }

  /// A node from its first part to its last. Its children are the nodes that the parts made, so a
  /// token in the middle may be left out.
  template <class... Rest>
  Phrase node(Kind kind, Phrase first, Rest... rest) {
    Phrase whole = join(first, rest...);
    ++whole.nodes;
    tree_.push_back({whole.span, whole.nodes, kind});
    return whole;
  }

  /// Starts afresh in the memory of a tree that is no longer needed.
  void start(Tree&& spare) {
    tree_ = std::move(spare);
    tree_.clear();
  }

  std::span<const Node> nodes() const { return tree_.nodes(); }

  Tree finish() { return std::move(tree_); }

 private:
  Tree tree_;
};

}  // namespace twinparse
