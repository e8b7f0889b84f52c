#include "twinparse/workbench/conflicts/forking_parser.h"

#include <set>
#include <utility>

namespace twinparse::workbench {
namespace {

void add_fork(std::vector<Fork>& forks, Fork fork) {
  if (std::ranges::find(forks, fork.stack, &Fork::stack) == forks.end()) forks.push_back(fork);
}

}  // namespace

StackId ForkingParser::push(StackId below, StateId state) {
  ++steps_;
  const auto [entry, is_new] =
      stacks_.try_emplace(std::uint64_t{below} << 32 | state, static_cast<StackId>(nodes_.size()));
  if (is_new) nodes_.push_back({below, state});
  return entry->second;
}

StackId ForkingParser::pop(StackId stack, std::size_t count) const {
  for (; count > 0 && stack != no_stack; --count) stack = nodes_[stack].below;
  return stack;
}

std::uint32_t ForkingParser::record(Fork fork, RuleId rule) {
  trails_.push_back({fork.trail, rule});
  return static_cast<std::uint32_t>(trails_.size() - 1);
}

std::vector<SymbolId> ForkingParser::symbols_on(StackId stack) const {
  std::vector<SymbolId> symbols;
  for (; nodes_[stack].below != no_stack; stack = nodes_[stack].below) {
    symbols.push_back(graph_.entry_symbol[top(stack)]);
  }
  std::ranges::reverse(symbols);
  return symbols;
}

StackId ForkingParser::top_part(StackId stack, std::size_t depth) {
  if (pop(stack, depth) == no_stack) return stack;
  return depth == 0 ? no_stack : push(top_part(nodes_[stack].below, depth - 1), top(stack));
}

std::vector<RuleId> ForkingParser::moves_of(Fork fork) const {
  std::vector<RuleId> moves;
  for (std::uint32_t at = fork.trail; at != 0; at = trails_[at].previous) {
    moves.push_back(trails_[at].rule);
  }
  std::ranges::reverse(moves);
  return moves;
}

Fork ForkingParser::move(Fork fork, SymbolId token, RuleId rule) {
  const bool shifts = rule == no_rule;
  const StackId base = shifts ? fork.stack : pop(fork.stack, graph_.grammar.rule(rule).rhs.size());
  const SymbolId symbol = shifts ? token : graph_.grammar.rule(rule).lhs;
  return {push(base, graph_.next(top(base), symbol)), record(fork, rule)};
}

StackId ForkingParser::finish_item(StackId stack, Item item) {
  const StackId base = pop(stack, item.dot);
  return push(base, graph_.next(top(base), graph_.grammar.rule(item.rule).lhs));
}

std::vector<Fork> ForkingParser::guess_after_item(StackId stack, Item item) {
  if (pop(stack, item.dot) != no_stack) return {{finish_item(stack, item)}};
  std::vector<Fork> forks;
  reduce_past_bottom(stack, item, forks);
  return forks;
}

void ForkingParser::reduce(Fork fork, RuleId rule, std::vector<Fork>& forks) {
  const auto count = static_cast<std::uint32_t>(graph_.grammar.rule(rule).rhs.size());
  if (pop(fork.stack, count) != no_stack) return add_fork(forks, move(fork, no_symbol, rule));
  reduce_past_bottom(fork.stack, {rule, count}, forks);
}

void ForkingParser::reduce_past_bottom(StackId stack, Item item, std::vector<Fork>& forks) {
  std::size_t count = item.dot;
  for (; nodes_[stack].below != no_stack; --count) stack = nodes_[stack].below;
  std::set<StateId> bases{top(stack)};
  for (; count > 0; --count) {
    for (const StateId state : std::exchange(bases, {})) {
      bases.insert(graph_.predecessors[state].begin(), graph_.predecessors[state].end());
      steps_ += graph_.predecessors[state].size();
    }
  }
  for (const StateId base : bases) {
    const StateId target = graph_.next(base, graph_.grammar.rule(item.rule).lhs);
    // Of a base, only the way back matters, and the target alone tells nearly as much of that.
    add_fork(forks, {push(bases.size() > 8 ? no_stack : push(no_stack, base), target)});
  }
}

void ForkingParser::add_reductions(std::vector<Fork>& forks, SymbolId token) {
  for (std::size_t i = 0; i < forks.size(); ++i) {
    if (i == most_forks_) {
      ++cuts_;
      return;
    }
    steps_ += forks.size() / 16;  // for the look whether a new fork is known
    const Fork fork = forks[i];
    const Action action = graph_.automaton.action(top(fork.stack), token);
    if (const Conflict* const conflict = graph_.conflict_at(top(fork.stack), token)) {
      for (const RuleId rule : conflict->rules) reduce(fork, rule, forks);
    } else if (action.kind == Action::Kind::reduce) {
      reduce(fork, action.target, forks);
    }
    // The end comes as often as it is asked for.
    if (token == end_of_input && action.kind == Action::Kind::shift) {
      add_fork(forks, move(fork, token, no_rule));
    }
  }
}

std::vector<Fork> ForkingParser::reductions_before(Fork fork, SymbolId token) {
  std::vector<Fork> forks{fork};
  add_reductions(forks, token);
  return forks;
}

// Reducing at once what is sure to be reduced makes one fork of all the keywords that are names.
void ForkingParser::shift(Fork fork, SymbolId token, std::vector<Fork>& forks) {
  const Action::Kind kind = graph_.automaton.action(top(fork.stack), token).kind;
  if (kind == Action::Kind::accept) return add_fork(forks, {Fork::accepted, fork.trail});
  if (kind != Action::Kind::shift || token == end_of_input) return;
  fork = move(fork, token, no_rule);
  for (int round = 0; round < 4; ++round) {
    const RuleId rule = graph_.sole_reduction[top(fork.stack)];
    if (rule == no_rule || pop(fork.stack, graph_.grammar.rule(rule).rhs.size()) == no_stack) break;
    fork = move(fork, no_symbol, rule);
  }
  add_fork(forks, fork);
}

std::vector<Fork> ForkingParser::read(Fork fork, SymbolId token, std::optional<RuleId> side) {
  ++steps_;
  std::vector<Fork> ready;
  std::vector<Fork> after;
  if (!side) {
    ready.push_back(fork);
  } else if (*side != no_rule) {
    reduce(fork, *side, ready);
  } else if (token == end_of_input && graph_.allows(top(fork.stack), token, no_rule)) {
    ready.push_back(move(fork, token, no_rule));
  } else {
    shift(fork, token, after);
  }
  add_reductions(ready, token);
  for (const Fork each : ready) shift(each, token, after);
  return after;
}

TokenCount ForkingParser::cost_to_finish(StackId stack) {
  if (stack == Fork::accepted) return 0;
  if (!nodes_[stack].cost) {
    const TokenCount cost = cheapest_way_out(stack);
    nodes_[stack].cost = cost;
  }
  return nodes_[stack].cost.value_or(no_phrase);
}

// A stack is finished by finishing a kernel item of its top. An item with one symbol before its dot
// only replaces the top, which can go in circles, so those are searched in order of cost.
TokenCount ForkingParser::cheapest_way_out(StackId stack) {
  const Grammar& grammar = graph_.grammar;
  const StackId below = nodes_[stack].below;
  if (below == no_stack) return graph_.phrases[grammar.start()].cost;
  TokenCount best = no_phrase;
  std::vector<StateId> seen;
  CheapestFirst<std::pair<TokenCount, StateId>> tops;
  for (tops.emplace(0, top(stack)); !tops.empty() && tops.top().first < best;) {
    const auto [spent, state] = tops.top();
    tops.pop();
    if (state == graph_.final_state()) return spent;
    if (std::ranges::count(seen, state) > 0) continue;
    seen.push_back(state);
    if (const std::optional<TokenCount> known = nodes_[push(below, state)].cost) {
      best = std::min(best, add_costs(spent, *known));
      continue;
    }
    for (const Item item : graph_.automaton.state(state).kernel) {
      ++steps_;
      const TokenCount cost = add_costs(spent, cost_of(graph_.phrases, graph_.rest_of(item)));
      if (cost >= best) continue;
      const StackId base = pop(below, item.dot - 1);
      const StateId target = graph_.next(top(base), grammar.rule(item.rule).lhs);
      if (item.dot == 1) {
        tops.emplace(cost, target);
      } else {
        best = std::min(best, add_costs(cost, cost_to_finish(push(base, target))));
      }
    }
  }
  return best;
}

}  // namespace twinparse::workbench
