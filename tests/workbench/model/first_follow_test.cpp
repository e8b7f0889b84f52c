// FIRST and FOLLOW against their definitions, which speak of the forms that a symbol derives.
#include "twinparse/workbench/model/first_follow.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "harness/grammars.h"

namespace twinparse::workbench::testing {
namespace {

using Form = std::vector<SymbolId>;

bool derives_empty(const Grammar& grammar, SymbolId symbol, const Form& above = {}) {
  if (std::ranges::count(above, symbol) != 0) return false;
  Form path = above;
  path.push_back(symbol);
  return std::ranges::any_of(grammar.rules_of(symbol), [&](RuleId rule) {
    return std::ranges::all_of(grammar.rule(rule).rhs,
                               [&](SymbolId part) { return derives_empty(grammar, part, path); });
  });
}

/// Every pair of neighbouring symbols in the forms that `start` derives. A pair is
/// rewritten by one rule at a time, and a symbol that derives nothing may vanish between two
/// others.
class Neighbours {
 public:
  Neighbours(const Grammar& grammar, const Form& start) : grammar_(grammar) {
    add_pairs(start);
    while (!waiting_.empty()) {
      const Form form = std::move(waiting_.back());
      waiting_.pop_back();
      rewrite(form);
    }
  }

  /// The terminals that stand directly after `symbol` in some form.
  std::vector<SymbolId> terminals_after(SymbolId symbol) const {
    std::vector<SymbolId> terminals;
    for (const Form& pair : seen_) {
      if (pair[0] == symbol && grammar_.is_terminal(pair[1])) terminals.push_back(pair[1]);
    }
    return terminals;
  }

 private:
  void rewrite(const Form& form) {
    for (std::size_t at = 0; at < form.size(); ++at) {
      if (form[at] == no_symbol) continue;
      for (const RuleId rule : grammar_.rules_of(form[at])) {
        Form next(form.begin(), form.begin() + std::ptrdiff_t(at));
        next.insert(next.end(), grammar_.rule(rule).rhs.begin(), grammar_.rule(rule).rhs.end());
        next.insert(next.end(), form.begin() + std::ptrdiff_t(at) + 1, form.end());
        add_pairs(next);
      }
    }
  }

  void add_pairs(const Form& form) {
    for (std::size_t left = 0; left < form.size(); ++left) {
      for (std::size_t right = left + 1; right < form.size(); ++right) {
        if (seen_.insert({form[left], form[right]}).second) {
          waiting_.push_back({form[left], form[right]});
        }
        if (!derives_empty(grammar_, form[right])) break;
      }
    }
  }

  const Grammar& grammar_;
  std::set<Form> seen_;
  std::vector<Form> waiting_;
};

TEST(FirstAndFollow, AreExactForEveryNonterminalOfRandomGrammars) {
  Random random(1);
  for (int round = 0; round < 300 && !HasFailure(); ++round) {
    const Grammar grammar = random_grammar(random);
    SCOPED_TRACE(rules_of(grammar));
    const Lookaheads sets = compute_lookaheads(grammar);
    const Neighbours sentences(grammar, {grammar.start(), end_of_input});
    for (SymbolId symbol = 0; symbol < grammar.symbol_count(); ++symbol) {
      if (grammar.is_terminal(symbol)) continue;
      SCOPED_TRACE(grammar.name(symbol));
      // FIRST is what can follow a mark that stands before the symbol.
      const Neighbours phrases(grammar, {no_symbol, symbol});
      EXPECT_EQ(sets.nullable.contains(symbol), derives_empty(grammar, symbol));
      EXPECT_EQ(sets.first[symbol].members(), phrases.terminals_after(no_symbol));
      EXPECT_EQ(sets.follow[symbol].members(), sentences.terminals_after(symbol));
    }
  }
}

}  // namespace
}  // namespace twinparse::workbench::testing
