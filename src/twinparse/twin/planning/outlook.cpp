#include "twinparse/twin/planning/outlook.h"

#include <algorithm>
#include <span>

namespace twinparse::twin {
namespace {

constexpr std::size_t max_lookahead = 3;
/// A test with more cases than this is harder to read than the next means.
constexpr std::size_t max_leaves = 8;
/// The tokens that the probes of one fork may be fed before look-ahead is given up.
constexpr std::size_t max_work = 2'000'000;

std::size_t count_leaves(const Outlook& outlook) {
  std::size_t count = outlook.children.empty() ? 1 : 0;
  for (const Outlook& child : outlook.children) count += count_leaves(child);
  return count;
}

/// Tokens with the same outlook share a child.
void add_child(Outlook& parent, SymbolId token, Outlook child) {
  for (Outlook& other : parent.children) {
    if (other.ways == child.ways && other.kind == child.kind && other.family == child.family &&
        other.must_bind == child.must_bind && other.children == child.children) {
      other.tokens.push_back(token);
      return;
    }
  }
  child.tokens = {token};
  parent.children.push_back(std::move(child));
}

class Scout {
 public:
  Scout(Model& model, ForkId fork, const States& states)
      : model_(model),
        prober_(model.prober),
        id_(fork),
        fork_(model.forks.fork(fork)),
        gate_(model.gates[fork_.family]),
        states_(states),
        last_work_(prober_.work() + max_work) {}

  bool agrees_on_next_token() {
    const Front front = first_front({});
    return std::ranges::all_of(model_.forks.tokens(), [&](SymbolId token) {
      const Front next = advance(front, token);
      return (next.ways.size() < 2 || next.is_unanimous) && !is_lost_somewhere(next.ways, token);
    });
  }

  std::optional<std::map<SymbolId, Outlook>> run(Symbols helds) && {
    has_clash_ = states_.size() > 1 && !agrees_on_next_token();
    std::map<SymbolId, Outlook> outlooks;
    open_ = std::move(helds);
    open_.push_back(no_symbol);
    while (!open_.empty() && !has_clash_) {
      held_ = open_.back();
      open_.pop_back();
      if (!outlooks.contains(held_)) outlooks[held_] = held_ == no_symbol ? plain() : after_held();
    }
    return has_clash_ ? std::nullopt : std::optional(std::move(outlooks));
  }

 private:
  /// The probes of all states, after the same tokens.
  struct Front {
    std::vector<Probe> probes{};
    Sentence path{};
    Ways ways{};
    bool is_unanimous = true;  ///< Each state has shifted these tokens, and none has decided.
  };

  Front first_front(const Ways& ways) {
    Front front;
    for (const StateId state : states_) {
      front.probes.push_back(prober_.start(id_, state, ways));
      if (held_ != no_symbol) prober_.push(front.probes.back(), held_);
    }
    return front;
  }

  bool is_held_back(const Front& front, const Probe& probe, SymbolId token) const {
    return held_ == no_symbol && front.path.empty() &&
           gate_.holds_back(id_, probe.stack.front().state, token);
  }

  Front advance(const Front& front, SymbolId token) {
    Front next;
    for (const Probe& probe : front.probes) {
      if (is_held_back(front, probe, token)) continue;
      if (!prober_.may_take(probe, token) || !prober_.feed(scratch_ = probe, token)) {
        next.is_unanimous = false;
        continue;
      }
      prober_.add_alive_ways(scratch_, next.ways);
      if (scratch_.decided != no_way) next.is_unanimous = false;
      if (next.is_unanimous) next.probes.push_back(scratch_);
    }
    if (next.ways.size() > 1) {
      next.path = front.path;
      next.path.push_back(token);
    }
    return next;
  }

  bool has_floor() const {
    return std::ranges::any_of(model_.forks.tokens(), [&](SymbolId token) {
      return gate_.tests(id_, token) && std::ranges::any_of(states_, [&](StateId state) {
               return gate_.holds_back(id_, state, token);
             });
    });
  }

  /// Whether a way that is right in one state has lost a conflict in another.
  bool is_lost_somewhere(const Ways& ways, SymbolId token) const {
    return std::ranges::any_of(states_, [&](StateId state) {
      return !gate_.holds_back(id_, state, token) && std::ranges::any_of(ways, [&](WayId way) {
        return has_lost(model_, fork_.ways[way], state, token);
      });
    });
  }

  Outlook plain() {
    const bool is_gated = has_floor();
    const Front front = first_front({});
    Outlook outlook{Outlook::Kind::look};
    for (const SymbolId token : model_.forks.tokens()) {
      const Front next = advance(front, token);
      if (next.ways.empty() || has_clash_) continue;
      Outlook child = settle(next);
      child.must_bind = is_gated && gate_.tests(id_, token);
      add_child(outlook, token, std::move(child));
    }
    return outlook;
  }

  Outlook after_held() {
    Outlook outlook;
    for (WayId way = 0; way < fork_.ways.size(); ++way) {
      if (can_start_with(way, held_)) outlook.ways.push_back(way);
    }
    if (outlook.ways.size() < 2) return outlook;
    outlook.kind = Outlook::Kind::look;
    const Front front = first_front(outlook.ways);
    for (const SymbolId token : model_.forks.tokens()) {
      const Front next = advance(front, token);
      if (!next.ways.empty() && !has_clash_) add_child(outlook, token, settle(next));
    }
    return outlook;
  }

  bool can_start_with(WayId id, SymbolId symbol) const {
    const Way& way = fork_.ways[id];
    return way.kind == Way::Kind::call &&
           model_.forks.corners(way.sequels.front().symbol).contains(symbol);
  }

  /// Hundreds of keywords may all become the same phrase at once, and then share their future.
  Outlook settle(const Front& front) {
    if (front.ways.size() == 1) return {Outlook::Kind::way, front.ways};
    std::vector<std::uint32_t> future{held_};
    for (const Probe& probe : front.probes) {
      const std::vector<Item>& items = model_.automaton.state(probe.stack.back().state).kernel;
      const workbench::Rule& rule = model_.grammar.rule(items.front().rule);
      const bool is_renamed = items.size() == 1 && rule.rhs.size() == 1;
      for (const Probe::Entry entry : std::span(probe.stack).first(probe.stack.size() - 1)) {
        future.insert(future.end(), {entry.state, entry.view});
      }
      future.insert(future.end(), {no_state, is_renamed ? rule.lhs : front.path.back()});
    }
    if (!front.is_unanimous) return find_means(front);
    const auto [entry, is_new] = settled_.try_emplace(std::move(future));
    if (is_new) entry->second = find_means(front);
    return entry->second;
  }

  /// The plainest means for what starts with one token.
  Outlook find_means(const Front& front) {
    std::optional<Outlook> outlook;
    bool is_divided = !front.is_unanimous;
    if (!is_divided) outlook = by_lookahead(front, is_divided);
    if (!outlook && front.is_unanimous) outlook = by_reading(front);
    if (!outlook && !is_divided) outlook = by_second_token(front, is_divided);
    if (!outlook && is_divided) has_clash_ = true;
    if (!outlook) return {Outlook::Kind::trial, front.ways};
    note_reads(*outlook);
    return *outlook;
  }

  void note_reads(const Outlook& outlook) {
    if (outlook.kind == Outlook::Kind::read) {
      const Symbols& members = model_.forks.families()[outlook.family].members;
      open_.insert(open_.end(), members.begin(), members.end());
    }
    for (const Outlook& child : outlook.children) note_reads(child);
  }

  /// Whether no token can follow in some state, as before `error`, and it lacks a way of the
  /// others. The next token would choose that way, which stops before the tokens that the state has
  /// shifted.
  bool strands_a_state(const Front& front) {
    return std::ranges::any_of(front.probes, [&](const Probe& probe) {
      Ways alive;
      prober_.add_alive_ways(probe, alive);
      return alive != front.ways &&
             std::ranges::none_of(model_.forks.tokens(), [&](SymbolId token) {
               return prober_.may_take(probe, token) && prober_.feed(scratch_ = probe, token);
             });
    });
  }

  /// Looks at one more token. `rest` gives the outlook where that leaves several ways, or nothing.
  template <class Rest>
  std::optional<Outlook> look(const Front& front, bool& is_divided, const Rest& rest) {
    if (strands_a_state(front)) {
      is_divided = true;
      return std::nullopt;
    }
    Outlook outlook{Outlook::Kind::look, front.ways};
    for (const SymbolId token : model_.forks.tokens()) {
      if (prober_.work() > last_work_) return std::nullopt;
      const Front next = advance(front, token);
      if (next.ways.empty()) continue;
      if (next.ways.size() > 1 && !next.is_unanimous) {
        is_divided = true;
        return std::nullopt;
      }
      auto child = next.ways.size() == 1 ? Outlook{Outlook::Kind::way, next.ways} : rest(next);
      if (!child) return std::nullopt;
      add_child(outlook, token, std::move(*child));
      if (count_leaves(outlook) > max_leaves) return std::nullopt;
    }
    return outlook;
  }

  std::optional<Outlook> by_lookahead(const Front& front, bool& is_divided) {
    if (front.path.size() == max_lookahead) return std::nullopt;
    return look(front, is_divided,
                [&](const Front& next) { return by_lookahead(next, is_divided); });
  }

  /// Keeps the trial for those second tokens that need it.
  std::optional<Outlook> by_second_token(const Front& front, bool& is_divided) {
    auto outlook = look(front, is_divided, [&](const Front& next) {
      std::optional<Outlook> child = by_lookahead(next, is_divided);
      if (!child) child = by_reading(next);
      return child ? child : Outlook{Outlook::Kind::trial, next.ways};
    });
    const auto is_trial = [](const Outlook& child) { return child.kind == Outlook::Kind::trial; };
    return outlook && !std::ranges::all_of(outlook->children, is_trial) ? outlook : std::nullopt;
  }

  /// Finds the longest phrase with which all living ways must start.
  std::optional<Outlook> by_reading(const Front& front) {
    const std::vector<Family>& families = model_.forks.families();
    const FamilyId lowest = held_ == no_symbol ? 0 : model_.forks.family_of(held_) + 1;
    for (auto family = static_cast<FamilyId>(families.size()); family-- > lowest;) {
      const auto is_start = [&](WayId way) {
        return can_start_with(way, families[family].members.front());
      };
      if (std::ranges::all_of(front.ways, is_start) && is_unavoidable(family, front)) {
        return Outlook{Outlook::Kind::read, front.ways, family};
      }
    }
    return std::nullopt;
  }

  bool is_unavoidable(FamilyId family, const Front& front) {
    return std::ranges::none_of(front.probes, [&](const Probe& alive) {
      Probe probe = prober_.start(id_, alive.stack.front().state, front.ways, family);
      if (held_ != no_symbol) prober_.push(probe, held_);
      return std::ranges::all_of(front.path,
                                 [&](SymbolId token) { return prober_.feed(probe, token); });
    });
  }

  Model& model_;
  Prober& prober_;
  ForkId id_;
  const Fork& fork_;
  const Gate& gate_;
  const States& states_;
  std::size_t last_work_;
  SymbolId held_ = no_symbol;
  Symbols open_;  ///< The held phrases that still need an outlook.
  std::map<std::vector<std::uint32_t>, Outlook> settled_;
  Probe scratch_;
  bool has_clash_ = false;
};

}  // namespace

bool has_lost(const Model& model, const Way& way, StateId state, SymbolId token) {
  if (way.kind == Way::Kind::finish) {
    const RuleId rule = way.items.front().rule;
    const workbench::Action reduce{workbench::Action::Kind::reduce, rule};
    // A reduction that the automaton does not make could start an endless round.
    return model.follows.true_action(state, token) != reduce &&
           (model.follows.may_reduce(state, rule, token) || model.forks.has_idle_cycles());
  }
  return way.kind == Way::Kind::take && way.sequels.front().symbol == token &&
         state_after(model.automaton, state, token) == no_state;
}

bool agree_on_next_token(Model& model, ForkId fork, const States& states) {
  return Scout(model, fork, states).agrees_on_next_token();
}

std::optional<std::map<SymbolId, Outlook>> find_outlooks(Model& model, ForkId fork,
                                                         const States& states,
                                                         const Symbols& helds) {
  return Scout(model, fork, states).run(helds);
}

}  // namespace twinparse::twin
