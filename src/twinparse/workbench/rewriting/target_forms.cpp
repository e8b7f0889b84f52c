#include "twinparse/workbench/rewriting/target_forms.h"

#include <algorithm>
#include <utility>

#include "twinparse/workbench/model/first_follow.h"
#include "twinparse/workbench/rewriting/draft.h"

namespace twinparse::workbench {
namespace {

SymbolSet error_tokens(const Grammar& grammar) {
  SymbolSet tokens(grammar.symbol_count());
  for (const Rule& rule : grammar.rules()) {
    for (const SymbolId symbol : rule.rhs) {
      if (grammar.symbol(symbol).kind == SymbolKind::error) tokens.insert(symbol);
    }
  }
  return tokens;
}

class LoopNamer {
 public:
  explicit LoopNamer(const Grammar& grammar) : draft_(grammar) {}

  Grammar run() && {
    for (const SymbolId owner : draft_.nonterminals()) {
      for (Row& row : draft_.rows(owner)) {
        for (Expression& item : row) name_loops(item, owner);
      }
    }
    return draft_.finish();
  }

 private:
  void name_loops(Expression& item, SymbolId owner) {
    for (Expression& inner : item.items) name_loops(inner, owner);
    if (item.kind != Expression::Kind::repetition && item.kind != Expression::Kind::one_or_more)
      return;
    const auto [entry, is_new] = names_.try_emplace(item);
    if (is_new) entry->second = add_rule_for(item, owner);
    item = Expression::of(entry->second);
  }

  /// `{a}` is `L ::= a L | ε`, and `a+` is `L ::= a [L]`.
  SymbolId add_rule_for(const Expression& loop, SymbolId owner) {
    const SymbolId name = draft_.add_beside(owner, "_list");
    const Expression itself = Expression::of(name);
    const bool may_be_empty = loop.kind == Expression::Kind::repetition;
    Rows& rows = draft_.rows(name) = branches_of(loop.items.front());
    for (Row& row : rows) {
      row.push_back(may_be_empty ? itself : Expression::wrap(Expression::Kind::optional, itself));
    }
    if (may_be_empty) rows.emplace_back();
    return name;
  }

  Draft draft_;
  std::map<Expression, SymbolId, decltype(&precedes)> names_{precedes};
};

}  // namespace

Grammar without_precedence(const Grammar& grammar) { return Draft(grammar).finish(); }

bool uses_error_token(const Grammar& grammar) { return !error_tokens(grammar).members().empty(); }

std::optional<RuleId> find_early_end(const Grammar& grammar) {
  const Lookaheads sets = compute_lookaheads(grammar);
  const auto can_be_input = [](const SymbolSet& tokens) {
    return std::ranges::any_of(tokens.members(), [](SymbolId id) { return id != end_of_input; });
  };
  for (RuleId id = 0; id < grammar.rule_count(); ++id) {
    const Rule& rule = grammar.rule(id);
    const auto end = std::ranges::find(rule.rhs, end_of_input);
    if (end == rule.rhs.end()) continue;
    const auto goes_on = [&](SymbolId symbol) { return can_be_input(sets.first[symbol]); };
    if (std::any_of(end, rule.rhs.end(), goes_on) || can_be_input(sets.follow[rule.lhs])) return id;
  }
  return std::nullopt;
}

Grammar for_ebnf(const Grammar& grammar) {
  if (grammar.notation() != Notation::bison && grammar.notation() != Notation::happy)
    return grammar;
  Draft draft(grammar);
  for (const SymbolId symbol : draft.nonterminals()) {
    for (Row& row : draft.rows(symbol)) std::erase(row, Expression::of(end_of_input));
  }
  draft.remove_uses(error_tokens(grammar));
  draft.remove_unproductive();
  return draft.finish();
}

Grammar with_loops_as_rules(const Grammar& grammar) { return LoopNamer(grammar).run(); }

Grammar for_bison(const Grammar& grammar) {
  Draft draft(grammar);
  for (const SymbolId symbol : draft.nonterminals()) {
    Rows& rows = draft.rows(symbol);
    for (const Row& row : std::exchange(rows, {})) {
      const bool is_bracket = row.size() == 1 && (row[0].kind == Expression::Kind::optional ||
                                                  row[0].kind == Expression::Kind::choice);
      std::ranges::copy(is_bracket ? opened(row[0]) : Rows{row}, std::back_inserter(rows));
    }
  }
  return draft.finish();
}

}  // namespace twinparse::workbench
