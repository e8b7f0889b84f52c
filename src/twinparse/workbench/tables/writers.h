#pragma once

#include <string_view>

#include "twinparse/print/output.h"
#include "twinparse/workbench/tables/table_view.h"

namespace twinparse::workbench {

void write_table_text(Output& out, const TableView& view);

/// One file without scripts.
void write_table_page(Output& out, const TableView& view, std::string_view title);

/// The automaton for Graphviz. A state outside the view is only a number.
void write_automaton_dot(Output& out, const TableView& view);

void write_table_json(Output& out, const LlTable& table, const TablePart& part);
void write_table_json(Output& out, const LrTable& table, const TablePart& part);

}  // namespace twinparse::workbench
