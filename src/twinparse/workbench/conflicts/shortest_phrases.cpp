#include "twinparse/workbench/conflicts/shortest_phrases.h"

namespace twinparse::workbench {

// Knuth's generalisation of Dijkstra's algorithm: a rule is ready once all of its symbols are.
ShortestPhrases find_shortest_phrases(const Grammar& grammar, TokenCount cost_of_end) {
  ShortestPhrases phrases(grammar.symbol_count());
  std::vector<std::vector<RuleId>> uses(grammar.symbol_count());
  std::vector<std::size_t> waiting(grammar.rule_count());
  std::vector<TokenCount> cost(grammar.rule_count());
  CheapestFirst<std::pair<TokenCount, RuleId>> ready;
  const auto settle = [&](SymbolId symbol, ShortestPhrase phrase) {
    phrases[symbol] = phrase;
    for (const RuleId id : uses[symbol]) {
      cost[id] = add_costs(cost[id], phrase.cost);
      if (--waiting[id] == 0) ready.emplace(cost[id], id);
    }
  };
  for (RuleId id = 0; id < grammar.rule_count(); ++id) {
    for (const SymbolId symbol : grammar.rule(id).rhs) uses[symbol].push_back(id);
    waiting[id] = grammar.rule(id).rhs.size();
    if (waiting[id] == 0) ready.emplace(0, id);
  }
  settle(end_of_input, {cost_of_end});
  for (SymbolId symbol = end_of_input + 1; symbol < grammar.symbol_count(); ++symbol) {
    const bool is_error = grammar.symbol(symbol).kind == SymbolKind::error;
    if (grammar.is_terminal(symbol)) settle(symbol, {is_error ? cost_of_error : 1});
  }
  while (!ready.empty()) {
    const RuleId id = ready.top().second;
    ready.pop();
    const SymbolId lhs = grammar.rule(id).lhs;
    if (phrases[lhs].cost == no_phrase) settle(lhs, {cost[id], id});
  }
  return phrases;
}

TokenCount cost_of(const ShortestPhrases& phrases, std::span<const SymbolId> symbols) {
  TokenCount cost = 0;
  for (const SymbolId symbol : symbols) cost = add_costs(cost, phrases[symbol].cost);
  return cost;
}

PhrasesStartingWith::PhrasesStartingWith(const Grammar& grammar, const ShortestPhrases& phrases,
                                         SymbolId token)
    : phrases_(phrases), costs_(grammar.symbol_count(), no_phrase), ways_(grammar.symbol_count()) {
  costs_[token] = phrases[token].cost;
  // Rules mostly use those below them, so few rounds are needed from the bottom up.
  for (bool has_fallen = true; has_fallen;) {
    has_fallen = false;
    for (RuleId id = grammar.rule_count(); id-- > 0;) {
      const Rule& rule = grammar.rule(id);
      const Lead lead = lead_of(rule.rhs);
      if (lead.cost >= costs_[rule.lhs]) continue;
      costs_[rule.lhs] = lead.cost;
      ways_[rule.lhs] = {id, lead.position};
      has_fallen = true;
    }
  }
}

PhrasesStartingWith::Lead PhrasesStartingWith::lead_of(std::span<const SymbolId> symbols) const {
  Lead best;
  for (std::uint32_t i = 0; i < symbols.size(); ++i) {
    if (const TokenCount first = costs_[symbols[i]]; first != no_phrase) {
      const TokenCount cost = add_costs(first, cost_of(phrases_, symbols.subspan(i + 1)));
      if (cost < best.cost) best = {cost, i};
    }
    if (phrases_[symbols[i]].cost != 0) break;
  }
  return best;
}

}  // namespace twinparse::workbench
