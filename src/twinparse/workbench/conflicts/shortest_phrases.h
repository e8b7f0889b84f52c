#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <queue>
#include <span>
#include <vector>

#include "twinparse/workbench/model/automaton.h"

namespace twinparse::workbench {

/// A number of tokens. A few dozen rules can make a shortest phrase of any length, so sums
/// saturate.
using TokenCount = std::uint64_t;
inline constexpr TokenCount no_phrase = UINT64_MAX;

constexpr TokenCount add_costs(TokenCount a, TokenCount b) {
  return a == no_phrase || b == no_phrase ? no_phrase : std::min(a + b, no_phrase / 4);
}

template <class Entry>
using CheapestFirst = std::priority_queue<Entry, std::vector<Entry>, std::greater<>>;

/// No input holds `error`, so it counts as many tokens: an example has it only where it must.
inline constexpr TokenCount cost_of_error = 60;

struct ShortestPhrase {
  TokenCount cost = no_phrase;  ///< `no_phrase` if the symbol derives nothing
  RuleId rule = no_rule;        ///< of a nonterminal: the rule at its top
};

/// By symbol.
using ShortestPhrases = std::vector<ShortestPhrase>;

/// The end of input, where a rule holds it, counts as `cost_of_end` tokens.
ShortestPhrases find_shortest_phrases(const Grammar& grammar, TokenCount cost_of_end);

TokenCount cost_of(const ShortestPhrases& phrases, std::span<const SymbolId> symbols);

/// The shortest phrases that start with one token. Keeps a reference to `phrases`.
class PhrasesStartingWith {
 public:
  PhrasesStartingWith(const Grammar& grammar, const ShortestPhrases& phrases, SymbolId token);

  struct Lead {
    TokenCount cost = no_phrase;  ///< `no_phrase` if the symbols cannot start with the token.
    std::uint32_t position = 0;   ///< Of the symbol that supplies it. Those before it are empty.
  };

  Lead lead_of(std::span<const SymbolId> symbols) const;

  /// The rule at the top of a nonterminal's phrase, with the dot before its lead.
  Item way_into(SymbolId symbol) const { return ways_[symbol]; }

 private:
  const ShortestPhrases& phrases_;
  std::vector<TokenCount> costs_;  // by symbol
  std::vector<Item> ways_;
};

}  // namespace twinparse::workbench
