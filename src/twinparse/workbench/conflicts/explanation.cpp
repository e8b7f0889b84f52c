#include "twinparse/workbench/conflicts/explanation.h"

#include <array>
#include <map>

#include "twinparse/workbench/conflicts/contexts.h"
#include "twinparse/workbench/conflicts/endings.h"
#include "twinparse/workbench/conflicts/token_horizon.h"

namespace twinparse::workbench {
namespace {

/// What one search may spend.
struct Effort {
  std::uint64_t steps;
  std::size_t contexts;
  std::size_t forks = 0;
};

/// Every conflict gets the first round. Those that stay unexplained get the next ones, for as long
/// as the steps for all of them last: about a third of a second. The round with few forks gets
/// further where empty rules pile up.
constexpr std::array<Effort, 4> rounds{
    {{2'000, 2, 40}, {40'000, 8, 200}, {200'000, 8, 10}, {600'000, 64, 1000}}};
constexpr std::uint64_t steps_for_later_rounds = 5'000'000;
/// Each side needs a context, and the search for that of one reduction goes nearly straight to it.
constexpr Effort effort_for_a_context{100'000, 4};

/// Two sides, the later of which is a reduction.
using SidePair = std::array<RuleId, 2>;

/// What the conflicts of one automaton share.
struct SharedFacts {
  StateGraph graph;
  Surroundings surroundings{graph};
  std::map<SymbolId, PhrasesStartingWith> starting{};

  const PhrasesStartingWith& starting_with(SymbolId token) {
    return starting.try_emplace(token, graph.grammar, graph.phrases, token).first->second;
  }
};

/// The work on one conflict.
class Inquiry {
 public:
  Inquiry(SharedFacts& facts, const ConflictSite& site, Effort effort)
      : facts_(facts),
        effort_(effort),
        parser_(facts.graph, effort.forks),
        state_(site.state),
        tokens_(site.tokens),
        token_(tokens_[0]) {
    const Conflict& conflict = *facts.graph.conflict_at(state_, token_);
    if (conflict.can_shift) sides_.push_back(no_rule);
    std::ranges::copy(conflict.rules, std::back_inserter(sides_));
  }

  ConflictExplanation run() {
    const bool is_merged = !find_shared_context();
    for (const RuleId side : sides_) find_own_context(side);
    for (const RuleId side : sides_) {
      if (examples_.contains(side)) result_.examples.push_back(examples_.at(side));
    }
    result_.cause = is_merged ? ConflictCause::merged_states : find_cause();
    return std::move(result_);
  }

  std::uint64_t steps() const { return parser_.steps(); }

 private:
  /// Calls `visit` with pairs of sides until it returns true, and returns whether it did.
  template <class Visit>
  bool any_pair(Visit visit) const {
    for (std::size_t later = 1; later < sides_.size(); ++later) {
      for (std::size_t earlier = 0; earlier < later; ++earlier) {
        if (visit(SidePair{sides_[earlier], sides_[later]})) return true;
      }
    }
    return false;
  }

  /// Calls `take` at the contexts of a pair until it returns true, and returns whether it did.
  template <class Take>
  bool any_context(SidePair pair, SymbolId token, Effort effort, Take take) {
    const std::uint64_t last_step = steps() + effort.steps;
    ContextSearch search(facts_.graph, facts_.surroundings, facts_.starting_with(token),
                         {state_, token, pair[1], pair[0], effort.contexts});
    for (std::size_t i = 0; i < effort.contexts && steps() < last_step; ++i) {
      const std::uint64_t before = search.steps();
      const std::optional<std::vector<SymbolId>> context = search.next(last_step - steps());
      parser_.count_steps(search.steps() - before);
      if (!context) break;
      const std::optional<Crossroads> place = enter_context(parser_, *context, token);
      if (place && take(*place)) return true;
    }
    may_share_context_ = may_share_context_ || !search.has_proved_none();
    return false;
  }

  /// Keeps the new examples at this place, if `needed` sides have one.
  bool take_examples(const Crossroads& place, std::span<const RuleId> needed) {
    std::map<RuleId, ConflictExample> found;
    const auto find = [&](RuleId side) {
      if (auto direct = finish_directly(parser_, place, side, facts_.starting_with(place.token))) {
        found[side] = std::move(*direct);
      } else if (std::ranges::count(needed, side) > 0) {
        for (ConflictExample& example :
             find_ending(parser_, place, {&side, 1}, effort_.steps / 2)) {
          found[side] = std::move(example);
        }
      }
      return found.contains(side);
    };
    if (!std::ranges::all_of(needed, find)) return false;
    for (const RuleId side : sides_) {
      if (!found.contains(side) && !examples_.contains(side)) find(side);
    }
    if (needed.size() > 1) result_.stack = parser_.symbols_on(place.fork.stack);
    examples_.merge(found);
    token_ = place.token;
    return true;
  }

  void walk_to_examples(std::span<const RuleId> needed) {
    walk_to_state(parser_, state_, token_, effort_.steps,
                  [&](const Crossroads& place) { return take_examples(place, needed); });
  }

  /// Returns false if it is proved that no two sides share a context, on any token.
  bool find_shared_context() {
    for (const SymbolId token : tokens_) {
      const bool is_found = any_pair([&](SidePair pair) {
        if (may_share_context_ && steps() > effort_.steps) return false;
        const Effort effort = pair[0] == no_rule ? effort_for_a_context : effort_;
        return any_context(pair, token, effort,
                           [&](const Crossroads& place) { return take_examples(place, pair); });
      });
      if (is_found) return true;
    }
    if (!may_share_context_ && sides_[0] != no_rule) return false;
    walk_to_examples(std::span(sides_).first(2));
    return true;
  }

  void find_own_context(RuleId side) {
    if (examples_.contains(side)) return;
    // Wherever a reduction is possible, so is the shift, unless precedence lets it lead nowhere.
    const SidePair pair{no_rule, side == no_rule ? sides_[1] : side};
    const auto take = [&](const Crossroads& place) { return take_examples(place, {&side, 1}); };
    if (!any_context(pair, token_, effort_for_a_context, take)) walk_to_examples({&side, 1});
  }

  bool find_ambiguity() {
    const std::uint64_t last_step = steps() + effort_.steps;
    // The examples' token goes first.
    return std::ranges::any_of(tokens_, [&](SymbolId other) {
      const SymbolId token = other == tokens_[0] ? token_ : other == token_ ? tokens_[0] : other;
      return any_pair([&](SidePair pair) {
        if (steps() > last_step) return false;
        return any_context(pair, token, effort_, [&](const Crossroads& place) {
          result_.ambiguity = find_ending(parser_, place, pair, effort_.steps / effort_.contexts);
          return !result_.ambiguity.empty();
        });
      });
    });
  }

  /// Often two examples are the same sentence already.
  bool has_equal_examples() {
    return any_pair([&](SidePair pair) {
      if (!examples_.contains(pair[0]) || !examples_.contains(pair[1])) return false;
      const ConflictExample& one = examples_.at(pair[0]);
      const ConflictExample& other = examples_.at(pair[1]);
      if (one.before != other.before || one.after != other.after) return false;
      result_.ambiguity = {one, other};
      return one.moves != other.moves;
    });
  }

  ConflictCause find_cause() {
    if (has_equal_examples() || find_ambiguity()) return ConflictCause::ambiguity;
    result_.ambiguity.clear();
    const std::optional<std::size_t> horizon =
        examples_.size() < 2 ? std::nullopt
                             : find_token_horizon(parser_, state_, tokens_, sides_, effort_.steps);
    result_.deciding_tokens = horizon.value_or(0);
    if (is_made_by_action()) return ConflictCause::mid_rule_action;
    return horizon ? ConflictCause::more_lookahead : ConflictCause::unknown;
  }

  /// Without the actions, no choice would be left.
  bool is_made_by_action() const {
    return std::ranges::count_if(sides_, [&](RuleId side) {
             return side == no_rule || !is_mid_rule_action(facts_.graph.grammar, side);
           }) < 2;
  }

  SharedFacts& facts_;
  Effort effort_;
  ForkingParser parser_;
  StateId state_;
  std::span<const SymbolId> tokens_;
  SymbolId token_;             // that of the examples
  std::vector<RuleId> sides_;  // `no_rule` is the shift
  std::map<RuleId, ConflictExample> examples_;
  bool may_share_context_ = false;  // some search did not prove that there is none
  ConflictExplanation result_;
};

/// Two reductions that lack a shared context may yet be proved to have none, an action may
/// hide an ambiguity, and more steps may find how many tokens decide.
bool is_explained(const ConflictExplanation& explanation, const Conflict& conflict) {
  const bool has_horizon = explanation.cause == ConflictCause::mid_rule_action ||
                           explanation.cause == ConflictCause::more_lookahead;
  if (has_horizon && explanation.deciding_tokens == 0) return false;
  return explanation.cause != ConflictCause::unknown &&
         (explanation.stack || explanation.cause == ConflictCause::merged_states) &&
         explanation.examples.size() == conflict.rules.size() + (conflict.can_shift ? 1 : 0);
}

}  // namespace

bool is_mid_rule_action(const Grammar& grammar, RuleId rule) {
  const SymbolId lhs = grammar.rule(rule).lhs;
  return grammar.is_helper(lhs) && grammar.rules_of(lhs).size() == 1 &&
         grammar.rule(rule).rhs.empty();
}

std::vector<ConflictExplanation> explain_sites(const Grammar& grammar, const Automaton& automaton,
                                               std::span<const ConflictSite> sites) {
  SharedFacts facts{{grammar, automaton}};
  std::vector<ConflictExplanation> explanations;
  for (const ConflictSite& site : sites)
    explanations.push_back(Inquiry(facts, site, rounds[0]).run());
  std::uint64_t spent = 0;
  for (const Effort effort : std::span(rounds).subspan(1)) {
    for (std::size_t i = 0; i < sites.size() && spent < steps_for_later_rounds; ++i) {
      if (is_explained(explanations[i],
                       *facts.graph.conflict_at(sites[i].state, sites[i].tokens[0])))
        continue;
      Inquiry inquiry(facts, sites[i], effort);
      ConflictExplanation better = inquiry.run();
      if (better.cause != ConflictCause::unknown ||
          explanations[i].cause == ConflictCause::unknown) {
        explanations[i] = std::move(better);
      }
      spent += inquiry.steps();
    }
  }
  return explanations;
}

}  // namespace twinparse::workbench
