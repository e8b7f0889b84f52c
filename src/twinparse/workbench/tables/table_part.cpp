#include "twinparse/workbench/tables/table_part.h"

#include <fmt/core.h>

#include <algorithm>

#include "twinparse/support/text.h"
#include "twinparse/syntax/stated_limits.h"

namespace twinparse::workbench {
namespace {

/// Whether `symbol` is the chosen nonterminal, or was a bracket in one of its rules.
bool belongs_to(const Grammar& grammar, SymbolId symbol, SymbolId chosen) {
  return symbol == chosen || grammar.symbol(symbol).owner == chosen;
}

bool is_inside_rule_of(const Grammar& grammar, const LrRow& row, SymbolId chosen) {
  return std::ranges::any_of(row.state.items, [&](Item item) {
    const Rule& rule = grammar.rule(item.rule);
    return (item.dot > 0 || rule.rhs.empty()) && belongs_to(grammar, rule.lhs, chosen);
  });
}

void check_size(std::size_t rows, std::size_t columns, const TableRequest& request,
                std::string_view remedy) {
  if (request.state || request.rule || rows * columns <= request.max_cells) return;
  throw LimitExceeded(
      fmt::format("the table has {} and {}, which passes the limit of {} cells; choose a part "
                  "with {}",
                  counted(rows, "row"), counted(columns, "column"), request.max_cells, remedy));
}

[[noreturn]] void refuse_unused(const Grammar& grammar, SymbolId rule) {
  throw GrammarError(
      fmt::format("the table has nothing on '{}', which no sentence uses", grammar.name(rule)));
}

std::vector<std::size_t> choose_rows(const LrTable& table, const TableRequest& request) {
  std::vector<std::size_t> rows;
  for (std::size_t i = 0; i < table.rows.size(); ++i) {
    if (request.state && table.rows[i].number != *request.state) continue;
    if (request.rule && !is_inside_rule_of(table.grammar, table.rows[i], *request.rule)) continue;
    rows.push_back(i);
  }
  if (!rows.empty()) return rows;
  if (request.rule) refuse_unused(table.grammar, *request.rule);
  const StateId asked = static_cast<StateId>(request.state.value_or(0));
  const StateId last = table.rows.back().number;
  throw GrammarError(fmt::format("the table has no state {}; {}", request.state.value_or(0),
                                 request.state == asked && asked < last
                                     ? "Bison has it, but this table does not need it"
                                     : fmt::format("its last is {}", last)));
}

}  // namespace

std::vector<SymbolId> in_column_order(const SymbolSet& tokens) {
  std::vector<SymbolId> members = tokens.members();
  if (tokens.contains(end_of_input))
    std::rotate(members.begin(), members.begin() + 1, members.end());
  return members;
}

TablePart choose_part(const LlTable& table, const TableRequest& request) {
  const Grammar& grammar = table.grammar;
  TablePart part;
  SymbolSet tokens(grammar.symbol_count());
  if (!request.rule) tokens.insert(end_of_input);
  for (const SymbolId symbol : table.nonterminals) {
    if (request.rule && !belongs_to(grammar, symbol, *request.rule)) continue;
    part.rows.push_back(symbol);
    part.nonterminals.push_back(symbol);
    for (const auto& [token, rules] : table.rows[symbol]) tokens.insert(token);
    for (const RuleId id : grammar.rules_of(symbol)) {
      part.rules.push_back(id);
      for (const SymbolId used : grammar.rule(id).rhs) {
        if (!request.rule && grammar.is_terminal(used)) tokens.insert(used);
      }
    }
  }
  if (request.rule && part.rows.empty()) refuse_unused(grammar, *request.rule);
  part.terminals = in_column_order(tokens);
  check_size(part.rows.size(), part.terminals.size(), request, "--rule NAME");
  return part;
}

TablePart choose_part(const LrTable& table, const TableRequest& request) {
  const Grammar& grammar = table.grammar;
  TablePart part{choose_rows(table, request)};
  SymbolSet tokens(grammar.symbol_count());
  SymbolSet gotos(grammar.symbol_count());
  std::vector<bool> is_used(grammar.rule_count());
  for (const std::size_t index : part.rows) {
    for (const LrCell& cell : table.rows[index].cells) {
      (grammar.is_terminal(cell.symbol) ? tokens : gotos).insert(cell.symbol);
    }
    for (const Item item : table.rows[index].state.items) is_used[item.rule] = true;
  }
  part.terminals = in_column_order(tokens);
  part.nonterminals = grammar.nonterminals();
  std::erase_if(part.nonterminals, [&](SymbolId symbol) { return !gotos.contains(symbol); });
  for (RuleId id = 0; id < grammar.rule_count(); ++id) {
    if (is_used[id]) part.rules.push_back(id);
  }
  std::ranges::sort(part.rules, {}, [&](RuleId id) { return rule_number(table, id); });
  check_size(part.rows.size(), part.terminals.size() + part.nonterminals.size(), request,
             "--state N or --rule NAME");
  return part;
}

}  // namespace twinparse::workbench
