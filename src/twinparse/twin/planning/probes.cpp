#include "twinparse/twin/planning/probes.h"

#include <algorithm>

namespace twinparse::twin {

using workbench::Action;

Prober::Prober(const Forks& forks, const Automaton& automaton, const Follows& follows)
    : forks_(forks), grammar_(forks.grammar()), automaton_(automaton), follows_(follows) {}

std::vector<Prober::Marked> Prober::items_of(ForkId id, StateId state, const Ways& ways) const {
  const Fork& fork = forks_.fork(id);
  std::vector<Marked> items;
  for (WayId way = 0; way < fork.ways.size(); ++way) {
    if (!ways.empty() && !contains(ways, way)) continue;
    for (const Item item : fork.ways[way].items) items.push_back({item.rule, item.dot, way, true});
    if (fork.ways[way].kind != Way::Kind::leave) continue;
    // To leave is to go on with any rule of the state that is not the loop's own.
    for (const Item item : automaton_.state(state).kernel) {
      if (item.dot > 1 || forks_.family_of(grammar_.rule(item.rule).lhs) != fork.family) {
        items.push_back({item.rule, item.dot, way, true});
      }
    }
  }
  return items;
}

Probe Prober::start(ForkId id, StateId state, const Ways& ways, FamilyId avoided) {
  const Fork& fork = forks_.fork(id);
  const bool is_loop = fork.kind == Fork::Kind::loop;
  const auto [entry, is_new] = starts_.try_emplace({id, is_loop ? state : no_state, ways, avoided});
  if (is_new) entry->second = view_of(items_of(id, state, ways), avoided);
  const auto last = static_cast<WayId>(fork.ways.size() - 1);
  const bool may_leave = is_loop && (ways.empty() || contains(ways, last));
  return {{{state, entry->second}}, no_way, may_leave ? last : no_way};
}

ViewId Prober::view_of(std::vector<Marked> kernel, FamilyId avoided) {
  std::sort(kernel.begin(), kernel.end());
  const auto [entry, is_new] = by_kernel_.try_emplace({kernel, avoided}, views_.size());
  if (!is_new) return entry->second;
  View view{std::move(kernel)};
  std::map<WayId, SymbolSet> predicted;
  for (const Marked& item : view.kernel) {
    view.ways.push_back(item.way);
    const std::vector<SymbolId>& rhs = grammar_.rule(item.rule).rhs;
    if (item.dot == rhs.size() || grammar_.is_terminal(rhs[item.dot])) continue;
    SymbolSet& symbols = predicted.try_emplace(item.way, grammar_.symbol_count()).first->second;
    if (avoided == no_family) {
      symbols.insert_all(forks_.corners(rhs[item.dot]));
    } else {
      symbols.insert_all(forks_.corners_avoiding(rhs[item.dot], avoided));
    }
  }
  view.predicted.assign(predicted.begin(), predicted.end());
  std::ranges::sort(view.ways);
  view.ways.erase(std::unique(view.ways.begin(), view.ways.end()), view.ways.end());
  views_.push_back(std::move(view));
  return entry->second;
}

ViewId Prober::step(ViewId from, SymbolId symbol, bool is_ended) {
  View& view = views_[from];
  const auto [entry, is_new] = view.steps.try_emplace(std::uint64_t{symbol} * 2 + is_ended);
  if (!is_new) return entry->second;
  std::vector<Marked> kernel;
  for (const Marked& item : view.kernel) {
    const std::vector<SymbolId>& rhs = grammar_.rule(item.rule).rhs;
    if (item.dot < rhs.size() && rhs[item.dot] == symbol) {
      kernel.push_back({item.rule, item.dot + 1, item.way, item.is_of_fork});
    }
  }
  for (const RuleId rule : forks_.rules_starting_with(symbol)) {
    const SymbolId lhs = grammar_.rule(rule).lhs;
    if (is_ended && forks_.family_of(lhs) == forks_.family_of(symbol)) continue;
    for (const auto& [way, symbols] : view.predicted) {
      if (symbols.contains(lhs)) kernel.push_back({rule, 1, way, false});
    }
  }
  return entry->second = view_of(std::move(kernel));
}

bool Prober::go_on(Probe& probe, SymbolId symbol, bool is_ended) {
  const Probe::Entry top = probe.stack.back();
  const Probe::Entry next{state_after(automaton_, top.state, symbol),
                          step(top.view, symbol, is_ended)};
  if (next.state == no_state || views_[next.view].ways.empty()) return false;
  probe.stack.push_back(next);
  return true;
}

bool Prober::push(Probe& probe, SymbolId symbol) {
  if (!probe.stack.empty() && !go_on(probe, symbol, true)) probe.stack.clear();
  return !probe.stack.empty();
}

bool Prober::reduce(Probe& probe, RuleId id) {
  const workbench::Rule& rule = grammar_.rule(id);
  const View& view = views_[probe.stack.back().view];
  bool is_in_view = rule.rhs.empty() && std::ranges::any_of(view.predicted, [&](const auto& way) {
                      return way.second.contains(rule.lhs);
                    });
  for (const Marked& item : view.kernel) {
    if (item.rule != id || item.dot != rule.rhs.size()) continue;
    is_in_view = true;
    if (item.is_of_fork) probe.decided = item.way;
  }
  if (!is_in_view || probe.decided != no_way) return is_in_view;
  probe.stack.resize(probe.stack.size() - rule.rhs.size());
  return go_on(probe, rule.lhs, false);
}

bool Prober::feed(Probe& probe, SymbolId token) {
  ++work_;
  // Conflicts in a grammar with cycles can make the automaton reduce for ever.
  const std::size_t patience = 1000 + std::size_t{16} * grammar_.rule_count();
  for (std::size_t idle = 0; idle < patience && !probe.stack.empty(); ++idle) {
    const Action action = follows_.true_action(probe.stack.back().state, token);
    if (action.kind == Action::Kind::accept && probe.leave != no_way) {
      probe.decided = probe.leave;
      return true;
    }
    if (action.kind == Action::Kind::shift && go_on(probe, token, false)) return true;
    if (action.kind != Action::Kind::reduce || !reduce(probe, action.target)) break;
    if (probe.decided != no_way) return true;
  }
  probe.stack.clear();
  return false;
}

bool Prober::may_take(const Probe& probe, SymbolId token) const {
  return !probe.stack.empty() &&
         follows_.true_action(probe.stack.back().state, token).kind != Action::Kind::error;
}

void Prober::add_alive_ways(const Probe& probe, Ways& ways) const {
  if (probe.stack.empty()) return;
  if (probe.decided != no_way) {
    if (!contains(ways, probe.decided)) ways = united(ways, {probe.decided});
    return;
  }
  const Ways& alive = views_[probe.stack.back().view].ways;
  if (!std::ranges::includes(ways, alive)) ways = united(ways, alive);
}

}  // namespace twinparse::twin
