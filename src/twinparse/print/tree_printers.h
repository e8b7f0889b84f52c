#pragma once

// Turning trees, tokens and diagnostics into text. A *printer* writes one of them to an *output*, a
// buffer that hands large pieces to a *sink* such as a file. A tree holds only numbered kinds, so a
// printer takes *labels*, which name each kind and say whether it is a leaf. The *source printer*
// writes a tree back as a program, with the brackets that the language's *style* needs.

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
