#include "twinparse/twin/plan/plan.h"

#include <algorithm>
#include <iterator>

namespace twinparse::twin {

bool TokenTest::passes(SymbolId token) const { return contains(tokens, token) != is_negated; }

bool Branch::operator==(const Branch& other) const {
  return when == other.when && body == other.body;
}

Floor floor_after(workbench::Precedence precedence) {
  return {precedence.level, precedence.associativity != workbench::Associativity::right};
}

Means means_of(const Term& term) {
  if (term.trial != no_trial) return Means::trial;
  if (term.held != no_symbol || !term.found.empty()) return Means::phrase_read;
  if (term.ahead.size() > 1) return Means::lookahead;
  return term.must_bind ? Means::precedence : Means::next_token;
}

Means means_of(const Step& step) {
  Means means = step.follows_shared_prefix ? Means::shared_prefix : Means::next_token;
  if (!step.reads.empty()) means = Means::phrase_read;
  for (const Branch& branch : step.branches) {
    for (const Term& term : branch.when) means = std::max(means, means_of(term));
  }
  return means;
}

bool has_error(const Grammar& grammar, RuleId rule) {
  return std::ranges::any_of(grammar.rule(rule).rhs, [&](SymbolId id) {
    return grammar.symbol(id).kind == workbench::SymbolKind::error;
  });
}

bool contains(const Symbols& symbols, SymbolId symbol) {
  return std::binary_search(symbols.begin(), symbols.end(), symbol);
}

Symbols united(const Symbols& a, const Symbols& b) {
  Symbols result;
  std::set_union(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(result));
  return result;
}

Symbols without(const Symbols& all, const Symbols& some) {
  Symbols result;
  std::set_difference(all.begin(), all.end(), some.begin(), some.end(), std::back_inserter(result));
  return result;
}

}  // namespace twinparse::twin
