// The classes and item sets against the definitions, followed word for word, and against Bison.
#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

#include "harness/grammars.h"
#include "twinparse/workbench/lr/classes.h"
#include "twinparse/workbench/lr/item_sets.h"
#include "twinparse/workbench/lr/plain_grammar.h"
#include "twinparse/workbench/model/first_follow.h"

namespace twinparse::workbench::testing {
namespace {

using SlowItem = std::tuple<RuleId, std::uint32_t, SymbolId>;  // rule, dot, look-ahead
using SlowState = std::set<SlowItem>;
using SlowStates = std::set<SlowState>;

/// Knuth's construction, with one look-ahead an item. The other methods are made from its states.
class SlowLr {
 public:
  explicit SlowLr(const Grammar& grammar) : grammar_(grammar), sets_(compute_lookaheads(grammar)) {
    add(closure({{grammar.rule_count() - 1, 0, end_of_input}}));
  }

  /// The states with look-aheads on their finished items only.
  SlowStates states(LrMethod method) const {
    std::map<SlowState, SlowState> merged;
    for (const SlowState& state : canonical_) {
      SlowState core;
      for (const auto& [rule, dot, token] : state) core.emplace(rule, dot, no_symbol);
      SlowState& target = merged[method == LrMethod::lr1 ? state : core];
      for (const auto& [rule, dot, token] : state) {
        for (const SymbolId each : lookaheads(method, {rule, dot}, token)) {
          target.emplace(rule, dot, each);
        }
      }
    }
    SlowStates result;
    for (const auto& [key, state] : merged) result.insert(state);
    return result;
  }

  std::size_t canonical_count() const { return canonical_.size(); }

  bool has_no_conflict(LrMethod method) const {
    return std::ranges::all_of(states(method), [&](const SlowState& state) {
      std::map<SymbolId, std::set<RuleId>> actions;
      for (const auto& [rule, dot, token] : state) {
        const bool is_finished = token != no_symbol;
        actions[is_finished ? token : next_symbol(grammar_, {rule, dot})].insert(
            is_finished ? rule : no_rule);
      }
      return std::ranges::all_of(actions, [](const auto& cell) { return cell.second.size() == 1; });
    });
  }

 private:
  std::vector<SymbolId> lookaheads(LrMethod method, Item item, SymbolId exact) const {
    const SymbolId lhs = grammar_.rule(item.rule).lhs;
    if (next_symbol(grammar_, item) != no_symbol) return {no_symbol};
    if (method == LrMethod::slr1) return sets_.follow[lhs].members();
    if (method != LrMethod::lr0 || lhs == grammar_.start()) return {exact};
    std::vector<SymbolId> all{end_of_input};
    for (const Rule& rule : grammar_.rules()) {
      std::ranges::copy_if(rule.rhs, std::back_inserter(all),
                           [&](SymbolId symbol) { return grammar_.is_terminal(symbol); });
    }
    return all;
  }

  std::set<SymbolId> first_from(Item item, SymbolId last) const {
    std::set<SymbolId> first;
    for (; next_symbol(grammar_, item) != no_symbol; ++item.dot) {
      const SymbolId symbol = next_symbol(grammar_, item);
      for (const SymbolId token : sets_.first[symbol].members()) first.insert(token);
      if (!sets_.nullable.contains(symbol)) return first;
    }
    first.insert(last);
    return first;
  }

  SlowState closure(SlowState state) const {
    for (std::vector<SlowItem> pending(state.begin(), state.end()); !pending.empty();) {
      const auto [rule, dot, token] = pending.back();
      pending.pop_back();
      const SymbolId next = next_symbol(grammar_, {rule, dot});
      if (next == no_symbol) continue;
      for (const RuleId inner : grammar_.rules_of(next)) {
        for (const SymbolId each : first_from({rule, dot + 1}, token)) {
          if (state.emplace(inner, 0, each).second) pending.emplace_back(inner, 0, each);
        }
      }
    }
    return state;
  }

  void add(const SlowState& state) {
    if (!canonical_.insert(state).second) return;
    std::map<SymbolId, SlowState> kernels;
    for (const auto& [rule, dot, token] : state) {
      kernels[next_symbol(grammar_, {rule, dot})].emplace(rule, dot + 1, token);
    }
    kernels.erase(no_symbol);
    for (const auto& [symbol, kernel] : kernels) add(closure(kernel));
  }

  const Grammar& grammar_;
  Lookaheads sets_;
  SlowStates canonical_;
};

SlowStates as_slow_states(const Grammar& grammar, const ItemSets& states) {
  SlowStates result;
  for (const ItemSet& state : states) {
    SlowState items;
    for (std::size_t i = 0; i < state.items.size(); ++i) {
      const Item item = state.items[i];
      const bool is_finished = next_symbol(grammar, item) == no_symbol;
      for (const SymbolId token :
           is_finished ? state.lookaheads[i].members() : std::vector{no_symbol}) {
        items.emplace(item.rule, item.dot, token);
      }
    }
    result.insert(items);
  }
  return result;
}

Grammar productive_random_grammar(Random& random) {
  while (true) {
    Grammar grammar = random_grammar(random);
    if (productive_symbols(grammar).members().size() == grammar.symbol_count()) return grammar;
  }
}

TEST(ItemSets, AreThoseOfTheSlowDefinitions) {
  Random random(11);
  std::map<int, int> by_class_count;
  for (int round = 0; round < 400 && !HasFailure(); ++round) {
    const Grammar written = productive_random_grammar(random);
    SCOPED_TRACE(rules_of(written));
    const Grammar grammar = augmented(written);
    const SlowLr slow(grammar);
    const ItemSets cores = build_item_sets(grammar);
    std::vector<bool> is_in;
    for (const LrMethod method : {LrMethod::lr0, LrMethod::slr1, LrMethod::lalr1, LrMethod::lr1}) {
      const ItemSets states = with_lookaheads(grammar, cores, method, SIZE_MAX).value();
      EXPECT_EQ(as_slow_states(grammar, states), slow.states(method)) << name_of(method);
      EXPECT_TRUE(method != LrMethod::lr1 || states.size() == slow.canonical_count());
      is_in.push_back(slow.has_no_conflict(method));
    }
    EXPECT_EQ(classify(written), (LrClasses{is_in[0], is_in[1], is_in[2], bool{is_in[3]}}));
    ++by_class_count[static_cast<int>(std::ranges::count(is_in, true))];
  }
  for (const int count : {0, 3, 4}) EXPECT_GT(by_class_count[count], 10);
}

std::size_t bisons_conflicts(Grammar grammar, const std::string& type) {
  grammar.set_bison_settings({.lr_type = type});
  const ConflictCounts counts = build_automaton(grammar)->conflict_counts();
  return counts.shift_reduce + counts.reduce_reduce;
}

TEST(Classes, AreBisonsOnSlowRandomGrammars) {
  Random random(12);
  for (int round = 0; round < 60 && !HasFailure(); ++round) {
    const LoadedGrammar loaded = random_bison_grammar(random);
    const Grammar rules = loaded.grammar->without_precedence();
    SCOPED_TRACE(rules_of(rules));
    const LrClasses classes = classify(*loaded.grammar, loaded.automaton.get());
    EXPECT_EQ(classes, classify(rules));
    EXPECT_EQ(classes.lalr1, bisons_conflicts(rules, "lalr") == 0);
    EXPECT_EQ(classes.lr1, bisons_conflicts(rules, "canonical-lr") == 0);
  }
}

TEST(Classes, TellTheTextbooksGrammarsApart) {
  const std::vector<std::pair<const char*, LrClasses>> cases{
      {"%%\ns: s 'a' | 'b';", {true, true, true, true}},
      {"%%\ne: e '+' t | t; t: t '*' 'x' | 'x';", {false, true, true, true}},
      {"%%\ns: l '=' r | r; l: '*' r | 'x'; r: l;", {false, false, true, true}},
      {"%%\ns: 'p' m 'u' | 'p' n 'v' | 'q' m 'v' | 'q' n 'u'; m: 'k'; n: 'k';", {.lr1 = true}},
      {"%define lr.type ielr\n%%\ns: 'p' m 'u' | 'p' n 'v' | 'q' m 'v' | 'q' n 'u';"
       "m: 'k'; n: 'k';",
       {.lr1 = true}},
      {"%%\ns: m 'x' 'y' | n 'x' 'z'; m: 'k'; n: 'k';", {}},
      {"%left '+'\n%%\ne: e '+' e | 'x';", {}},
  };
  for (const auto& [text, classes] : cases) {
    const LoadedGrammar loaded = bison_grammar(text);
    EXPECT_EQ(classify(*loaded.grammar, loaded.automaton.get()), classes) << text;
    EXPECT_EQ(classify(*loaded.grammar), classes) << text;
  }
  EXPECT_EQ(classify(*ebnf_grammar("s ::= 'a' s").grammar), LrClasses{});
}

// Each level may or may not add its token to what can follow, so canonical LR(1) has 2^24 states.
TEST(Classes, LeaveASlowCanonicalConstructionOut) {
  std::string text = "s ::= 'p' m 'u' | 'p' n 'v' | 'q' m 'v' | 'q' n 'u' | r0\n";
  constexpr int levels = 24;
  for (int i = 0; i < levels; ++i) {
    const std::string next = "r" + std::to_string(i + 1);
    text +=
        "r" + std::to_string(i) + " ::= 'a' " + next + " | 'b' " + next + " ['t" + next + "']\n";
  }
  text += "r" + std::to_string(levels) + " ::= 'x'\nm ::= 'k'\nn ::= 'k'\n";
  EXPECT_EQ(classify(*ebnf_grammar(text).grammar), LrClasses{.lr1 = std::nullopt});
}

}  // namespace
}  // namespace twinparse::workbench::testing
