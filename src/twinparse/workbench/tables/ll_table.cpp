#include "twinparse/workbench/tables/ll_table.h"

#include <algorithm>

#include "twinparse/workbench/analysis/helper_rules.h"
#include "twinparse/workbench/analysis/left_recursion.h"
#include "twinparse/workbench/analysis/prediction.h"
#include "twinparse/workbench/lr/plain_grammar.h"

namespace twinparse::workbench {
namespace {

/// The helper that is all of a nonterminal's one rule, or else the nonterminal itself.
SymbolId body_of(const Grammar& grammar, SymbolId nonterminal) {
  const std::vector<RuleId>& rules = grammar.rules_of(nonterminal);
  const std::vector<SymbolId>& rhs = grammar.rule(rules.front()).rhs;
  return rules.size() == 1 && rhs.size() == 1 && grammar.is_helper(rhs[0]) ? rhs[0] : nonterminal;
}

/// `E' ::= ["+" T E']` needs no helper: it is `E' ::= ε | "+" T E'`. The other helpers' rules come
/// after their owner's, as a person would write them.
Grammar in_reading_order(const Grammar& grammar) {
  std::multimap<SymbolId, SymbolId> helpers;
  for (SymbolId id = 0; id < grammar.symbol_count(); ++id) {
    if (grammar.is_helper(id)) helpers.emplace(grammar.visible(id), id);
  }
  Grammar result = grammar.without_rules();
  for (const SymbolId owner : grammar.nonterminals()) {
    const SymbolId body = body_of(grammar, owner);
    const auto copy_rules = [&](SymbolId from, SymbolId to) {
      for (const RuleId id : grammar.rules_of(from)) {
        std::vector<SymbolId> rhs = grammar.rule(id).rhs;
        std::ranges::replace(rhs, body, owner);
        result.add_rule(to, Expression::sequence_of(rhs), grammar.rule(id).line);
      }
    };
    copy_rules(body, owner);
    for (auto [each, end] = helpers.equal_range(owner); each != end; ++each) {
      if (each->second != body) copy_rules(each->second, each->second);
    }
  }
  return result;
}

}  // namespace

std::size_t LlTable::conflict_count() const {
  std::size_t count = 0;
  for (const Row& row : rows) {
    for (const auto& [token, rules] : row) count += rules.size() > 1 ? 1 : 0;
  }
  return count;
}

LlTable build_ll_table(const Grammar& grammar) {
  LlTable table{with_named_helpers(in_reading_order(top_down_form(grammar)))};
  table.sets = compute_lookaheads(table.grammar);
  table.rows.resize(table.grammar.symbol_count());
  const SymbolSet reachable = reachable_symbols(table.grammar);
  const LeftRecursion recursion(table.grammar, table.sets.nullable);
  table.left_recursive = SymbolSet(table.grammar.symbol_count());
  for (const SymbolId symbol : table.grammar.nonterminals()) {
    if (recursion.is_recursive(symbol)) table.left_recursive.insert(symbol);
    if (!reachable.contains(symbol)) continue;
    table.nonterminals.push_back(symbol);
    table.rows[symbol] = predictions_of(table.grammar, table.sets, symbol);
  }
  return table;
}

}  // namespace twinparse::workbench
