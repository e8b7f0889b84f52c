#include "twinparse/workbench/texts/choice_search.h"

#include <algorithm>

namespace twinparse::workbench {
namespace {

constexpr std::size_t max_ways = 64;
constexpr std::size_t max_search_entries = 4'000'000;

}  // namespace

ChoiceSearch::ChoiceSearch(const Grammar& grammar, const LrTreeBuilder& builder)
    : grammar_(grammar), builder_(builder), ways_{{builder.depth(), no_pick}} {}

ChoiceSearch::Top ChoiceSearch::top_of(Stack stack) const {
  if (stack > builder_.depth()) return tops_[stack - builder_.depth() - 1];
  return {stack - 1, builder_.state_at(stack - 1), stack};
}

ChoiceSearch::Stack ChoiceSearch::pushed(Stack below, StateId state) {
  if (below < builder_.depth() && builder_.state_at(below) == state) return below + 1;
  const auto next = static_cast<Stack>(builder_.depth() + tops_.size() + 1);
  const auto [entry, is_new] = stacks_.try_emplace(std::uint64_t{below} << 32 | state, next);
  if (is_new) tops_.push_back({below, state, top_of(below).depth + 1});
  return entry->second;
}

std::optional<ChoiceSearch::Stack> ChoiceSearch::after(Stack stack, SymbolId token) {
  const Automaton& automaton = builder_.automaton();
  // As in the builder, patience runs out only while the stack gets no shorter.
  std::uint32_t lowest = UINT32_MAX;
  for (std::size_t steps = 0; steps < builder_.patience(); ++steps) {
    const Top top = top_of(stack);
    if (top.depth < lowest) steps = 0;
    lowest = std::min(lowest, top.depth);
    const Action action = automaton.action(top.state, token);
    if (action.kind == Action::Kind::shift) {
      stack = pushed(stack, action.target);
      if (token != end_of_input) return stack;
    } else if (action.kind == Action::Kind::reduce) {
      const Rule& rule = grammar_.rule(action.target);
      for (std::size_t i = 0; i < rule.rhs.size(); ++i) stack = top_of(stack).below;
      stack = pushed(stack, automaton.action(top_of(stack).state, rule.lhs).target);
    } else {
      return action.kind == Action::Kind::accept ? std::optional(stack) : std::nullopt;
    }
  }
  return std::nullopt;
}

bool ChoiceSearch::take(SymbolId ordinary, std::span<const SymbolId> others) {
  next_ways_.clear();
  for (const Way way : ways_) {
    if (has_dropped_ways_ && next_ways_.size() == max_ways) break;
    for (std::size_t i = 0; i <= others.size(); ++i) {
      const std::optional<Stack> stack = after(way.stack, i == 0 ? ordinary : others[i - 1]);
      if (!stack || std::ranges::count(next_ways_, *stack, &Way::stack) != 0) continue;
      if (next_ways_.size() == max_ways) {
        has_dropped_ways_ = true;
        break;
      }
      next_ways_.push_back(
          {*stack, i == 0 ? way.last_pick : static_cast<std::uint32_t>(links_.size())});
      if (i > 0) links_.push_back({{taken_, others[i - 1]}, way.last_pick});
    }
  }
  if (next_ways_.empty()) return false;
  ways_.swap(next_ways_);
  ++taken_;
  return true;
}

bool ChoiceSearch::is_open() const {
  return ways_.size() > 1 && tops_.size() + links_.size() < max_search_entries;
}

bool ChoiceSearch::is_cut_short() const {
  return has_dropped_ways_ || (ways_.size() > 1 && !is_open());
}

std::vector<ChoiceSearch::Pick> ChoiceSearch::picks() const {
  std::vector<Pick> picks;
  for (std::uint32_t link = ways_[0].last_pick; link != no_pick; link = links_[link].previous)
    picks.push_back(links_[link].pick);
  return picks;
}

}  // namespace twinparse::workbench
