#pragma once

#include <string>
#include <vector>

#include "twinparse/workbench/tables/ll_table.h"
#include "twinparse/workbench/tables/lr_table.h"
#include "twinparse/workbench/tables/tables.h"

namespace twinparse::workbench {

/// The rows of a table that were asked for, with the columns and rules that they use.
struct TablePart {
  std::vector<std::size_t> rows{};    ///< Nonterminals for LL, and indices of `rows` for LR.
  std::vector<SymbolId> terminals{};  ///< The end of input is last.
  std::vector<SymbolId> nonterminals{};
  std::vector<RuleId> rules{};  ///< By rising number.
};

/// Both throw as `write_table` does.
TablePart choose_part(const LlTable& table, const TableRequest& request);
TablePart choose_part(const LrTable& table, const TableRequest& request);

/// Rules count from 1. In an LR table, 0 is the one that was added for the start.
inline RuleId rule_number(const LlTable& /*table*/, RuleId rule) { return rule + 1; }
inline RuleId rule_number(const LrTable& table, RuleId rule) {
  return (rule + 1) % table.grammar.rule_count();
}

/// The members of a set of tokens, with the end of input last.
std::vector<SymbolId> in_column_order(const SymbolSet& tokens);

}  // namespace twinparse::workbench
