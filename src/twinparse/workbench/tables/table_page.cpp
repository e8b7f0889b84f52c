#include <fmt/format.h>

#include <set>
#include <span>

#include "twinparse/print/html_page.h"
#include "twinparse/support/markup.h"
#include "twinparse/workbench/tables/writers.h"

namespace twinparse::workbench {
namespace {

constexpr std::string_view table_style = R"(
:root { --head: #f3f5f8; --bad: #a11919; --bad-paper: #fde3e1; --settled-paper: #fdf3d0 }
@media (prefers-color-scheme: dark) {
  :root { --head: #1e232b; --bad: #ffb4ab; --bad-paper: #4d1a1a; --settled-paper: #403513 }
}
body { max-width: 80rem }
h2 { margin: 1.6rem 0 .5rem; font-size: 1.15rem }
p { margin: .4rem 0; color: var(--faint) }
table, li, .states div { font: .9rem/1.45 "DejaVu Sans Mono", Menlo, Consolas, monospace }
.grid { max-height: 85vh; overflow: auto }
table { border-spacing: 0; white-space: nowrap; text-align: center }
th, td { padding: .2rem .6rem; border: solid var(--line); border-width: 0 1px 1px 0 }
th { position: sticky; background: var(--head) }
thead th { top: 0; z-index: 1 }
tbody th { left: 0 }
tbody tr:hover { background: var(--head) }
.first-goto { border-left: 2px solid var(--faint) }
td.conflict { background: var(--bad-paper); color: var(--bad); font-weight: bold }
td.conflict a { color: inherit }
td.settled { background: var(--settled-paper); font-style: italic }
ol { columns: 24rem; padding-left: 0; list-style-position: inside }
ul { padding-left: 1.2rem }
li::marker, .closure { color: var(--faint) }
.states { columns: 24rem }
.states section { break-inside: avoid; margin-bottom: .8rem; padding: .5rem .8rem;
  border: 1px solid var(--line); border-radius: 6px }
.states section.conflict { border-color: var(--bad) }
.states section:target { outline: 2px solid var(--link) }
.states h3 { margin: 0 0 .2rem; font-size: .95rem }
.states .conflict h3 { color: var(--bad) }
.states div { padding-left: 2ch; text-indent: -2ch; white-space: pre-wrap }
)";

class TablePage {
 public:
  TablePage(Output& out, const TableView& view) : out_(out), view_(view) {
    for (const TableView::Row& row : view.rows) shown_.insert(row.name);
  }

  void write(std::string_view title) {
    write_html_head(out_, title, table_style);
    out_ << "<body>\n<h1>" << escape_markup(title) << "</h1>\n<p>" << view_.summary << "</p>\n";
    out_ << "<h2>Rules</h2>\n<ol>\n";
    for (const auto& [number, text] : view_.rules) {
      out_ << "<li value=\"" << number << "\">" << escape_markup(text) << "</li>\n";
    }
    out_ << "</ol>\n";
    write_grid();
    write_list("Conflicts", view_.conflicts);
    if (view_.has_states) write_states();
    write_list("Settled by precedence", view_.settled);
    out_ << "</body>\n</html>\n";
  }

 private:
  std::string linked(const std::string& text, const std::string& state) const {
    if (!view_.has_states || !shown_.contains(state)) return escape_markup(text);
    return fmt::format(R"(<a href="#state-{}">{}</a>)", state, text);
  }

  void open_cell(std::string_view tag, std::size_t column, std::string classes = "") {
    if (column == view_.token_columns) classes = "first-goto";
    out_ << '<' << tag << (classes.empty() ? "" : " class=\"" + classes + '"');
  }

  void write_cell(const TableView::Cell& cell) {
    const bool is_settled = !cell.settled_by.empty();
    open_cell("td", cell.column, cell.is_conflict() ? "conflict" : is_settled ? "settled" : "");
    if (is_settled) out_ << " title=\"" << escape_markup(cell.settled_by) << '"';
    out_ << '>' << linked(cell.entries[0], cell.target ? std::to_string(*cell.target) : "");
    for (const std::string& entry : std::span(cell.entries).subspan(1)) {
      out_ << (view_.has_states ? "/" : "<br/>") << escape_markup(entry);
    }
    out_ << "</td>";
  }

  void write_row(const TableView::Row& row) {
    out_ << "<tr><th scope=\"row\">" << linked(row.name, row.name) << "</th>";
    auto cell = row.cells.begin();
    for (std::size_t column = 0; column < view_.columns.size(); ++column) {
      if (cell != row.cells.end() && cell->column == column) {
        write_cell(*cell++);
      } else {
        open_cell("td", column);
        out_ << "></td>";
      }
    }
    out_ << "</tr>\n";
  }

  void write_grid() {
    out_ << "<h2>Table</h2>\n<div class=\"grid\" tabindex=\"0\"><table>\n<thead><tr><th>"
         << (view_.has_states ? "state" : "") << "</th>";
    for (std::size_t column = 0; column < view_.columns.size(); ++column) {
      open_cell("th", column);
      out_ << " scope=\"col\">" << escape_markup(view_.columns[column]) << "</th>";
    }
    out_ << "</tr></thead>\n<tbody>\n";
    for (const TableView::Row& row : view_.rows) write_row(row);
    out_ << "</tbody>\n</table></div>\n<p>" << view_.legend
         << (view_.conflicts.empty() ? "" : " Conflicts are red and bold.")
         << (view_.settled.empty() ? "" : " What precedence settled is yellow and slanted.")
         << "</p>\n";
  }

  void write_list(std::string_view heading, const std::vector<std::string>& lines) {
    if (lines.empty()) return;
    out_ << "<h2>" << heading << "</h2>\n<ul>\n";
    for (const std::string& line : lines) out_ << "<li>" << escape_markup(line) << "</li>\n";
    out_ << "</ul>\n";
  }

  void write_states() {
    out_ << "<h2>States</h2>\n<p>What the closure adds is grey.</p>\n<article class=\"states\">\n";
    for (const TableView::Row& row : view_.rows) {
      out_ << "<section id=\"state-" << row.name
           << (row.has_conflict() ? "\" class=\"conflict" : "") << "\"><h3>State " << row.name
           << (row.has_conflict() ? ": conflict" : "") << "</h3>\n";
      for (std::size_t i = 0; i < row.items.size(); ++i) {
        out_ << (i < row.kernel_size ? "<div>" : "<div class=\"closure\">")
             << escape_markup(row.items[i]) << "</div>\n";
      }
      out_ << "</section>\n";
    }
    out_ << "</article>\n";
  }

  Output& out_;
  const TableView& view_;
  std::set<std::string> shown_;
};

}  // namespace

void write_table_page(Output& out, const TableView& view, std::string_view title) {
  TablePage(out, view).write(title);
}

}  // namespace twinparse::workbench
