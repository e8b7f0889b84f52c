#include "twinparse/workbench/sentences/costs.h"

#include <fmt/core.h>

#include <algorithm>
#include <deque>

namespace twinparse::workbench {
namespace {

/// A queue that holds no number twice.
class Worklist {
 public:
  explicit Worklist(std::size_t bound) : is_queued_(bound) {}

  bool empty() const { return queue_.empty(); }

  void push(std::uint32_t number) {
    if (!is_queued_[number]) queue_.push_back(number);
    is_queued_[number] = true;
  }

  std::uint32_t pop() {
    const std::uint32_t number = queue_.front();
    queue_.pop_front();
    is_queued_[number] = false;
    return number;
  }

 private:
  std::deque<std::uint32_t> queue_;
  std::vector<bool> is_queued_;
};

Cost cheapest_sum(std::span<const Cost> a, std::span<const Cost> b) {
  Cost best = no_cost;
  for (std::size_t i = 0; i < a.size(); ++i) best = std::min(best, a[i] + b[i]);
  return best;
}

}  // namespace

Costs::Costs(const ResolvedGrammar& language)
    : language_(language),
      phrases_(language.part_count()),
      cheapest_(language.part_count()),
      contexts_(language.part_count()) {
  const std::size_t variants = language.part_count() - language.grammar().symbol_count();
  if (variants * classes() * classes() > max_cost_cells) {
    throw LimitExceeded(fmt::format(
        "the grammar's conflicts need tables past the limit of {} cells", max_cost_cells));
  }
  for (Part part = language.grammar().symbol_count(); part < language.part_count(); ++part) {
    phrases_[part] = {classes(), no_cost};
    cheapest_[part] = {classes(), 0};
    contexts_[part] = {classes(), {}};
  }
  find_phrases();
  find_contexts();
}

const CostMatrix& Costs::matrix_of(const ProductionCosts& pattern, std::size_t position) const {
  if (pattern.fixed != nullptr && position == pattern.position) return *pattern.fixed;
  return phrases_[language_.production(pattern.production).rhs[position]];
}

Cost Costs::of_part(const ProductionCosts& pattern, std::size_t position, Borders at) const {
  const Part part = language_.production(pattern.production).rhs[position];
  if (!language_.is_terminal(part)) return matrix_of(pattern, position)[at];
  return language_.class_of(part) == at.first ? token_cost : no_cost;
}

std::span<const Cost> Costs::tabulate(const ProductionCosts& pattern, TokenClass next,
                                      std::vector<Cost>& table) const {
  const Production& production = language_.production(pattern.production);
  const std::size_t width = classes();
  table.assign((production.rhs.size() + 1) * width, no_cost);
  if (!language_.may_follow(production, next)) return {table.data(), width};
  table[production.rhs.size() * width + next] = rule_cost;
  for (std::size_t position = production.rhs.size(); position-- > 0;) {
    Cost* const row = &table[position * width];
    const Cost* const rest = row + width;
    const Part part = production.rhs[position];
    if (language_.is_terminal(part)) {
      row[language_.class_of(part)] = token_cost + *std::min_element(rest, rest + width);
      continue;
    }
    for (TokenClass border = 0; border < width; ++border) {
      const Cost after = rest[border];
      if (after == no_cost) continue;
      const Cost* const own = matrix_of(pattern, position).before(border).data();
      for (std::size_t first = 0; first < width; ++first)
        row[first] = std::min(row[first], own[first] + after);
    }
  }
  return {table.data(), width};
}

void Costs::find_phrases() {
  const auto count = static_cast<ProductionId>(language_.productions().size());
  std::vector<std::vector<ProductionId>> users(language_.part_count());
  Worklist pending(count);
  for (ProductionId id = ResolvedGrammar::root + 1; id < count; ++id) {
    const std::vector<Part>& rhs = language_.production(id).rhs;
    for (const Part part : rhs) users[part].push_back(id);
    if (std::ranges::all_of(rhs, [&](Part part) { return language_.is_terminal(part); }))
      pending.push(id);
  }
  std::vector<Cost> table;
  while (!pending.empty()) {
    const ProductionId id = pending.pop();
    if (!improve_phrases(id, table)) continue;
    for (const ProductionId user : users[language_.production(id).lhs]) pending.push(user);
  }
}

bool Costs::improve_phrases(ProductionId id, std::vector<Cost>& table) {
  const Part lhs = language_.production(id).lhs;
  bool improved = false;
  for (TokenClass next = 0; next < classes(); ++next) {
    const std::span<const Cost> costs = tabulate({id}, next, table);
    for (TokenClass first = 0; first < classes(); ++first) {
      if (costs[first] >= phrases_[lhs][{first, next}]) continue;
      phrases_[lhs][{first, next}] = costs[first];
      cheapest_[lhs][{first, next}] = id;
      improved = true;
    }
  }
  return improved;
}

void Costs::find_contexts() {
  const TokenClass end = language_.class_of(end_of_input);
  for (TokenClass first = 0; first < classes(); ++first) {
    contexts_[language_.start()][{first, end}] = {0, ResolvedGrammar::root, 0, end};
  }
  // A number stands for a variant and the class after it.
  Worklist pending(std::size_t{language_.part_count()} * classes());
  pending.push(language_.start() * classes() + end);
  std::vector<std::uint32_t> improved;
  while (!pending.empty()) {
    const std::uint32_t number = pending.pop();
    improved.clear();
    for (const ProductionId id : language_.productions_of(number / classes())) {
      improve_contexts(id, number % classes(), improved);
    }
    for (const std::uint32_t other : improved) pending.push(other);
  }
}

void Costs::improve_contexts(ProductionId id, TokenClass next,
                             std::vector<std::uint32_t>& improved) {
  const Production& production = language_.production(id);
  if (std::ranges::all_of(production.rhs, [&](Part part) { return language_.is_terminal(part); }))
    return;
  std::vector<Cost> table;
  tabulate({id}, next, table);
  std::vector<Cost> left;  // The context and the parts so far, by the class after them.
  for (const Context& context : contexts_[production.lhs].before(next))
    left.push_back(context.cost);
  for (std::uint32_t position = 0; position < production.rhs.size(); ++position) {
    const Part part = production.rhs[position];
    if (language_.is_terminal(part)) {
      left.assign(classes(), left[language_.class_of(part)] + token_cost);
      continue;
    }
    std::vector<Cost> with_part(classes(), no_cost);
    for (TokenClass border = 0; border < classes(); ++border) {
      const Cost right = table[(position + 1) * classes() + border];
      if (right == no_cost) continue;
      if (offer_contexts(part, border, left, {right, id, position, next})) {
        improved.push_back(part * classes() + border);
      }
      with_part[border] = cheapest_sum(left, phrases_[part].before(border));
    }
    left = std::move(with_part);
  }
}

bool Costs::offer_contexts(Part variant, TokenClass next, std::span<const Cost> left,
                           Context right) {
  bool improved = false;
  for (TokenClass first = 0; first < classes(); ++first) {
    Context& known = contexts_[variant][{first, next}];
    if (left[first] + right.cost < known.cost && phrases_[variant][{first, next}] != no_cost) {
      known = right;
      known.cost += left[first];
      improved = true;
    }
  }
  return improved;
}

}  // namespace twinparse::workbench
