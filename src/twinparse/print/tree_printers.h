#pragma once

#include <span>
#include <string>

#include "twinparse/print/output.h"
#include "twinparse/syntax/tree.h"

namespace twinparse {

/// What each kind of node is called, indexed by kind.
using Labels = std::span<const KindLabel>;

/// `(+ 1 (neg x))`, with no line end.
void print_sexp(Output& out, NodeView root, Labels labels = builtin_labels());
std::string to_sexp(NodeView root, Labels labels = builtin_labels());

/// `{"kind":"neg","span":[0,2],"children":[...]}`, with no line end.
void print_json(Output& out, NodeView root, Labels labels = builtin_labels());

/// One node a line, joined by box characters.
void print_drawing(Output& out, NodeView root, Labels labels = builtin_labels());

/// A graph for Graphviz.
void print_dot(Output& out, NodeView root, Labels labels = builtin_labels());

inline const KindLabel& label_of(NodeView node, Labels labels) {
  return labels[static_cast<std::size_t>(node.kind())];
}

/// A leaf's text, or another node's kind.
inline std::string_view caption_of(NodeView node, Labels labels) {
  const KindLabel& label = label_of(node, labels);
  return label.is_leaf ? node.text() : label.name;
}

}  // namespace twinparse
