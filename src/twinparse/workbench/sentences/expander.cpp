#include "twinparse/workbench/sentences/expander.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace twinparse::workbench {
namespace {

Cost tokens_in(Cost cost) { return std::floor(cost / token_cost); }

}  // namespace

Derivation Expander::cheapest(Part variant, Borders borders,
                              std::span<const ProductionCosts> spine) {
  fuel_ = 0;
  return grow({variant, borders, 0, spine});
}

Derivation Expander::random(Part variant, Borders borders, Random& random, std::size_t spare) {
  constexpr std::size_t choices_a_token = 30;
  const auto shortest = static_cast<std::size_t>(
      std::min(tokens_in(costs_.phrase(variant)[borders]), Cost{max_tree_nodes}));
  random_ = &random;
  fuel_ = choices_a_token * (shortest + std::min(spare, max_tree_nodes) + 1);
  unspent_ = 0;
  return grow({variant, borders, spare});
}

// The last part is grown first, so the steps come out in the reverse of a parser's order.
Derivation Expander::grow(const Goal& root) {
  constexpr std::size_t usual_size = 64;
  goals_.reserve(usual_size);
  steps_.reserve(2 * usual_size);
  steps_.clear();
  goals_.assign(1, root);
  while (!goals_.empty()) {
    const Goal goal = goals_.back();
    goals_.pop_back();
    if (language_.is_terminal(goal.part)) {
      steps_.push_back({goal.part});
    } else if (fuel_ == 0) {
      expand_cheaply(goal);
    } else {
      expand_randomly(goal);
      --fuel_;
    }
    check_tree_size(steps_.size());
  }
  Derivation tree;
  tree.assign_reversed(language_.grammar(), steps_);
  return tree;
}

void Expander::expand_cheaply(const Goal& goal) {
  const ProductionCosts pattern =
      goal.spine.empty() ? ProductionCosts{costs_.cheapest_production(goal.part, goal.borders)}
                         : goal.spine.front();
  costs_.tabulate(pattern, goal.borders.next, table_);
  const std::size_t first_part = goals_.size();
  push_parts(pattern, goal.borders.first, 0);
  if (goal.spine.size() > 1) goals_[first_part + pattern.position].spine = goal.spine.subspan(1);
}

void Expander::expand_randomly(const Goal& goal) {
  const std::size_t spare = goal.spare + std::exchange(unspent_, 0);
  const Cost tokens = tokens_in(costs_.phrase(goal.part)[goal.borders]) + static_cast<Cost>(spare);
  const Cost limit = (tokens + 1) * token_cost - rule_cost;
  const ProductionId production = choose_production(goal, spare, limit);
  const std::size_t first_part = goals_.size();
  const Cost spent = push_parts({production}, goal.borders.first, limit);
  share_out(static_cast<std::size_t>(std::max(Cost{0}, tokens - tokens_in(spent))),
            std::span(goals_).subspan(first_part));
}

/// Leaves the production's costs in `table_`.
ProductionId Expander::choose_production(const Goal& goal, std::size_t spare, Cost limit) {
  constexpr std::size_t attempts = 8;
  const std::vector<ProductionId>& productions = language_.productions_of(goal.part);
  // With tokens to spare, the first attempts pass over productions that cannot grow.
  const std::size_t choosy_attempts = std::min(spare / 2, attempts / 2);
  for (std::size_t attempt = 0; attempt < attempts; ++attempt) {
    const ProductionId id = productions[pick(*random_, productions.size())];
    const bool is_leaf = std::ranges::all_of(
        language_.production(id).rhs, [&](Part part) { return language_.is_terminal(part); });
    if (is_leaf && attempt < choosy_attempts) continue;
    if (static_cast<Cost>(language_.length_from(id, 0)) * token_cost > limit) continue;
    if (costs_.tabulate({id}, goal.borders.next, table_)[goal.borders.first] <= limit) return id;
  }
  const ProductionId id = costs_.cheapest_production(goal.part, goal.borders);
  costs_.tabulate({id}, goal.borders.next, table_);
  return id;
}

/// Makes goals of a pattern's parts, whose costs are in `table_`. Returns what they cost at least.
Cost Expander::push_parts(const ProductionCosts& pattern, TokenClass first, Cost limit) {
  const Production& production = language_.production(pattern.production);
  steps_.push_back({end_of_input, production.rule});
  Cost spent = 0;
  for (std::size_t position = 0; position < production.rhs.size(); ++position) {
    const Borders borders{first, choose_border(pattern, position, first, limit - spent)};
    goals_.push_back({production.rhs[position], borders});
    spent += costs_.of_part(pattern, position, borders);
    first = borders.next;
  }
  return spent;
}

/// The class after a part: any that keeps within `limit`, else the cheapest.
TokenClass Expander::choose_border(const ProductionCosts& pattern, std::size_t position,
                                   TokenClass first, Cost limit) {
  TokenClass chosen = 0;
  Cost cheapest = no_cost;
  std::size_t fitting = 0;
  for (TokenClass next = 0; next < costs_.classes(); ++next) {
    const Cost rest = table_[(position + 1) * costs_.classes() + next];
    if (rest == no_cost) continue;
    const Cost cost = costs_.of_part(pattern, position, {first, next}) + rest;
    if (cost <= limit) {
      if (++fitting == 1 || pick(*random_, fitting) == 0) chosen = next;
    } else if (fitting == 0 && cost < cheapest) {
      chosen = next;
      cheapest = cost;
    }
  }
  return chosen;
}

void Expander::share_out(std::size_t spare, std::span<Goal> goals) {
  const auto can_grow = [&](const Goal& goal) { return !language_.is_terminal(goal.part); };
  auto takers = static_cast<std::size_t>(std::ranges::count_if(goals, can_grow));
  for (Goal& goal : goals) {
    if (!can_grow(goal)) continue;
    goal.spare = takers == 1 ? spare : pick(*random_, 2 * spare / takers + 1);
    spare -= goal.spare;
    --takers;
  }
  unspent_ = spare;
}

}  // namespace twinparse::workbench
