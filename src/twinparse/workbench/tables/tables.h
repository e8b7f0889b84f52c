#pragma once

// The parse tables of the textbooks. A table has a *row* for each nonterminal (LL) or state (LR),
// and a column for each symbol. A *cell* says what the parser does there, and is a *conflict* if it
// says more than one thing. `ll_table.h` and `lr_table.h` build the tables, `table_view.h` words
// them for people, and this header is the way in: one call builds a table and writes it.

#include <cstdint>
#include <optional>
#include <string>

#include "twinparse/print/output.h"
#include "twinparse/workbench/model/loaded_grammar.h"

namespace twinparse::workbench {

enum class TableKind : std::uint8_t { ll1, lr0, slr1, lalr1, lr1 };

/// `dot` draws the automaton, which only the LR kinds have.
enum class TableFormat : std::uint8_t { text, json, html, dot };

struct TableRequest {
  TableKind kind = TableKind::lalr1;
  TableFormat format = TableFormat::text;
  std::optional<std::uint64_t> state{};  ///< Only this state.
  /// Only this nonterminal's row, or the states that are inside one of its rules.
  std::optional<SymbolId> rule{};
  bool ignores_precedence = false;
  std::size_t max_cells = 100'000;  ///< Rows times columns, unless a state or a rule is chosen.
  std::string title{};              ///< Of the HTML page.
};

/// Runs no Bison. Throws `LimitExceeded` for a table that is too large, and `GrammarError` for a
/// request that the grammar cannot meet.
void write_table(Output& out, const LoadedGrammar& loaded, const TableRequest& request);

}  // namespace twinparse::workbench
