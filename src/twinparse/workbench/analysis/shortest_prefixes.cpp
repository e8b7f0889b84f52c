#include "twinparse/workbench/analysis/shortest_prefixes.h"

#include <algorithm>
#include <queue>

#include "twinparse/workbench/analysis/prediction.h"

namespace twinparse::workbench {
namespace {

using Entry = std::pair<std::uint64_t, std::uint32_t>;
using ShortestFirst = std::priority_queue<Entry, std::vector<Entry>, std::greater<>>;

/// A few dozen rules can make a shortest phrase of any length, so sums saturate.
std::uint64_t sum(std::uint64_t a, std::uint64_t b) { return std::min(a + b, UINT64_MAX / 4); }

}  // namespace

ShortestPrefixes::ShortestPrefixes(const Grammar& grammar, const Lookaheads& sets)
    : grammar_(grammar),
      sets_(sets),
      phrases_(grammar.symbol_count()),
      anywhere_(grammar.symbol_count()) {
  find_shortest_phrases();
  anywhere_[grammar.start()].length = 0;
  spread(anywhere_, false);
}

// Knuth's generalisation of Dijkstra's algorithm: a rule is ready once all of its symbols are.
void ShortestPrefixes::find_shortest_phrases() {
  std::vector<std::vector<RuleId>> uses(grammar_.symbol_count());
  std::vector<std::size_t> waiting(grammar_.rule_count());
  std::vector<Length> length(grammar_.rule_count());
  ShortestFirst ready;
  const auto settle = [&](SymbolId symbol, Step phrase) {
    phrases_[symbol] = phrase;
    for (const RuleId id : uses[symbol]) {
      length[id] = sum(length[id], phrase.length);
      if (--waiting[id] == 0) ready.emplace(length[id], id);
    }
  };
  for (RuleId id = 0; id < grammar_.rule_count(); ++id) {
    for (const SymbolId symbol : grammar_.rule(id).rhs) uses[symbol].push_back(id);
    waiting[id] = grammar_.rule(id).rhs.size();
    if (waiting[id] == 0) ready.emplace(0, id);
  }
  for (SymbolId symbol = 0; symbol < grammar_.symbol_count(); ++symbol) {
    // No input holds `error`, so an example has it only where there is no other way.
    const bool is_error = grammar_.symbol(symbol).kind == SymbolKind::error;
    if (grammar_.is_terminal(symbol)) settle(symbol, {is_error ? ShortestPrefix::max_tokens : 1});
  }
  while (!ready.empty()) {
    const RuleId id = ready.top().second;
    ready.pop();
    const SymbolId lhs = grammar_.rule(id).lhs;
    if (phrases_[lhs].length == unreached) settle(lhs, {length[id], id});
  }
}

/// Calls `visit(symbol, step, rest_of_rule)` for each nonterminal in the rules of `from`.
template <class Visit>
void ShortestPrefixes::for_each_step(SymbolId from, Length length, Visit visit) const {
  for (const RuleId id : grammar_.rules_of(from)) {
    const std::span<const SymbolId> rhs = grammar_.rule(id).rhs;
    for (Step step{length, id}; step.position < rhs.size(); ++step.position) {
      const SymbolId symbol = rhs[step.position];
      if (!grammar_.is_terminal(symbol)) visit(symbol, step, rhs.subspan(step.position + 1));
      if (phrases_[symbol].length == unreached) break;
      step.length = sum(step.length, phrases_[symbol].length);
    }
  }
}

void ShortestPrefixes::spread(Steps& steps, bool only_at_ends) const {
  ShortestFirst queue;
  for (SymbolId symbol = 0; symbol < steps.size(); ++symbol) {
    if (steps[symbol].length != unreached) queue.emplace(steps[symbol].length, symbol);
  }
  while (!queue.empty()) {
    const auto [length, from] = queue.top();
    queue.pop();
    if (length > steps[from].length) continue;
    for_each_step(from, length, [&](SymbolId to, Step step, std::span<const SymbolId> rest) {
      if (step.length >= steps[to].length) return;
      if (only_at_ends && !can_be_empty(sets_.nullable, rest)) return;
      steps[to] = step;
      queue.emplace(step.length, to);
    });
  }
}

const ShortestPrefixes::Steps& ShortestPrefixes::steps_before(SymbolId follower) {
  Steps& steps = by_follower_[follower];
  if (!steps.empty()) return steps;
  steps.resize(grammar_.symbol_count());
  if (follower == end_of_input) steps[grammar_.start()].length = 0;
  const auto meet_follower = [&](SymbolId to, Step step, std::span<const SymbolId> rest) {
    step.meets_follower = true;
    if (step.length < steps[to].length && can_start_with(sets_, rest, follower)) steps[to] = step;
  };
  for (SymbolId from = 0; from < steps.size(); ++from) {
    const Length length = anywhere_[from].length;
    if (length != unreached) for_each_step(from, length, meet_follower);
  }
  spread(steps, true);
  return steps;
}

void ShortestPrefixes::prepend_phrases(Step step, Sentence& reversed) const {
  const std::vector<SymbolId>& rhs = grammar_.rule(step.rule).rhs;
  std::vector<SymbolId> pending(rhs.begin(), rhs.begin() + step.position);
  while (!pending.empty() && reversed.size() <= ShortestPrefix::max_tokens) {
    const SymbolId symbol = pending.back();
    pending.pop_back();
    if (grammar_.is_terminal(symbol)) {
      reversed.push_back(symbol);
    } else if (phrases_[symbol].length > 0) {
      std::ranges::copy(grammar_.rule(phrases_[symbol].rule).rhs, std::back_inserter(pending));
    }
  }
}

std::optional<ShortestPrefix> ShortestPrefixes::to(SymbolId nonterminal, SymbolId follower) {
  const Steps* steps = follower == no_symbol ? &anywhere_ : &steps_before(follower);
  Step step = (*steps)[nonterminal];
  if (step.length == unreached) return std::nullopt;
  ShortestPrefix approach;
  while (step.length > 0 && approach.tokens.size() <= ShortestPrefix::max_tokens) {
    prepend_phrases(step, approach.tokens);
    if (step.meets_follower) steps = &anywhere_;
    step = (*steps)[grammar_.rule(step.rule).lhs];
  }
  approach.is_cut = approach.tokens.size() > ShortestPrefix::max_tokens;
  if (approach.is_cut) approach.tokens.pop_back();
  std::ranges::reverse(approach.tokens);
  return approach;
}

}  // namespace twinparse::workbench
