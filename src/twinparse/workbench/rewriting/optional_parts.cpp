#include "twinparse/workbench/rewriting/optional_parts.h"

#include <algorithm>
#include <utility>

#include "twinparse/workbench/rewriting/draft.h"

namespace twinparse::workbench {
namespace {

bool is_optional_part(const Grammar& grammar, SymbolId symbol) {
  const std::vector<RuleId>& rules = grammar.rules_of(symbol);
  const auto is_empty = [&](RuleId id) { return grammar.rule(id).rhs.empty(); };
  const auto recurs = [&](RuleId id) {
    return std::ranges::count(grammar.rule(id).rhs, symbol) > 0;
  };
  return !grammar.is_helper(symbol) && std::ranges::any_of(rules, is_empty) &&
         std::ranges::none_of(rules, recurs);
}

/// The row with each of `forms` in each place of `part`.
Rows with_each_form(const Row& row, SymbolId part, const Rows& forms, std::size_t& written) {
  Rows rows(1);
  for (const Expression& item : row) {
    const Rows choices = item.symbol == part ? forms : Rows{{item}};
    for (const Row& start : std::exchange(rows, {})) {
      for (const Row& choice : choices) rows.push_back(joined(start, choice));
      check_rewrite_size(written += choices.size());
    }
  }
  return rows;
}

}  // namespace

std::optional<Grammar> spell_out_optional_parts(const Grammar& grammar,
                                                const std::vector<LalrConflict>& conflicts) {
  std::set<SymbolId> parts;
  for (const LalrConflict& conflict : conflicts) {
    for (const RuleId id : conflict.reductions) parts.insert(grammar.rule(id).lhs);
  }
  std::erase_if(parts, [&](SymbolId symbol) { return !is_optional_part(grammar, symbol); });
  if (parts.empty()) return std::nullopt;
  Draft draft(grammar);
  for (const SymbolId part : parts) {
    const Rows forms = draft.rows(part);
    std::size_t written = 0;
    for (const SymbolId user : draft.nonterminals()) {
      Rows& rows = draft.rows(user);
      for (const Row& row : std::exchange(rows, {})) {
        std::ranges::move(with_each_form(row, part, forms, written), std::back_inserter(rows));
      }
    }
  }
  return draft.finish();
}

}  // namespace twinparse::workbench
