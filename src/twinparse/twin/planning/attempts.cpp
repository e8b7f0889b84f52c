#include "twinparse/twin/planning/attempts.h"

#include <algorithm>
#include <map>

namespace twinparse::twin {
namespace {

class AttemptFinder {
 public:
  explicit AttemptFinder(Model& model) : model_(model), prober_(model.prober) {}

  /// One state of the fork, after the symbols so far.
  struct Track {
    StateId state;
    Probe rivals;
  };

  bool follow(const Way& way, const std::vector<Track>& tracks) {
    return std::ranges::all_of(way.sequels, [&](Sequel sequel) {
      symbols_.push_back(sequel.symbol);
      const bool is_found = arrive(sequel, tracks);
      symbols_.pop_back();
      return is_found;
    });
  }

  std::vector<Attempt> attempts;

 private:
  /// What the token after the symbols so far can mean.
  struct Claims {
    std::map<SymbolId, Ways> own{};
    SymbolSet foreign{};
  };

  bool arrive(Sequel sequel, const std::vector<Track>& before) {
    Claims claims{{}, SymbolSet(model_.grammar.symbol_count())};
    std::vector<Track> tracks;
    for (const Track& earlier : before) {
      Track track{state_after(model_.automaton, earlier.state, sequel.symbol), earlier.rivals};
      if (track.state == no_state) continue;
      prober_.push(track.rivals, sequel.symbol);
      add_claims(sequel, earlier.state, track, claims);
      tracks.push_back(std::move(track));
    }
    if (tracks.empty()) return true;
    Symbols certain;
    Ways contested;
    for (const auto& [token, ways] : claims.own) {
      if (claims.foreign.contains(token)) {
        contested = united(contested, ways);
      } else {
        certain.push_back(token);
      }
    }
    const Fork& fork = model_.forks.fork(sequel.fork);
    if (!certain.empty() || contested.empty()) {
      const Symbols foreign = claims.foreign.members();
      const bool is_negated = foreign.size() < certain.size() || foreign.empty();
      const WayId way = certain.empty() ? 0 : claims.own.at(certain.front()).front();
      attempts.push_back({fork.ways[way].items.front().rule,
                          {},
                          symbols_,
                          {is_negated ? foreign : certain, is_negated}});
    }
    return std::ranges::all_of(contested, [&](WayId way) {
      return fork.ways[way].kind != Way::Kind::finish && follow(fork.ways[way], tracks);
    });
  }

  void add_claims(Sequel sequel, StateId before, const Track& track, Claims& claims) {
    const Follows& follows = model_.follows;
    const bool is_phrase = !model_.grammar.is_terminal(sequel.symbol);
    const Probe own = prober_.start(sequel.fork, track.state);
    for (const SymbolId token : model_.forks.tokens()) {
      if (is_phrase && !follows.after(before, sequel.symbol).contains(token)) {
        if (follows.mistakable_after(before, sequel.symbol).contains(token)) {
          claims.foreign.insert(token);
        }
        continue;
      }
      if (!prober_.may_take(own, token)) continue;
      if (prober_.feed(scratch_ = own, token)) prober_.add_alive_ways(scratch_, claims.own[token]);
      if (prober_.feed(scratch_ = track.rivals, token)) claims.foreign.insert(token);
    }
  }

  Model& model_;
  Prober& prober_;
  std::vector<SymbolId> symbols_;
  Probe scratch_;
};

std::vector<RuleId> rules_of_rivals(const Model& model, const Fork& fork, const States& states,
                                    const Ways& rivals) {
  std::vector<RuleId> rules;
  for (const WayId rival : rivals) {
    const Way& way = fork.ways[rival];
    if (way.kind != Way::Kind::leave) {
      rules.push_back(way.items.front().rule);
      continue;
    }
    for (const StateId state : states) {
      for (const Item item : model.automaton.state(state).kernel) {
        const workbench::Rule& rule = model.grammar.rule(item.rule);
        const bool is_own = item.dot == 1 && model.forks.family_of(rule.lhs) == fork.family;
        if (!is_own && item.dot < rule.rhs.size() && std::ranges::count(rules, item.rule) == 0) {
          rules.push_back(item.rule);
        }
      }
    }
  }
  return rules;
}

}  // namespace

std::optional<std::vector<Attempt>> find_attempts(Model& model, ForkId id, const States& states,
                                                  WayId way, const Ways& rivals) {
  const Fork& fork = model.forks.fork(id);
  std::vector<AttemptFinder::Track> tracks;
  for (const StateId state : states) {
    tracks.push_back({state, model.prober.start(id, state, rivals)});
  }
  AttemptFinder finder(model);
  if (!finder.follow(fork.ways[way], tracks)) return std::nullopt;
  const std::vector<RuleId> rules = rules_of_rivals(model, fork, states, rivals);
  for (Attempt& attempt : finder.attempts) attempt.rivals = rules;
  return std::move(finder.attempts);
}

}  // namespace twinparse::twin
