#include "twinparse/workbench/parsing/variants.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <unordered_map>

namespace twinparse::workbench {
namespace {

using Numbers = std::vector<std::uint32_t>;

/// Numbers different lists from 0, in the order in which they first come.
class Numbering {
 public:
  std::uint32_t number(const Numbers& list) {
    return numbers_.try_emplace(list, static_cast<std::uint32_t>(numbers_.size())).first->second;
  }

 private:
  std::map<Numbers, std::uint32_t> numbers_;
};

Variants without_variants(const Grammar& grammar) {
  Variants variants;
  variants.symbol_of.resize(grammar.symbol_count());
  std::iota(variants.symbol_of.begin(), variants.symbol_of.end(), 0);
  return variants;
}

/// Starts from every goto of the automaton and merges those that derive the same, as one minimises
/// a finite automaton. Most nonterminals end up with one variant.
class Splitter {
 public:
  Splitter(const Grammar& grammar, const Automaton& automaton, bool keeps_conflicts)
      : grammar_(grammar),
        automaton_(automaton),
        keeps_conflicts_(keeps_conflicts),
        result_(without_variants(grammar)) {
    ban_numbers_.number({});
  }

  Variants split() && {
    place_at(automaton_.initial_state(), grammar_.start());
    Numbers group = group_by_own_rules();
    while (refine(group)) {
    }
    result_.start = grammar_.symbol_count();
    for (std::uint32_t place = 0; place < places_.size(); ++place) {
      const bool is_first = grammar_.symbol_count() + group[place] == result_.symbol_of.size();
      if (is_first) add_variant(place, group);
    }
    return std::move(result_);
  }

 private:
  /// A nonterminal in a state.
  struct Place {
    StateId state;
    SymbolId symbol;
    Numbers inner;  ///< The places of the nonterminals in those of its rules that can be read.
  };

  static std::uint64_t key_of(StateId state, std::uint32_t other) {
    return std::uint64_t{state} << 32 | other;
  }

  std::uint32_t place_at(StateId state, SymbolId symbol) {
    const auto number = static_cast<std::uint32_t>(places_.size());
    const auto [entry, is_new] = place_numbers_.try_emplace(key_of(state, symbol), number);
    if (is_new) places_.push_back({state, symbol});
    return entry->second;
  }

  /// Leaves in `path_` the state before each symbol of the rule, and the one after the last.
  bool can_read(StateId from, RuleId rule) {
    path_.assign(1, from);
    return std::ranges::all_of(grammar_.rule(rule).rhs, [&](SymbolId symbol) {
      const Action action = automaton_.action(path_.back(), symbol);
      path_.push_back(action.target);
      return action.kind == Action::Kind::shift;
    });
  }

  Numbers banned_tokens(StateId state, RuleId rule) const {
    std::set<SymbolId> banned;
    for (const SettledChoice& choice : automaton_.state(state).settled) {
      const bool lost = choice.rule == rule && choice.outcome == Action::Kind::shift;
      if (lost || choice.outcome == Action::Kind::error) banned.insert(choice.token);
    }
    for (const Conflict& conflict : automaton_.state(state).conflicts) {
      const bool won =
          automaton_.action(state, conflict.token) == Action{Action::Kind::reduce, rule};
      if (!keeps_conflicts_ && !won && std::ranges::count(conflict.rules, rule) != 0) {
        banned.insert(conflict.token);
      }
    }
    return {banned.begin(), banned.end()};
  }

  std::uint32_t ban_of(StateId state, RuleId rule) {
    const auto [entry, is_new] = bans_.try_emplace(key_of(state, rule));
    if (is_new) {
      Numbers tokens = banned_tokens(state, rule);
      entry->second = ban_numbers_.number(tokens);
      if (entry->second == result_.bans.size()) result_.bans.push_back(std::move(tokens));
    }
    return entry->second;
  }

  /// Also finds all places.
  Numbers group_by_own_rules() {
    Numbering numbering;
    Numbers group;
    while (group.size() < places_.size()) {
      const std::size_t place = group.size();
      Numbers traits{places_[place].symbol};
      Numbers inner;
      for (const RuleId rule : grammar_.rules_of(places_[place].symbol)) {
        if (!can_read(places_[place].state, rule)) continue;
        traits.insert(traits.end(), {rule, ban_of(path_.back(), rule)});
        const std::vector<SymbolId>& rhs = grammar_.rule(rule).rhs;
        for (std::size_t i = 0; i < rhs.size(); ++i) {
          if (!grammar_.is_terminal(rhs[i])) inner.push_back(place_at(path_[i], rhs[i]));
        }
      }
      places_[place].inner = std::move(inner);
      group.push_back(numbering.number(traits));
    }
    return group;
  }

  /// Splits groups whose inner places differ. Returns whether there were any.
  bool refine(Numbers& group) const {
    Numbering numbering;
    Numbers finer;
    Numbers traits;
    for (std::size_t place = 0; place < places_.size(); ++place) {
      traits.assign(1, group[place]);
      for (const std::uint32_t inner : places_[place].inner) traits.push_back(group[inner]);
      finer.push_back(numbering.number(traits));
    }
    group.swap(finer);
    return group != finer;
  }

  void add_variant(std::uint32_t number, const Numbers& group) {
    const Place& place = places_[number];
    const auto variant = static_cast<Part>(result_.symbol_of.size());
    result_.symbol_of.push_back(place.symbol);
    auto inner = place.inner.begin();
    for (const RuleId rule : grammar_.rules_of(place.symbol)) {
      if (!can_read(place.state, rule)) continue;
      Production production{variant, rule, grammar_.rule(rule).rhs, ban_of(path_.back(), rule)};
      for (Part& part : production.rhs) {
        if (!grammar_.is_terminal(part)) part = grammar_.symbol_count() + group[*inner++];
      }
      result_.productions.push_back(std::move(production));
    }
  }

  const Grammar& grammar_;
  const Automaton& automaton_;
  bool keeps_conflicts_;
  Variants result_;
  std::vector<Place> places_;
  std::unordered_map<std::uint64_t, std::uint32_t> place_numbers_;
  std::unordered_map<std::uint64_t, std::uint32_t> bans_;
  Numbering ban_numbers_;
  std::vector<StateId> path_;
};

}  // namespace

Variants variants_as_written(const Grammar& grammar) {
  Variants variants = without_variants(grammar);
  std::vector<Part> part_of = variants.symbol_of;
  for (SymbolId symbol = 0; symbol < grammar.symbol_count(); ++symbol) {
    if (grammar.is_terminal(symbol)) continue;
    part_of[symbol] = static_cast<Part>(variants.symbol_of.size());
    variants.symbol_of.push_back(symbol);
  }
  for (RuleId rule = 0; rule < grammar.rule_count(); ++rule) {
    Production production{part_of[grammar.rule(rule).lhs], rule, grammar.rule(rule).rhs};
    for (Part& part : production.rhs) part = part_of[part];
    variants.productions.push_back(std::move(production));
  }
  variants.start = part_of[grammar.start()];
  return variants;
}

Variants variants_of_automaton(const Grammar& grammar, const Automaton& automaton,
                               bool keeps_conflicts) {
  return Splitter(grammar, automaton, keeps_conflicts).split();
}

}  // namespace twinparse::workbench
