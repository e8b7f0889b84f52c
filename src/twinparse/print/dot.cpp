#include <vector>

#include "twinparse/print/dot_text.h"
#include "twinparse/print/tree_printers.h"
#include "twinparse/print/walk.h"
#include "twinparse/support/utf8.h"

namespace twinparse {
namespace {

void write_label(Output& out, std::string_view text) {
  // Graphviz refuses a string of more than 16 KiB, but joins shorter ones.
  constexpr std::size_t longest_piece = 2000;
  out << "label=\"";
  while (!text.empty()) {
    const std::string_view piece = utf8::first_characters(text, longest_piece);
    write_dot_text(out, piece);
    text.remove_prefix(piece.size());
    if (!text.empty()) out << "\\n\" + \"";
  }
  out << '"';
}

}  // namespace

void print_dot(Output& out, NodeView root, Labels labels) {
  out << "digraph tree {\n"
         "  ordering=out;\n"
         "  node [fontname=\"monospace\", width=0.4, height=0.4];\n"
         "  edge [arrowhead=none];\n";
  std::vector<std::size_t> ancestors;
  std::size_t next_id = 0;
  const auto enter = [&](NodeView node) {
    const std::size_t id = next_id++;
    write_label(out << "  n" << id << " [", caption_of(node, labels));
    out << (label_of(node, labels).is_leaf ? ", shape=box];\n" : "];\n");
    if (!ancestors.empty()) out << "  n" << ancestors.back() << " -> n" << id << ";\n";
    ancestors.push_back(id);
  };
  walk(root, enter, [&](NodeView /*node*/) { ancestors.pop_back(); });
  out << "}\n";
}

}  // namespace twinparse
