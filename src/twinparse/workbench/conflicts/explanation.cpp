#include "twinparse/workbench/conflicts/explanation.h"

#include <array>
#include <map>

#include "twinparse/workbench/conflicts/contexts.h"
#include "twinparse/workbench/conflicts/endings.h"
#include "twinparse/workbench/conflicts/token_horizon.h"

namespace twinparse::workbench {
namespace {

constexpr std::uint64_t steps_for_an_example = 100'000;
constexpr std::uint64_t steps_for_all_causes = 6'000'000;
constexpr std::uint64_t least_steps_for_a_cause = 4'000;
constexpr std::uint64_t most_steps_for_a_cause = 300'000;
constexpr std::size_t contexts_to_try = 4;

/// Two sides, the later of which is a reduction.
using SidePair = std::array<RuleId, 2>;

/// What the conflicts of one automaton share.
struct SharedFacts {
  StateGraph graph;
  std::uint64_t steps_for_a_cause;
  Surroundings surroundings{graph};
  std::map<SymbolId, PhrasesStartingWith> starting{};

  ContextSearch contexts(StateId state, SymbolId token, SidePair pair) {
    const auto entry = starting.try_emplace(token, graph.grammar, graph.phrases, token).first;
    return {graph, surroundings, entry->second, {state, token, pair[1], pair[0]}};
  }
};

/// The work on one conflict.
class Inquiry {
 public:
  Inquiry(SharedFacts& facts, StateId state, std::span<const SymbolId> tokens)
      : facts_(facts), parser_(facts.graph), state_(state), tokens_(tokens), token_(tokens[0]) {
    const Conflict& conflict = *facts.graph.conflict_at(state, token_);
    if (conflict.can_shift) sides_.push_back(no_rule);
    std::ranges::copy(conflict.rules, std::back_inserter(sides_));
  }

  ConflictExplanation run() && {
    const bool is_merged = !find_shared_context();
    for (const RuleId side : sides_) find_own_context(side);
    for (const RuleId side : sides_) {
      if (examples_.contains(side)) result_.examples.push_back(examples_.at(side));
    }
    result_.cause = is_merged ? ConflictCause::merged_states : find_cause();
    return std::move(result_);
  }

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

  /// Calls `take` at the first few contexts until it returns true, and returns whether it did.
  template <class Take>
  bool any_context(ContextSearch& search, SymbolId token, Take take) {
    for (std::size_t i = 0; i < contexts_to_try; ++i) {
      const std::optional<std::vector<SymbolId>> context = search.next();
      if (!context) break;
      const std::optional<Crossroads> place = enter_context(parser_, *context, token);
      if (place && take(*place)) return true;
    }
    return false;
  }

  /// Keeps the new examples at this place, if `needed` sides have one.
  bool take_examples(const Crossroads& place, std::span<const RuleId> needed,
                     std::uint64_t max_steps = steps_for_an_example) {
    std::map<RuleId, ConflictExample> found;
    const auto find = [&](RuleId side) {
      for (ConflictExample& example : find_ending(parser_, place, {&side, 1}, max_steps)) {
        found[side] = std::move(example);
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

  bool walk_to_examples(std::span<const RuleId> needed) {
    bool is_found = false;
    walk_to_state(parser_, state_, token_, facts_.steps_for_a_cause, [&](const Crossroads& place) {
      return is_found = take_examples(place, needed, least_steps_for_a_cause);
    });
    return is_found;
  }

  /// Returns false if it is proved that no two sides share a context, on any token.
  bool find_shared_context() {
    bool may_exist = sides_.front() == no_rule;
    for (const SymbolId token : tokens_) {
      const bool is_found = any_pair([&](SidePair pair) {
        if (may_exist && parser_.steps() > facts_.steps_for_a_cause) return false;
        ContextSearch search = facts_.contexts(state_, token, pair);
        const auto take = [&](const Crossroads& place) { return take_examples(place, pair); };
        if (any_context(search, token, take)) return true;
        may_exist = may_exist || !search.has_proved_none();
        return false;
      });
      if (is_found) return true;
    }
    if (may_exist) walk_to_examples(std::span(sides_).first(2));
    return may_exist;
  }

  void find_own_context(RuleId side) {
    if (examples_.contains(side)) return;
    // Wherever a reduction is possible, so is the shift, unless precedence lets it lead nowhere.
    ContextSearch search =
        facts_.contexts(state_, token_, {no_rule, side == no_rule ? sides_[1] : side});
    const auto take = [&](const Crossroads& place) { return take_examples(place, {&side, 1}); };
    if (!any_context(search, token_, take)) walk_to_examples({&side, 1});
  }

  bool find_ambiguity() {
    const std::uint64_t last_step = parser_.steps() + facts_.steps_for_a_cause;
    const std::uint64_t share = facts_.steps_for_a_cause / contexts_to_try;
    return std::ranges::any_of(tokens_, [&](SymbolId other) {
      const SymbolId token = other == tokens_[0] ? token_ : other == token_ ? tokens_[0] : other;
      return any_pair([&](SidePair pair) {
        if (parser_.steps() > last_step) return false;
        ContextSearch search = facts_.contexts(state_, token, pair);
        return any_context(search, token, [&](const Crossroads& place) {
          result_.ambiguity = find_ending(parser_, place, pair, share);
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
    const auto is_action = [&](RuleId side) {
      return side != no_rule && is_mid_rule_action(facts_.graph.grammar, side);
    };
    if (std::ranges::any_of(sides_, is_action)) return ConflictCause::mid_rule_action;
    if (examples_.size() < 2) return ConflictCause::unknown;
    const std::optional<std::size_t> horizon =
        find_token_horizon(parser_, state_, tokens_, sides_, facts_.steps_for_a_cause);
    result_.deciding_tokens = horizon.value_or(0);
    return horizon ? ConflictCause::more_lookahead : ConflictCause::unknown;
  }

  SharedFacts& facts_;
  ForkingParser parser_;
  StateId state_;
  std::span<const SymbolId> tokens_;
  SymbolId token_;             // that of the examples
  std::vector<RuleId> sides_;  // `no_rule` is the shift
  std::map<RuleId, ConflictExample> examples_;
  ConflictExplanation result_;
};

}  // namespace

bool is_mid_rule_action(const Grammar& grammar, RuleId rule) {
  const SymbolId lhs = grammar.rule(rule).lhs;
  return grammar.is_helper(lhs) && grammar.rules_of(lhs).size() == 1 &&
         grammar.rule(rule).rhs.empty();
}

class ConflictExplainer::Search {
 public:
  Search(const Grammar& grammar, const Automaton& automaton, std::uint64_t steps)
      : facts_{{grammar, automaton}, steps} {}

  ConflictExplanation explain(StateId state, std::span<const SymbolId> tokens) {
    return Inquiry(facts_, state, tokens).run();
  }

 private:
  SharedFacts facts_;
};

ConflictExplainer::ConflictExplainer(const Grammar& grammar, const Automaton& automaton,
                                     std::size_t conflict_count)
    : search_(std::make_unique<Search>(
          grammar, automaton,
          std::clamp(steps_for_all_causes / std::max<std::uint64_t>(conflict_count, 1),
                     least_steps_for_a_cause, most_steps_for_a_cause))) {}

ConflictExplainer::~ConflictExplainer() = default;

ConflictExplanation ConflictExplainer::explain(StateId state, std::span<const SymbolId> tokens) {
  return search_->explain(state, tokens);
}

}  // namespace twinparse::workbench
