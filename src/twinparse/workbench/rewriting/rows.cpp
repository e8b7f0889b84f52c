#include "twinparse/workbench/rewriting/rows.h"

#include <algorithm>

namespace twinparse::workbench {
namespace {

using Kind = Expression::Kind;

}  // namespace

Row joined(RowView first, RowView second) {
  Row row(first.begin(), first.end());
  row.insert(row.end(), second.begin(), second.end());
  return row;
}

Rows branches_of(const Expression& expression) {
  if (expression.kind == Kind::sequence) return {expression.items};
  if (expression.kind != Kind::choice) return {{expression}};
  Rows rows;
  for (const Expression& item : expression.items) {
    std::ranges::move(branches_of(item), std::back_inserter(rows));
  }
  return rows;
}

Rows opened(const Expression& bracket) {
  if (bracket.kind == Kind::choice) return branches_of(bracket);
  Rows rows = branches_of(bracket.items.front());
  if (bracket.kind != Kind::optional) {
    for (Row& row : rows) row.push_back(Expression::wrap(Kind::repetition, bracket.items.front()));
  }
  if (bracket.kind != Kind::one_or_more) rows.emplace_back();
  return rows;
}

Row bracketed(Rows rows) {
  const bool is_optional = std::erase(rows, Row{}) > 0;
  if (rows.empty()) return {};
  if (rows.size() == 1 && !is_optional) return std::move(rows.front());
  std::vector<Expression> branches;
  for (Row& row : rows) {
    branches.push_back(row.size() == 1 ? std::move(row[0]) : Expression::sequence(std::move(row)));
  }
  Expression any =
      branches.size() == 1 ? std::move(branches[0]) : Expression::choice(std::move(branches));
  Row row;
  row.push_back(is_optional ? Expression::wrap(Kind::optional, std::move(any)) : std::move(any));
  return row;
}

void share_last_item(Rows& rows) {
  if (rows.empty() || std::ranges::count(rows, Row{}) > 0) return;
  const Row last{rows.front().back()};
  if (std::ranges::any_of(rows, [&](const Row& row) { return row.back() != last[0]; })) return;
  for (Row& row : rows) row.pop_back();
  rows = {joined(bracketed(std::move(rows)), last)};
}

std::size_t size_of(RowView row) {
  std::size_t size = 0;
  for (const Expression& item : row) size += item.kind == Kind::symbol ? 1 : size_of(item.items);
  return size;
}

void collect_symbols(RowView row, std::vector<SymbolId>& symbols) {
  for (const Expression& item : row) {
    if (item.kind == Kind::symbol) symbols.push_back(item.symbol);
    collect_symbols(item.items, symbols);
  }
}

bool precedes(const Expression& a, const Expression& b) {
  if (a.kind != b.kind) return a.kind < b.kind;
  if (a.symbol != b.symbol) return a.symbol < b.symbol;
  const auto [left, right] = std::ranges::mismatch(a.items, b.items);
  return right != b.items.end() && (left == a.items.end() || precedes(*left, *right));
}

}  // namespace twinparse::workbench
