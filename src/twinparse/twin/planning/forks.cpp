#include "twinparse/twin/planning/forks.h"

#include <algorithm>
#include <map>

#include "twinparse/workbench/model/first_follow.h"

namespace twinparse::twin {
namespace {

/// What can be reached from `start`, itself included. `each_next(symbol, visit)` gives the edges.
template <class EachNext>
SymbolSet reached_from(SymbolId start, std::size_t symbol_count, const EachNext& each_next) {
  SymbolSet reached(symbol_count);
  reached.insert(start);
  for (Symbols open{start}; !open.empty();) {
    const SymbolId symbol = open.back();
    open.pop_back();
    each_next(symbol, [&](SymbolId next) {
      if (reached.insert(next)) open.push_back(next);
    });
  }
  return reached;
}

}  // namespace

Forks::Forks(const Grammar& grammar)
    : grammar_(grammar),
      nullable_(workbench::nullable_symbols(grammar)),
      rules_of_(grammar.symbol_count()),
      starts_(grammar.symbol_count()),
      family_of_(grammar.symbol_count(), no_family) {
  collect_rules();
  for (SymbolId symbol = 0; symbol < grammar.symbol_count(); ++symbol) {
    corners_.push_back(corners_avoiding(symbol, no_family));
  }
  find_families();
  for (FamilyId id = 0; id < families_.size(); ++id) add_forks(id);
  has_idle_cycles_ = find_idle_cycles();
}

void Forks::collect_rules() {
  const SymbolSet productive = workbench::productive_symbols(grammar_);
  SymbolSet used(grammar_.symbol_count());
  used.insert(end_of_input);
  for (RuleId id = 0; id < grammar_.rule_count(); ++id) {
    const workbench::Rule& rule = grammar_.rule(id);
    const auto is_productive = [&](SymbolId symbol) { return productive.contains(symbol); };
    if (!std::ranges::all_of(rule.rhs, is_productive)) continue;
    rules_of_[rule.lhs].push_back(id);
    if (!rule.rhs.empty()) starts_[rule.rhs.front()].push_back(id);
    for (const SymbolId symbol : rule.rhs) {
      if (grammar_.symbol(symbol).kind == workbench::SymbolKind::terminal) used.insert(symbol);
    }
  }
  tokens_ = used.members();
}

SymbolSet Forks::corners_avoiding(SymbolId symbol, FamilyId avoided) const {
  const auto is_avoided = [&](SymbolId id) {
    return avoided != no_family && family_of_[id] == avoided;
  };
  if (is_avoided(symbol)) return SymbolSet(grammar_.symbol_count());
  return reached_from(symbol, grammar_.symbol_count(), [&](SymbolId from, const auto& visit) {
    for (const RuleId id : rules_of_[from]) {
      const std::vector<SymbolId>& rhs = grammar_.rule(id).rhs;
      if (!rhs.empty() && !is_avoided(rhs.front())) visit(rhs.front());
    }
  });
}

void Forks::find_families() {
  // A nonterminal has more corners than any of another family that it starts with.
  std::multimap<std::size_t, SymbolId> by_corners;
  for (SymbolId symbol = 0; symbol < grammar_.symbol_count(); ++symbol) {
    if (!rules_of_[symbol].empty()) by_corners.emplace(corners_[symbol].members().size(), symbol);
  }
  for (const auto& entry : by_corners) {
    const SymbolId symbol = entry.second;
    if (family_of_[symbol] != no_family) continue;
    Family family;
    for (const SymbolId corner : corners_[symbol].members()) {
      if (!corners_[corner].contains(symbol)) continue;
      family.members.push_back(corner);
      family_of_[corner] = static_cast<FamilyId>(families_.size());
    }
    families_.push_back(std::move(family));
  }
}

void Forks::add_forks(FamilyId id) {
  Family& family = families_[id];
  std::vector<Item> entry;
  std::map<SymbolId, std::vector<Item>> loops;
  for (const SymbolId member : family.members) {
    for (const RuleId rule : rules_of_[member]) {
      const std::vector<SymbolId>& rhs = grammar_.rule(rule).rhs;
      if (!rhs.empty() && family_of_[rhs.front()] == id) {
        loops[rhs.front()].push_back({rule, 1});
      } else {
        entry.push_back({rule, 0});
      }
    }
  }
  family.entry = add_fork(Fork::Kind::entry, id, entry);
  for (const auto& [member, items] : loops) {
    family.loops.push_back({member, add_fork(Fork::Kind::loop, id, items)});
  }
}

ForkId Forks::add_fork(Fork::Kind kind, FamilyId family, const std::vector<Item>& items) {
  Fork fork{kind, family};
  std::map<SymbolId, std::size_t> way_of;  // By token, or by the first member of a family.
  std::vector<std::map<SymbolId, std::vector<Item>>> advanced;
  for (const Item item : items) {
    const std::vector<SymbolId>& rhs = grammar_.rule(item.rule).rhs;
    if (item.dot == rhs.size()) {
      fork.ways.push_back({Way::Kind::finish, {item}});
      continue;
    }
    const SymbolId next = rhs[item.dot];
    const FamilyId callee = family_of_[next];
    const SymbolId key = callee == no_family ? next : families_[callee].members.front();
    const std::size_t way = way_of.emplace(key, fork.ways.size()).first->second;
    if (way == fork.ways.size()) {
      fork.ways.push_back(
          {callee == no_family ? Way::Kind::take : Way::Kind::call, {}, {}, callee});
    }
    fork.ways[way].items.push_back(item);
    advanced.resize(fork.ways.size());
    advanced[way][next].push_back({item.rule, item.dot + 1});
  }
  for (std::size_t way = 0; way < advanced.size(); ++way) {
    for (const auto& [symbol, rest] : advanced[way]) {
      fork.ways[way].sequels.push_back({symbol, add_fork(Fork::Kind::inner, family, rest)});
    }
  }
  if (kind == Fork::Kind::loop) fork.ways.emplace_back();
  forks_.push_back(std::move(fork));
  return static_cast<ForkId>(forks_.size() - 1);
}

bool Forks::find_idle_cycles() const {
  const SymbolId count = grammar_.symbol_count();
  std::vector<Symbols> leading(count);  // What can come first in a rule, after empty phrases.
  std::vector<Symbols> alone(count);    // What can be all of it.
  std::vector<std::pair<SymbolId, SymbolId>> hidden;
  const auto is_empty = [&](SymbolId id) { return is_nullable(id) || id == end_of_input; };
  for (SymbolId lhs = 0; lhs < count; ++lhs) {
    for (const RuleId id : rules_of_[lhs]) {
      const std::vector<SymbolId>& rhs = grammar_.rule(id).rhs;
      for (auto at = rhs.begin(); at != rhs.end(); ++at) {
        leading[lhs].push_back(*at);
        if (at != rhs.begin()) hidden.emplace_back(lhs, *at);
        if (std::all_of(at + 1, rhs.end(), is_empty)) alone[lhs].push_back(*at);
        if (!is_empty(*at)) break;
      }
    }
  }
  const auto leads = [&](const std::vector<Symbols>& edges, SymbolId from, SymbolId to) {
    return reached_from(from, count,
                        [&](SymbolId symbol, const auto& visit) {
                          std::ranges::for_each(edges[symbol], visit);
                        })
        .contains(to);
  };
  for (SymbolId lhs = 0; lhs < count; ++lhs) {
    for (const SymbolId part : alone[lhs]) {
      if (leads(alone, part, lhs)) return true;
    }
  }
  return std::ranges::any_of(hidden,
                             [&](auto edge) { return leads(leading, edge.second, edge.first); });
}

}  // namespace twinparse::twin
