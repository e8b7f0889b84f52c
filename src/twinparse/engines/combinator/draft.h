#pragma once

#include <memory>

#include "twinparse/syntax/tree_builder.h"

namespace twinparse::combinator {

/// A stretch of parsed text with the nodes that it has made. The other engines append nodes to the
/// tree at once, but a path may be abandoned, so here they are a value that paths can share.
class TreeDraft {
 public:
  /// A token, which has no node.
  explicit TreeDraft(Span span) : phrase_{span} {}

  /// This and the draft that follows it as one, with no node of its own.
  TreeDraft joined(const TreeDraft& next) const;

  /// A node with this draft's span, and its nodes as children.
  TreeDraft under(Kind kind) const;

  /// `joined(next).under(kind)`, in one step.
  TreeDraft joined_under(const TreeDraft& next, Kind kind) const;

  /// Marks a draft that reaches as far right as it can. The mark stays on all that end with it.
  TreeDraft greedy() const;
  bool is_greedy() const { return is_greedy_; }

  /// Appends the nodes in post-order.
  void write(Tree& tree) const;

 private:
  struct Cell;

  Phrase phrase_;
  std::shared_ptr<Cell> cell_;
  bool is_greedy_ = false;
};

}  // namespace twinparse::combinator
