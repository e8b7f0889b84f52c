#include "twinparse/workbench/search/probes.h"

#include <algorithm>
#include <deque>
#include <set>
#include <tuple>

#include "twinparse/workbench/sentences/generator.h"

namespace twinparse::workbench {
namespace {

constexpr std::size_t most_pairs = 2000;

/// A rule, and the rule to put at the end of one of its symbols.
struct Nesting {
  RuleId outer;
  std::uint32_t position;
  RuleId inner;

  bool operator<(const Nesting& other) const {
    return std::tie(outer, position, inner) < std::tie(other.outer, other.position, other.inner);
  }
};

/// The fewest places that lead from `top` down the right edge to the nonterminal `goal`.
std::optional<std::vector<Place>> path_down_right_edge(const Grammar& grammar, Place top,
                                                       SymbolId goal) {
  SymbolSet seen(grammar.symbol_count());
  for (std::deque<std::vector<Place>> paths{{top}}; !paths.empty(); paths.pop_front()) {
    const std::vector<Place>& path = paths.front();
    const SymbolId symbol = grammar.rule(path.back().rule).rhs[path.back().position];
    if (symbol == goal) return path;
    if (!seen.insert(symbol)) continue;
    for (const RuleId rule : grammar.rules_of(symbol)) {
      const auto size = static_cast<std::uint32_t>(grammar.rule(rule).rhs.size());
      if (size > 0) paths.emplace_back(path).push_back({rule, size - 1});
    }
  }
  return std::nullopt;
}

/// The items that take part in a state's conflicts. An empty rule is in no kernel.
std::vector<Item> rivals_in(const State& state) {
  std::vector<Item> items = state.conflicts.empty() ? std::vector<Item>{} : state.kernel;
  for (const Conflict& conflict : state.conflicts) {
    for (const RuleId rule : conflict.rules) {
      if (std::ranges::count(items, rule, &Item::rule) == 0) items.push_back({rule, 0});
    }
  }
  return items;
}

/// The rule of an item that goes on with an optional part should have that part too.
void add_probes(const Generator& generator, const Grammar& grammar, RuleId rule,
                std::vector<Place> path, std::set<Sentence>& probes) {
  if (const auto tree = generator.through(rule, path)) probes.insert(tree->sentence());
  const std::vector<SymbolId>& rhs = grammar.rule(rule).rhs;
  if (rhs.empty()) return;
  constexpr std::size_t most_endings = 3;
  const std::vector<RuleId>& endings = grammar.rules_of(rhs.back());
  path.push_back({rule, static_cast<std::uint32_t>(rhs.size() - 1)});
  for (std::size_t i = 0; i < endings.size() && endings.size() <= most_endings; ++i) {
    if (const auto tree = generator.through(endings[i], path)) probes.insert(tree->sentence());
  }
}

}  // namespace

std::vector<Sentence> conflict_probes(const ResolvedGrammar& language, const Automaton& automaton) {
  const Grammar& grammar = language.grammar();
  std::set<RuleId> rules;
  std::set<Nesting> nestings;
  for (StateId state = 0; state < automaton.state_count(); ++state) {
    const std::vector<Item> rivals = rivals_in(automaton.state(state));
    for (const Item outer : rivals) {
      rules.insert(outer.rule);
      for (const Item inner : rivals) {
        if (outer.dot > 0 && nestings.size() < most_pairs)
          nestings.insert({outer.rule, outer.dot - 1, inner.rule});
      }
    }
  }
  const Generator generator(language);
  std::set<Sentence> probes;
  for (const RuleId rule : rules) add_probes(generator, grammar, rule, {}, probes);
  for (const Nesting& nesting : nestings) {
    const SymbolId goal = grammar.rule(nesting.inner).lhs;
    if (const auto path = path_down_right_edge(grammar, {nesting.outer, nesting.position}, goal)) {
      add_probes(generator, grammar, nesting.inner, *path, probes);
    }
  }
  std::vector<Sentence> sorted(probes.begin(), probes.end());
  std::ranges::stable_sort(sorted, {}, &Sentence::size);
  return sorted;
}

}  // namespace twinparse::workbench
