#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "twinparse/support/markup.h"
#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"
#include "twinparse/workbench/tables/writers.h"

namespace twinparse::workbench {
namespace {

/// A wider grid would wrap in any terminal, so its rows are listed instead.
constexpr std::size_t widest_grid = 160;

using GridLine = std::vector<std::string>;

void write_text_line(Output& out, std::size_t indent, std::string_view text) {
  out << std::string(indent, ' ') << utf8::visible(text) << '\n';
}

void write_lines(Output& out, std::string_view title, const std::vector<std::string>& lines) {
  if (!lines.empty()) out << '\n' << title << '\n';
  for (const std::string& line : lines) write_text_line(out, 2, line);
}

std::string cell_text(const TableView& view, const TableView::Cell& cell) {
  return (cell.is_conflict() ? "!" : "") + joined(cell.entries, view.has_states ? "/" : " / ");
}

std::size_t width_of(std::string_view text) {
  return static_cast<std::size_t>(display_width(text));
}

/// Of the rows' names, and then of each column.
std::vector<std::size_t> column_widths(const TableView& view, std::string_view corner) {
  std::vector<std::size_t> widths{corner.size()};
  for (const std::string& heading : view.columns) widths.push_back(width_of(heading));
  for (const TableView::Row& row : view.rows) {
    widths[0] = std::max(widths[0], width_of(row.name));
    for (const TableView::Cell& cell : row.cells) {
      widths[cell.column + 1] = std::max(widths[cell.column + 1], width_of(cell_text(view, cell)));
    }
  }
  return widths;
}

void write_grid_line(Output& out, const TableView& view, const std::vector<std::size_t>& widths,
                     const GridLine& line) {
  std::string text;
  for (std::size_t i = 0; i < line.size(); ++i) {
    const bool has_bar = !view.has_states || i == 1 || i == view.token_columns + 1;
    if (i > 0) text += has_bar ? " | " : "  ";
    text += line[i] + std::string(widths[i] - width_of(line[i]), ' ');
  }
  text.erase(text.find_last_not_of(' ') + 1);
  write_text_line(out, 2, text);
}

/// Columns with the same entries share a line.
void write_row_as_list(Output& out, const TableView& view, const TableView::Row& row) {
  std::vector<std::pair<std::string, std::vector<std::string>>> groups;
  for (const TableView::Cell& cell : row.cells) {
    const std::string text = cell_text(view, cell);
    auto group = std::ranges::find_if(groups, [&](const auto& each) { return each.first == text; });
    if (group == groups.end()) group = groups.insert(group, {text, {}});
    group->second.push_back(view.columns[cell.column]);
  }
  write_text_line(out, 2, (view.has_states ? "state " : "") + row.name);
  for (const auto& [text, columns] : groups) {
    write_text_line(out, 4, fmt::format("on {}: {}", fmt::join(columns, " "), text));
  }
}

void write_grid(Output& out, const TableView& view) {
  const std::string corner = view.has_states ? "state" : "";
  const std::vector<std::size_t> widths = column_widths(view, corner);
  if (std::accumulate(widths.begin(), widths.end(), 2 * widths.size()) > widest_grid) {
    for (const TableView::Row& row : view.rows) write_row_as_list(out, view, row);
    return;
  }
  GridLine line{corner};
  line.insert(line.end(), view.columns.begin(), view.columns.end());
  write_grid_line(out, view, widths, line);
  for (const TableView::Row& row : view.rows) {
    line.assign(widths.size(), "");
    line[0] = row.name;
    for (const TableView::Cell& cell : row.cells) line[cell.column + 1] = cell_text(view, cell);
    write_grid_line(out, view, widths, line);
  }
}

void write_item_sets(Output& out, const TableView& view) {
  out << "\nStates (+ marks what the closure adds)\n";
  for (const TableView::Row& row : view.rows) {
    write_text_line(out, 2, "state " + row.name + (row.has_conflict() ? " (conflict)" : ""));
    for (std::size_t i = 0; i < row.items.size(); ++i) {
      write_text_line(out, 4, (i < row.kernel_size ? "  " : "+ ") + row.items[i]);
    }
  }
}

}  // namespace

void write_table_text(Output& out, const TableView& view) {
  out << view.summary << "\n\nRules\n";
  const std::size_t digits =
      view.rules.empty() ? 0 : std::to_string(view.rules.back().first).size();
  for (const auto& [number, text] : view.rules) {
    write_text_line(out, 2, fmt::format("{:>{}}  {}", number, digits, text));
  }
  if (view.has_states) write_item_sets(out, view);
  out << "\nTable\n";
  write_grid(out, view);
  out << '\n' << view.legend << (view.conflicts.empty() ? "" : " ! marks a conflict.") << '\n';
  write_lines(out, "Conflicts", view.conflicts);
  write_lines(out, "Settled by precedence", view.settled);
}

}  // namespace twinparse::workbench
