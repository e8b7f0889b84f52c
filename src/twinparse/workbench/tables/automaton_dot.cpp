#include <set>

#include "twinparse/print/dot_text.h"
#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"
#include "twinparse/workbench/tables/writers.h"

namespace twinparse::workbench {
namespace {

constexpr std::size_t longest_label_line = 200;

/// Each line is a string of its own, since Graphviz refuses one of more than 16 KiB.
void write_label_line(Output& out, std::string_view text) {
  write_dot_text(out << "\n    + \"", utf8::excerpt(text, longest_label_line));
  out << "\\l\"";
}

void write_state_node(Output& out, const TableView& view, const TableView::Row& row) {
  std::vector<std::string> contested;
  bool accepts = false;
  for (const TableView::Cell& cell : row.cells) {
    if (cell.is_conflict()) contested.push_back(view.columns[cell.column]);
    accepts = accepts || cell.entries.front() == "acc";
  }
  out << "  " << row.name << " [id=\"state-" << row.name << "\", ";
  if (accepts) out << "peripheries=2, ";
  if (!contested.empty()) out << R"(class="conflict", color="#a11919", fillcolor="#fde3e1", )";
  out << "label=\"state " << row.name << "\\n\"";
  for (std::size_t i = 0; i < row.items.size(); ++i) {
    write_label_line(out, (i < row.kernel_size ? "" : "+ ") + row.items[i]);
  }
  if (!contested.empty()) write_label_line(out, "conflict on " + joined(contested, " "));
  out << "];\n";
}

}  // namespace

void write_automaton_dot(Output& out, const TableView& view) {
  out << "digraph automaton {\n"
         "  rankdir=LR;\n"
         "  node [shape=box, style=\"rounded,filled\", fillcolor=\"#f3f5f8\", "
         "margin=\"0.2,0.08\",\n"
         "        fontname=\"monospace\", fontsize=11];\n"
         "  edge [fontname=\"monospace\", fontsize=11];\n";
  std::set<std::string> drawn;
  for (const TableView::Row& row : view.rows) {
    write_state_node(out, view, row);
    drawn.insert(row.name);
  }
  for (const TableView::Row& row : view.rows) {
    for (const TableView::Cell& cell : row.cells) {
      if (!cell.target) continue;
      const std::string target = std::to_string(*cell.target);
      if (drawn.insert(target).second) out << "  " << target << " [shape=circle, margin=0];\n";
      out << "  " << row.name << " -> " << target << " [label=\"";
      write_dot_text(out, utf8::excerpt(view.columns[cell.column], longest_label_line));
      out << (cell.column < view.token_columns ? "\"];\n" : "\", style=dashed];\n");
    }
  }
  out << "}\n";
}

}  // namespace twinparse::workbench
