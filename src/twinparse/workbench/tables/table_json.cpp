#include <array>

#include "twinparse/print/json.h"
#include "twinparse/workbench/analysis/lalr_conflicts.h"
#include "twinparse/workbench/model/describe.h"
#include "twinparse/workbench/tables/writers.h"

namespace twinparse::workbench {
namespace {

template <class Table>
void write_frame(JsonWriter& json, std::string_view kind, const Table& table,
                 const TablePart& part) {
  const Grammar& grammar = table.grammar;
  json.member("kind", kind).member("start", grammar.name(grammar.start()));
  json.member("terminals", names_of(grammar, part.terminals));
  json.member("nonterminals", names_of(grammar, part.nonterminals));
  json.key("rules").objects(part.rules, [&](RuleId id) {
    json.member("number", rule_number(table, id)).member("lhs", grammar.name(grammar.rule(id).lhs));
    json.member("rhs", names_of(grammar, grammar.rule(id).rhs));
    json.member("text", describe_rule(grammar, id));
  });
  json.member("conflict_count", table.conflict_count());
}

void write_items(JsonWriter& json, const LrTable& table, const ItemSet& state) {
  for (std::size_t i = 0; i < state.items.size(); ++i) {
    const Item item = state.items[i];
    json.object([&] {
      json.member("rule", rule_number(table, item.rule)).member("dot", item.dot);
      json.member("text", describe_item(table.grammar, item));
      json.member("kernel", i < state.kernel_size);
      if (!table.has_lookaheads(item)) return;
      json.member("lookaheads", names_of(table.grammar, in_column_order(state.lookaheads[i])));
    });
  }
}

void write_actions(JsonWriter& json, const LrTable& table, const LrCell& cell) {
  json.member("token", table.grammar.name(cell.symbol)).member("conflict", cell.is_conflict());
  json.key("entries").objects(cell.actions, [&](Action action) {
    if (action.kind == Action::Kind::shift) {
      json.member("action", "shift").member("state", action.target);
    } else if (action.kind == Action::Kind::reduce) {
      json.member("action", "reduce").member("rule", rule_number(table, action.target));
    } else {
      json.member("action", "accept");
    }
  });
  if (cell.settled) json.member("settled_by", explain_choice(table.grammar, *cell.settled));
}

void write_state(JsonWriter& json, const LrTable& table, const LrRow& row) {
  const Grammar& grammar = table.grammar;
  json.member("state", row.number).key("items").list([&] { write_items(json, table, row.state); });
  json.key("actions").list(row.cells, [&](const LrCell& cell) {
    if (grammar.is_terminal(cell.symbol)) json.object([&] { write_actions(json, table, cell); });
  });
  json.key("gotos").list(row.cells, [&](const LrCell& cell) {
    if (grammar.is_terminal(cell.symbol)) return;
    json.object([&] {
      json.member("nonterminal", grammar.name(cell.symbol)).member("state", cell.actions[0].target);
    });
  });
}

}  // namespace

void write_table_json(Output& out, const LlTable& table, const TablePart& part) {
  print_json_line(out, [&](JsonWriter& json) {
    write_frame(json, "ll1", table, part);
    json.key("rows").objects(part.nonterminals, [&](SymbolId symbol) {
      json.member("nonterminal", table.grammar.name(symbol));
      json.key("cells").objects(table.rows[symbol], [&](const LlTable::Row::value_type& cell) {
        json.member("token", table.grammar.name(cell.first));
        json.key("rules").list(cell.second, [&](RuleId id) { json.value(rule_number(table, id)); });
        json.member("conflict", cell.second.size() > 1);
      });
    });
  });
}

void write_table_json(Output& out, const LrTable& table, const TablePart& part) {
  constexpr std::array kinds{"lr0", "slr1", "lalr1", "lr1"};
  print_json_line(out, [&](JsonWriter& json) {
    write_frame(json, kinds.at(static_cast<std::size_t>(table.method)), table, part);
    json.member("state_count", table.rows.size());
    json.key("states").objects(
        part.rows, [&](std::size_t index) { write_state(json, table, table.rows[index]); });
  });
}

}  // namespace twinparse::workbench
