#include "twinparse/workbench/model/first_follow.h"

#include <algorithm>

namespace twinparse::workbench {
namespace {

/// Grows `known` by each nonterminal that has a rule made of known symbols only, in linear time.
SymbolSet close_under_rules(const Grammar& grammar, SymbolSet known) {
  std::vector<std::size_t> unknown_count(grammar.rule_count());
  std::vector<std::vector<RuleId>> waiting(grammar.symbol_count());
  std::vector<RuleId> ready;
  for (RuleId id = 0; id < grammar.rule_count(); ++id) {
    for (const SymbolId symbol : grammar.rule(id).rhs) {
      if (!known.contains(symbol)) {
        ++unknown_count[id];
        waiting[symbol].push_back(id);
      }
    }
    if (unknown_count[id] == 0) {
      ready.push_back(id);
    }
  }
  while (!ready.empty()) {
    const SymbolId lhs = grammar.rule(ready.back()).lhs;
    ready.pop_back();
    if (known.insert(lhs)) {
      std::ranges::copy_if(waiting[lhs], std::back_inserter(ready),
                           [&](RuleId id) { return --unknown_count[id] == 0; });
    }
  }
  return known;
}

/// By symbol: the symbols whose sets must include its own.
using Heirs = std::vector<std::vector<SymbolId>>;

void propagate(std::vector<SymbolSet>& sets, const Heirs& heirs) {
  std::vector<SymbolId> changed;
  for (SymbolId symbol = 0; symbol < sets.size(); ++symbol) {
    changed.push_back(symbol);
  }
  while (!changed.empty()) {
    const SymbolId symbol = changed.back();
    changed.pop_back();
    for (const SymbolId heir : heirs[symbol]) {
      if (sets[heir].insert_all(sets[symbol])) {
        changed.push_back(heir);
      }
    }
  }
}

std::vector<SymbolSet> first_sets(const Grammar& grammar, const SymbolSet& nullable) {
  std::vector<SymbolSet> first(grammar.symbol_count(), SymbolSet(grammar.symbol_count()));
  for (SymbolId symbol = 0; symbol < grammar.symbol_count(); ++symbol) {
    if (grammar.is_terminal(symbol)) {
      first[symbol].insert(symbol);
    }
  }
  Heirs heirs(grammar.symbol_count());
  for (const Rule& rule : grammar.rules()) {
    for (const SymbolId symbol : rule.rhs) {
      if (grammar.is_terminal(symbol)) {
        first[rule.lhs].insert(symbol);
      } else {
        heirs[symbol].push_back(rule.lhs);
      }
      if (!nullable.contains(symbol)) {
        break;
      }
    }
  }
  propagate(first, heirs);
  return first;
}

void add_followers(const Rule& rule, Lookaheads& sets, Heirs& heirs) {
  SymbolSet after(sets.first.size());
  bool at_end = true;
  for (auto symbol = rule.rhs.rbegin(); symbol != rule.rhs.rend(); ++symbol) {
    sets.follow[*symbol].insert_all(after);
    if (at_end) {
      heirs[rule.lhs].push_back(*symbol);
    }
    if (sets.nullable.contains(*symbol)) {
      after.insert_all(sets.first[*symbol]);
    } else {
      after = sets.first[*symbol];
      at_end = false;
    }
  }
}

}  // namespace

SymbolSet nullable_symbols(const Grammar& grammar) {
  return close_under_rules(grammar, SymbolSet(grammar.symbol_count()));
}

SymbolSet productive_symbols(const Grammar& grammar) {
  SymbolSet terminals(grammar.symbol_count());
  for (SymbolId symbol = 0; symbol < grammar.symbol_count(); ++symbol) {
    if (grammar.is_terminal(symbol)) {
      terminals.insert(symbol);
    }
  }
  return close_under_rules(grammar, terminals);
}

SymbolSet reachable_symbols(const Grammar& grammar) {
  SymbolSet reached(grammar.symbol_count());
  std::vector<SymbolId> pending{grammar.start()};
  while (!pending.empty()) {
    const SymbolId symbol = pending.back();
    pending.pop_back();
    if (reached.insert(symbol)) {
      for (const RuleId id : grammar.rules_of(symbol)) {
        std::ranges::copy(grammar.rule(id).rhs, std::back_inserter(pending));
      }
    }
  }
  return reached;
}

Lookaheads compute_lookaheads(const Grammar& grammar) {
  Lookaheads sets;
  sets.nullable = nullable_symbols(grammar);
  sets.first = first_sets(grammar, sets.nullable);
  sets.follow.assign(grammar.symbol_count(), SymbolSet(grammar.symbol_count()));
  sets.follow[grammar.start()].insert(end_of_input);
  const SymbolSet reachable = reachable_symbols(grammar);
  Heirs heirs(grammar.symbol_count());
  for (const Rule& rule : grammar.rules()) {
    if (reachable.contains(rule.lhs)) {
      add_followers(rule, sets, heirs);
    }
  }
  propagate(sets.follow, heirs);
  return sets;
}

}  // namespace twinparse::workbench
