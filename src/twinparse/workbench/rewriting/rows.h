#pragma once

#include <span>
#include <vector>

#include "twinparse/workbench/model/grammar.h"

namespace twinparse::workbench {

/// One alternative: symbols and brackets, one after another.
using Row = std::vector<Expression>;
using Rows = std::vector<Row>;
using RowView = std::span<const Expression>;

Row joined(RowView first, RowView second);

/// The alternatives of a choice; of anything else, the one that it is.
Rows branches_of(const Expression& expression);

/// What a bracket stands for, one step on: `[a]` is `a | ε`, and `{a}` is `a {a} | ε`.
Rows opened(const Expression& bracket);

/// The rows as a part of another row: `(a | b)`, or `[a | b]` if one is empty. There must be some.
Row bracketed(Rows rows);

/// `a {x} | b {x}` as `(a | b) {x}`. Rows that do not all end alike stay as they are.
void share_last_item(Rows& rows);

/// The symbols in it.
std::size_t size_of(RowView row);

/// Appends them, also those inside brackets.
void collect_symbols(RowView row, std::vector<SymbolId>& symbols);

/// An order in which only equal expressions tie.
bool precedes(const Expression& a, const Expression& b);

}  // namespace twinparse::workbench
