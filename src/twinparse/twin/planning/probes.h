#pragma once

// A *probe* runs the automaton from a fork over some tokens, and keeps track of the ways that agree
// with all its moves. For that, each state on its stack has a *view*: the items of that state which
// come from the fork's ways, each marked with its way. A way is *alive* while it has an item in the
// top view. When the automaton reduces by a rule of the fork itself, the choice is *decided*.

#include <deque>
#include <map>
#include <tuple>
#include <unordered_map>
#include <vector>

#include "twinparse/twin/planning/follows.h"

namespace twinparse::twin {

using ViewId = std::uint32_t;

struct Probe {
  struct Entry {
    StateId state;
    ViewId view;
  };

  std::vector<Entry> stack{};  ///< Empty if no way is alive.
  WayId decided = no_way;
  WayId leave = no_way;  ///< The fork's way out, if it has one.
};

class Prober {
 public:
  Prober(const Forks& forks, const Automaton& automaton, const Follows& follows);

  /// A probe that has read nothing. It follows `ways` only, unless that is empty. With `avoided`,
  /// it does not follow what starts with a phrase of that family.
  Probe start(ForkId id, StateId state, const Ways& ways = {}, FamilyId avoided = no_family);
  /// Lets the automaton reduce and shift. Returns whether a way is left.
  bool feed(Probe& probe, SymbolId token);
  /// Reads a token, or a phrase that its function has ended, without asking what comes next.
  bool push(Probe& probe, SymbolId symbol);

  /// A quick test, before a probe is copied to be fed.
  bool may_take(const Probe& probe, SymbolId token) const;
  void add_alive_ways(const Probe& probe, Ways& ways) const;

  /// The number of tokens fed so far, as a measure of work.
  std::size_t work() const { return work_; }

 private:
  struct Marked {
    RuleId rule;
    std::uint32_t dot;
    WayId way;
    bool is_of_fork;

    auto operator<=>(const Marked&) const = default;
  };

  struct View {
    std::vector<Marked> kernel{};
    std::vector<std::pair<WayId, SymbolSet>> predicted{};  ///< The closure, as its nonterminals.
    Ways ways{};
    std::unordered_map<std::uint64_t, ViewId> steps{};
  };

  ViewId view_of(std::vector<Marked> kernel, FamilyId avoided = no_family);
  ViewId step(ViewId from, SymbolId symbol, bool is_ended);
  bool go_on(Probe& probe, SymbolId symbol, bool is_ended);
  bool reduce(Probe& probe, RuleId id);
  std::vector<Marked> items_of(ForkId id, StateId state, const Ways& ways) const;

  const Forks& forks_;
  const Grammar& grammar_;
  const Automaton& automaton_;
  const Follows& follows_;
  std::deque<View> views_;
  std::map<std::pair<std::vector<Marked>, FamilyId>, ViewId> by_kernel_;
  std::map<std::tuple<ForkId, StateId, Ways, FamilyId>, ViewId> starts_;
  std::size_t work_ = 0;
};

}  // namespace twinparse::twin
