#pragma once

#include <algorithm>
#include <map>
#include <span>

#include "twinparse/workbench/model/first_follow.h"

namespace twinparse::workbench {

inline bool can_be_empty(const SymbolSet& nullable, std::span<const SymbolId> symbols) {
  return std::ranges::all_of(symbols, [&](SymbolId symbol) { return nullable.contains(symbol); });
}

inline bool can_start_with(const Lookaheads& sets, std::span<const SymbolId> symbols,
                           SymbolId token) {
  for (const SymbolId symbol : symbols) {
    if (sets.first[symbol].contains(token)) return true;
    if (!sets.nullable.contains(symbol)) break;
  }
  return false;
}

/// Moves the end of input and `error` to the back: they make poor examples.
inline void put_input_tokens_first(const Grammar& grammar, std::vector<SymbolId>& tokens) {
  std::stable_partition(tokens.begin(), tokens.end(), [&](SymbolId token) {
    return token != end_of_input && grammar.symbol(token).kind != SymbolKind::error;
  });
}

/// FIRST of a row of symbols.
inline SymbolSet first_of(const Lookaheads& sets, std::span<const SymbolId> symbols) {
  SymbolSet first(sets.first.size());
  for (const SymbolId symbol : symbols) {
    first.insert_all(sets.first[symbol]);
    if (!sets.nullable.contains(symbol)) break;
  }
  return first;
}

/// A nonterminal's row of the LL(1) table: the alternatives that each token selects.
inline std::map<SymbolId, std::vector<RuleId>> predictions_of(const Grammar& grammar,
                                                              const Lookaheads& sets,
                                                              SymbolId nonterminal) {
  std::map<SymbolId, std::vector<RuleId>> row;
  for (const RuleId id : grammar.rules_of(nonterminal)) {
    const std::vector<SymbolId>& rhs = grammar.rule(id).rhs;
    SymbolSet selectors = first_of(sets, rhs);
    if (can_be_empty(sets.nullable, rhs)) selectors.insert_all(sets.follow[nonterminal]);
    for (const SymbolId token : selectors.members()) row[token].push_back(id);
  }
  return row;
}

}  // namespace twinparse::workbench
