#include "twinparse/print/tree_printers.h"
#include "twinparse/print/walk.h"

namespace twinparse {

void print_sexp(Output& out, NodeView root, Labels labels) {
  bool is_root = true;
  const auto enter = [&](NodeView node) {
    if (!std::exchange(is_root, false)) out << ' ';
    if (!label_of(node, labels).is_leaf) out << '(';
    out << caption_of(node, labels);
  };
  walk(root, enter, [&](NodeView node) {
    if (!label_of(node, labels).is_leaf) out << ')';
  });
}

std::string to_sexp(NodeView root, Labels labels) {
  return printed([&](Output& out) { print_sexp(out, root, labels); });
}

}  // namespace twinparse
