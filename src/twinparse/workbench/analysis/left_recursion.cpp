#include "twinparse/workbench/analysis/left_recursion.h"

#include <algorithm>
#include <map>

namespace twinparse::workbench {
namespace {

using Graph = std::vector<std::vector<SymbolId>>;

/// Appends the unseen nodes that `root` leads to, each after all that it leads to itself.
void walk_depth_first(const Graph& graph, SymbolId root, std::vector<bool>& seen,
                      std::vector<SymbolId>& finished) {
  if (seen[root]) return;
  seen[root] = true;
  std::vector<std::pair<SymbolId, std::size_t>> path{{root, 0}};
  while (!path.empty()) {
    auto& [node, next_edge] = path.back();
    if (next_edge == graph[node].size()) {
      finished.push_back(node);
      path.pop_back();
    } else if (const SymbolId next = graph[node][next_edge++]; !seen[next]) {
      seen[next] = true;
      path.emplace_back(next, 0);
    }
  }
}

/// Kosaraju's algorithm. A component comes after all that it leads to.
Graph strong_components(const Graph& graph) {
  Graph reversed(graph.size());
  for (SymbolId from = 0; from < graph.size(); ++from) {
    for (const SymbolId to : graph[from]) reversed[to].push_back(from);
  }
  std::vector<bool> seen(graph.size());
  std::vector<SymbolId> order;
  for (SymbolId node = 0; node < graph.size(); ++node)
    walk_depth_first(reversed, node, seen, order);
  std::ranges::reverse(order);

  seen.assign(graph.size(), false);
  Graph components;
  for (const SymbolId node : order) {
    if (!seen[node]) walk_depth_first(graph, node, seen, components.emplace_back());
  }
  return components;
}

}  // namespace

LeftRecursion::LeftRecursion(const Grammar& grammar, const SymbolSet& nullable)
    : grammar_(grammar),
      corners_(grammar.rule_count()),
      successors_(grammar.symbol_count()),
      group_of_(grammar.symbol_count(), no_group),
      rank_(grammar.symbol_count()) {
  for (RuleId id = 0; id < grammar.rule_count(); ++id) {
    const Rule& rule = grammar.rule(id);
    for (std::uint32_t position = 0; position < rule.rhs.size(); ++position) {
      corners_[id].push_back({id, position});
      successors_[rule.lhs].push_back(rule.rhs[position]);
      if (!nullable.contains(rule.rhs[position])) break;
    }
  }
  std::uint32_t rank = 0;
  for (std::vector<SymbolId>& members : strong_components(successors_)) {
    add_component(std::move(members), rank++);
  }
}

void LeftRecursion::add_component(std::vector<SymbolId> members, std::uint32_t rank) {
  for (const SymbolId member : members) rank_[member] = rank;
  if (members.size() == 1 && std::ranges::count(successors_[members[0]], members[0]) == 0) return;
  std::ranges::sort(members, {}, [&](SymbolId member) {
    return std::pair(grammar_.is_helper(member), grammar_.rules_of(member).front());
  });
  for (const SymbolId member : members) group_of_[member] = groups_.size();
  groups_.push_back(std::move(members));
}

SymbolId LeftRecursion::symbol_at(LeftCorner corner) const {
  return grammar_.rule(corner.rule).rhs[corner.position];
}

bool LeftRecursion::is_visibly_recursive(SymbolId symbol) const {
  return is_recursive(symbol) && !grammar_.is_helper(groups_[group_of_[symbol]].front());
}

std::vector<LeftCorner> LeftRecursion::recursive_corners(RuleId rule) const {
  std::vector<LeftCorner> corners;
  std::ranges::copy_if(corners_[rule], std::back_inserter(corners), [&](LeftCorner corner) {
    return rank_[symbol_at(corner)] == rank_[grammar_.rule(rule).lhs];
  });
  return corners;
}

LeftCycle LeftRecursion::shortest_cycle(SymbolId symbol) const {
  std::map<SymbolId, LeftCorner> reached_by;
  std::vector<SymbolId> queue{symbol};
  for (std::size_t next = 0; !reached_by.contains(symbol); ++next) {
    for (const RuleId rule : grammar_.rules_of(queue[next])) {
      for (const LeftCorner corner : recursive_corners(rule)) {
        if (reached_by.emplace(symbol_at(corner), corner).second)
          queue.push_back(symbol_at(corner));
      }
    }
  }
  LeftCycle cycle;
  SymbolId current = symbol;
  do {
    cycle.push_back(reached_by[current]);
    current = grammar_.rule(cycle.back().rule).lhs;
  } while (current != symbol);
  std::ranges::reverse(cycle);
  return cycle;
}

std::vector<LeftCycle> LeftRecursion::cycles() const {
  std::vector<LeftCycle> cycles;
  SymbolSet shown(grammar_.symbol_count());
  for (const SymbolId symbol : grammar_.nonterminals()) {
    const bool is_direct = std::ranges::count(successors_[symbol], symbol) > 0;
    if (!is_recursive(symbol) || (shown.contains(symbol) && !is_direct)) continue;
    cycles.push_back(shortest_cycle(symbol));
    for (const LeftCorner corner : cycles.back()) shown.insert(symbol_at(corner));
  }
  return cycles;
}

}  // namespace twinparse::workbench
