#include "twinparse/twin/planning/decision.h"

#include <algorithm>

#include "twinparse/twin/planning/outlook.h"
#include "twinparse/twin/planning/overlap.h"

namespace twinparse::twin {
namespace {

class Decider {
 public:
  Decider(Model& model, ForkId fork, const States& states)
      : model_(model), id_(fork), fork_(model.forks.fork(fork)), states_(states) {}

  std::optional<Decision> run(const std::map<SymbolId, Outlook>& outlooks) && {
    for (const auto& [held, outlook] : outlooks) weigh(outlook, 1);
    find_all_attempts();
    choose_otherwise();
    for (const auto& [held, outlook] : outlooks) add_terms(outlook, {.held = held});
    if (has_clash_) return std::nullopt;
    for (auto& [way, when] : conditions_) decision_.cases.push_back({way, std::move(when)});
    std::ranges::stable_sort(decision_.cases, {},
                             [&](const Decision::Case& each) { return rank(each.way); });
    sort_plain_tokens(outlooks.at(no_symbol));
    return std::move(decision_);
  }

 private:
  void weigh(const Outlook& outlook, std::size_t weight) {
    for (const Outlook& child : outlook.children) weigh(child, child.tokens.size() + weight - 1);
    if (outlook.kind == Outlook::Kind::look || outlook.kind == Outlook::Kind::read) return;
    for (const WayId way : outlook.ways) {
      weights_[way] += weight;
      if (outlook.kind == Outlook::Kind::trial) {
        rivals_[way] = united(rivals_[way], without(outlook.ways, {way}));
      }
    }
  }

  void find_all_attempts() {
    for (const auto& [way, rivals] : rivals_) {
      costs_[way] = std::numeric_limits<std::size_t>::max();
      if (fork_.ways[way].kind == Way::Kind::leave) continue;
      auto attempts = find_attempts(model_, id_, states_, way, rivals);
      if (!attempts) continue;
      costs_[way] = fork_.ways[way].kind == Way::Kind::call ? 2 : 1;
      for (const Attempt& attempt : *attempts) {
        costs_[way] += 4 + attempt.symbols.size() + attempt.then.tokens.size() / 32;
      }
      attempts_[way] = std::move(*attempts);
    }
  }

  /// Of the ways that a trial must choose from, the one with the highest rank gets no trial.
  std::size_t rank(WayId way) const {
    if (way == decision_.otherwise) return std::numeric_limits<std::size_t>::max();
    const auto cost = costs_.find(way);
    return cost == costs_.end() ? 0 : std::min(cost->second, std::size_t{1} << 30);
  }

  WayId heaviest(Way::Kind kind) const {
    WayId best = no_way;
    const auto worth = [&](WayId way) { return std::pair(rank(way), weights_.at(way)); };
    for (const auto& [way, weight] : weights_) {
      if (fork_.ways[way].kind == kind && (best == no_way || worth(way) >= worth(best))) best = way;
    }
    return best;
  }

  void choose_otherwise() {
    const bool must_test = model_.forks.has_idle_cycles();
    const WayId finish = heaviest(Way::Kind::finish);
    WayId& otherwise = decision_.otherwise;
    if (fork_.kind == Fork::Kind::loop) {
      const auto leave = static_cast<WayId>(fork_.ways.size() - 1);
      const bool is_gated = std::ranges::any_of(model_.forks.tokens(), [&](SymbolId token) {
        return model_.gates[fork_.family].tests(id_, token);
      });
      const bool may_leave = must_test || is_gated || weights_.contains(leave);
      otherwise = may_leave || finish == no_way ? leave : finish;
    } else if (must_test) {
      otherwise = no_way;
    } else if (finish != no_way) {
      otherwise = finish;
    } else if (const WayId call = heaviest(Way::Kind::call); call != no_way) {
      otherwise = call;
    } else if (weights_.size() <= 2) {
      otherwise = heaviest(Way::Kind::take);
    }
  }

  void add_terms(const Outlook& outlook, const Term& path) {
    switch (outlook.kind) {
      case Outlook::Kind::way:
        if (!outlook.ways.empty()) add_term(outlook.ways.front(), path);
        break;
      case Outlook::Kind::look: add_children(outlook, path); break;
      case Outlook::Kind::read:
        decision_.reads[outlook.family].push_back(path);
        hand(outlook.family, path.held);
        break;
      case Outlook::Kind::trial: add_trials(outlook.ways, path); break;
    }
  }

  /// Below the first token, one way takes all that the others do not: the one with the most.
  void add_children(const Outlook& outlook, const Term& path) {
    const Outlook* largest = nullptr;
    const bool needs_rest = path.held != no_symbol || !path.ahead.empty();
    for (const Outlook& child : outlook.children) {
      if (needs_rest && child.kind == Outlook::Kind::way &&
          (largest == nullptr || child.tokens.size() > largest->tokens.size())) {
        largest = &child;
      }
    }
    Symbols listed;
    for (const Outlook& child : outlook.children) {
      if (&child == largest) continue;
      Term term = path;
      term.ahead.push_back({child.tokens});
      term.must_bind = term.must_bind || child.must_bind;
      add_terms(child, term);
      listed = united(listed, child.tokens);
    }
    if (!needs_rest) return;
    Term rest = path;
    if (!listed.empty()) rest.ahead.push_back({listed, true});
    add_term(largest != nullptr ? largest->ways.front() : best_of(outlook.ways), rest);
  }

  WayId best_of(const Ways& ways) const {
    return contains(ways, decision_.otherwise) ? decision_.otherwise : ways.front();
  }

  void add_trials(Ways ways, Term path) {
    std::ranges::stable_sort(ways, {}, [&](WayId way) { return rank(way); });
    path.is_ordered = true;
    add_term(ways.back(), path);
    ways.pop_back();
    for (const WayId way : ways) {
      if (!attempts_.contains(way)) {
        has_clash_ = true;
        return;
      }
      const auto [first, is_new] = first_attempt_.try_emplace(way, decision_.attempts.size());
      const std::vector<Attempt>& own = attempts_.at(way);
      if (is_new) decision_.attempts.insert(decision_.attempts.end(), own.begin(), own.end());
      for (const TrialId i : attempts_that_fit(model_.forks, own, path)) {
        path.trial = first->second + i;
        add_term(way, path);
      }
    }
  }

  void add_term(WayId way, const Term& term) {
    hand(fork_.ways[way].callee, term.held);
    if (way != decision_.otherwise) conditions_[way].push_back(term);
  }

  void hand(FamilyId family, SymbolId held) {
    if (held != no_symbol) decision_.handed[family] = united(decision_.handed[family], {held});
  }

  void sort_plain_tokens(const Outlook& outlook) {
    Symbols claimed;
    for (const Outlook& child : outlook.children) {
      claimed = united(claimed, child.tokens);
      if (fork_.kind == Fork::Kind::loop && child.ways.back() + 1 != fork_.ways.size() &&
          child.kind == Outlook::Kind::way) {
        decision_.continuing = united(decision_.continuing, child.tokens);
      }
    }
    if (decision_.otherwise == no_way) return;
    const Way& way = fork_.ways[decision_.otherwise];
    for (const SymbolId token : without(model_.forks.tokens(), claimed)) {
      const auto is_lost = [&](StateId state) { return has_lost(model_, way, state, token); };
      if (std::ranges::any_of(states_, is_lost)) decision_.refused.push_back(token);
    }
  }

  Model& model_;
  ForkId id_;
  const Fork& fork_;
  const States& states_;
  Decision decision_;
  std::map<WayId, std::size_t> weights_;  ///< Of the ways that are ever taken: on how many tokens.
  std::map<WayId, Ways> rivals_;
  std::map<WayId, std::vector<Attempt>> attempts_;
  std::map<WayId, std::size_t> costs_;
  std::map<WayId, TrialId> first_attempt_;
  std::map<WayId, Condition> conditions_;
  bool has_clash_ = false;
};

}  // namespace

std::optional<Decision> decide(Model& model, ForkId fork, const States& states,
                               const Symbols& helds) {
  const auto outlooks = find_outlooks(model, fork, states, helds);
  return outlooks ? Decider(model, fork, states).run(*outlooks) : std::nullopt;
}

}  // namespace twinparse::twin
