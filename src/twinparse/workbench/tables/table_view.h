#pragma once

#include <string>
#include <vector>

#include "twinparse/workbench/tables/table_part.h"

namespace twinparse::workbench {

/// A part of a table of any kind, in words. The text, the page and the drawing only lay it out.
struct TableView {
  struct Cell {
    std::size_t column = 0;
    std::vector<std::string> entries{};  ///< `s4`, `r2`, `acc`, `7`, or a rule.
    std::string settled_by{};            ///< The precedence that chose, if any.
    std::optional<StateId> target{};     ///< Of its shift or goto.

    bool is_conflict() const { return entries.size() > 1; }
  };

  struct Row {
    std::string name{};                ///< A nonterminal, or the number of a state.
    std::vector<Cell> cells{};         ///< From left to right, without the empty ones.
    std::vector<std::string> items{};  ///< Of a state. The kernel comes first.
    std::size_t kernel_size = 0;

    bool has_conflict() const;
  };

  std::string summary{};
  std::string legend{};
  std::vector<std::pair<RuleId, std::string>> rules{};  ///< With their numbers.
  bool has_states = false;
  std::vector<std::string> columns{};
  std::size_t token_columns = 0;  ///< The others are gotos.
  std::vector<Row> rows{};
  std::vector<std::string> conflicts{};  ///< A line for each such cell,
  std::vector<std::string> settled{};    ///< and for each that precedence settled.
};

TableView view_of(const LlTable& table, const TablePart& part);
TableView view_of(const LrTable& table, const TablePart& part);

}  // namespace twinparse::workbench
