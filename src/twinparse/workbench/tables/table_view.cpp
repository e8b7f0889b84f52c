#include "twinparse/workbench/tables/table_view.h"

#include <fmt/format.h>

#include <algorithm>

#include "twinparse/support/text.h"
#include "twinparse/workbench/analysis/lalr_conflicts.h"
#include "twinparse/workbench/model/describe.h"

namespace twinparse::workbench {
namespace {

std::string heading_of(const Grammar& grammar, SymbolId symbol) {
  return symbol == end_of_input ? "$" : describe_symbol(grammar, symbol);
}

std::string conflicts_in_words(std::size_t count) {
  return count == 0 ? "no conflicts" : counted(count, "conflict");
}

std::string share_shown(std::size_t shown, std::size_t all) {
  return shown == all ? "" : fmt::format("; {} shown", counted(shown, "row"));
}

/// Fills in the rules and the columns, and returns each symbol's column.
template <class Table>
std::vector<std::size_t> lay_out(TableView& view, const Table& table, const TablePart& part) {
  const Grammar& grammar = table.grammar;
  for (const RuleId id : part.rules) {
    view.rules.emplace_back(rule_number(table, id), describe_rule(grammar, id));
  }
  std::vector<std::size_t> column_of(grammar.symbol_count());
  const auto add_column = [&](SymbolId symbol) {
    column_of[symbol] = view.columns.size();
    view.columns.push_back(heading_of(grammar, symbol));
  };
  std::ranges::for_each(part.terminals, add_column);
  view.token_columns = view.columns.size();
  if (view.has_states) std::ranges::for_each(part.nonterminals, add_column);
  return column_of;
}

std::string item_line(const LrTable& table, const ItemSet& state, std::size_t index) {
  std::string line = describe_item(table.grammar, state.items[index]);
  if (!table.has_lookaheads(state.items[index])) return line;
  std::vector<std::string> tokens;
  for (const SymbolId token : in_column_order(state.lookaheads[index])) {
    tokens.push_back(heading_of(table.grammar, token));
  }
  return fmt::format("{}  [{}]", line, fmt::join(tokens, " "));
}

TableView::Cell cell_view(const LrTable& table, const LrCell& cell, std::size_t column) {
  TableView::Cell view{column};
  for (const auto [kind, target] : cell.actions) {
    if (kind == Action::Kind::shift) {
      view.target = target;
      view.entries.push_back((table.grammar.is_terminal(cell.symbol) ? "s" : "") +
                             std::to_string(target));
    } else {
      view.entries.push_back(
          kind == Action::Kind::accept ? "acc" : fmt::format("r{}", rule_number(table, target)));
    }
  }
  if (cell.actions.empty()) view.entries.emplace_back("err");
  if (cell.settled) view.settled_by = explain_choice(table.grammar, *cell.settled);
  return view;
}

std::string choices_in_words(const LrTable& table, const LrRow& row, const LrCell& cell) {
  std::vector<std::string> choices;
  for (const auto [kind, target] : cell.actions) {
    if (kind == Action::Kind::reduce) {
      choices.push_back("reduce " + describe_rule(table.grammar, target));
    } else {
      choices.emplace_back(kind == Action::Kind::shift ? "shift" : "accept");
    }
  }
  return fmt::format("state {}, on {}: {}", row.number, heading_of(table.grammar, cell.symbol),
                     choices.empty() ? "error" : joined(choices, ", or "));
}

void add_state(TableView& view, const LrTable& table, const LrRow& row,
               const std::vector<std::size_t>& column_of) {
  TableView::Row shown{.name = std::to_string(row.number), .kernel_size = row.state.kernel_size};
  for (std::size_t i = 0; i < row.state.items.size(); ++i) {
    shown.items.push_back(item_line(table, row.state, i));
  }
  for (const LrCell& cell : row.cells) {
    shown.cells.push_back(cell_view(table, cell, column_of[cell.symbol]));
    if (cell.is_conflict()) {
      view.conflicts.push_back(choices_in_words(table, row, cell));
    } else if (cell.settled) {
      view.settled.push_back(choices_in_words(table, row, cell) + " (" +
                             shown.cells.back().settled_by + ")");
    }
  }
  std::ranges::sort(shown.cells, {}, &TableView::Cell::column);
  view.rows.push_back(std::move(shown));
}

}  // namespace

bool TableView::Row::has_conflict() const { return std::ranges::any_of(cells, &Cell::is_conflict); }

TableView view_of(const LlTable& table, const TablePart& part) {
  const Grammar& grammar = table.grammar;
  TableView view{
      fmt::format("LL(1) table: {}, {}{}", counted(table.nonterminals.size(), "nonterminal"),
                  conflicts_in_words(table.conflict_count()),
                  share_shown(part.rows.size(), table.nonterminals.size())),
      "$ is the end of input."};
  const std::vector<std::size_t> column_of = lay_out(view, table, part);
  for (const SymbolId symbol : part.nonterminals) {
    TableView::Row row{grammar.name(symbol)};
    for (const auto& [token, rules] : table.rows[symbol]) {
      TableView::Cell cell{column_of[token]};
      for (const RuleId id : rules) cell.entries.push_back(describe_rule(grammar, id));
      if (cell.is_conflict()) {
        view.conflicts.push_back(fmt::format("{}, on {}: {}", row.name, view.columns[cell.column],
                                             joined(cell.entries, ", or ")));
      }
      row.cells.push_back(std::move(cell));
    }
    std::ranges::sort(row.cells, {}, &TableView::Cell::column);
    view.rows.push_back(std::move(row));
  }
  return view;
}

TableView view_of(const LrTable& table, const TablePart& part) {
  const std::size_t settled = table.settled_count();
  TableView view{
      .summary = fmt::format("{} table: {}{}, {}{}{}", name_of(table.method),
                             counted(table.rows.size(), "state"),
                             table.has_bisons_numbers ? " with Bison's numbers" : "",
                             conflicts_in_words(table.conflict_count()),
                             settled > 0 ? "; precedence settles " + counted(settled, "cell") : "",
                             share_shown(part.rows.size(), table.rows.size())),
      .legend = "s4 shifts and goes to state 4, r2 reduces by rule 2, and $ is the end of input.",
      .has_states = true};
  const std::vector<std::size_t> column_of = lay_out(view, table, part);
  for (const std::size_t index : part.rows) add_state(view, table, table.rows[index], column_of);
  return view;
}

}  // namespace twinparse::workbench
