#include "twinparse/workbench/analysis/lalr_conflicts.h"

#include <algorithm>

#include "twinparse/workbench/analysis/helper_rules.h"
#include "twinparse/workbench/analysis/prediction.h"
#include "twinparse/workbench/lr/item_sets.h"
#include "twinparse/workbench/model/describe.h"

namespace twinparse::workbench {
namespace {

/// The shortest way to each state.
class Routes {
 public:
  Routes(const Grammar& grammar, const Automaton& automaton) : last_step_(automaton.state_count()) {
    std::vector<StateId> queue{automaton.initial_state()};
    for (std::size_t next = 0; next < queue.size(); ++next) {
      for (SymbolId symbol = 0; symbol < grammar.symbol_count(); ++symbol) {
        const Action action = automaton.action(queue[next], symbol);
        if (action.kind == Action::Kind::shift && last_step_[action.target].symbol == no_symbol) {
          last_step_[action.target] = {queue[next], symbol};
          queue.push_back(action.target);
        }
      }
    }
  }

  std::vector<SymbolId> to(StateId state) const {
    std::vector<SymbolId> symbols;
    for (Step step = last_step_[state]; step.symbol != no_symbol; step = last_step_[step.from]) {
      symbols.push_back(step.symbol);
    }
    std::ranges::reverse(symbols);
    return symbols;
  }

 private:
  struct Step {
    StateId from = 0;
    SymbolId symbol = no_symbol;
  };

  std::vector<Step> last_step_;
};

std::optional<DanglingPart> as_dangling(const Conflict& conflict,
                                        const std::vector<DanglingPart>& parts) {
  if (!conflict.can_shift || conflict.rules.size() != 1) return std::nullopt;
  const auto part = std::ranges::find_if(parts, [&](const DanglingPart& candidate) {
    return candidate.without == conflict.rules.front() && candidate.token == conflict.token;
  });
  return part == parts.end() ? std::nullopt : std::optional(*part);
}

std::vector<LalrConflict> grouped_conflicts(StateId id, const State& state,
                                            const std::vector<DanglingPart>& dangling_parts) {
  std::vector<LalrConflict> groups;
  for (const Conflict& conflict : state.conflicts) {
    const std::optional<DanglingPart> dangling = as_dangling(conflict, dangling_parts);
    const auto same = std::ranges::find_if(groups, [&](const LalrConflict& group) {
      return group.can_shift == conflict.can_shift && group.reductions == conflict.rules &&
             group.dangling.has_value() == dangling.has_value();
    });
    if (same != groups.end()) {
      same->tokens.push_back(conflict.token);
    } else {
      groups.push_back(
          {id, {conflict.token}, {}, conflict.can_shift, {}, conflict.rules, dangling});
    }
  }
  return groups;
}

bool can_go_on(const Grammar& grammar, const Lookaheads& sets, Item item,
               const std::vector<SymbolId>& tokens) {
  const auto rest = std::span(grammar.rule(item.rule).rhs).subspan(item.dot);
  return std::ranges::any_of(tokens,
                             [&](SymbolId token) { return can_start_with(sets, rest, token); });
}

/// The items of a state's kernel and closure that have one of the tokens after their dot.
std::vector<Item> items_that_shift(const Grammar& grammar, const Automaton& automaton,
                                   const std::vector<std::vector<RuleId>>& rules,
                                   const LalrConflict& conflict) {
  std::vector<Item> items = automaton.state(conflict.state).kernel;
  if (conflict.state == automaton.initial_state()) {
    for (const RuleId id : rules[grammar.start()]) items.push_back({id, 0});
  }
  close_items(grammar, rules, items);
  std::vector<Item> shifting;
  for (const Item item : items) {
    const bool shifts = std::ranges::count(conflict.tokens, next_symbol(grammar, item)) > 0;
    if (shifts && std::ranges::count(shifting, item) == 0) shifting.push_back(item);
  }
  return shifting;
}

/// Equal brackets share a helper, so it takes the states on the stack to tell which rule is meant.
NestedItem nest(const Grammar& grammar, const Automaton& automaton, std::span<const StateId> states,
                Item item) {
  NestedItem levels{item};
  while (grammar.is_helper(grammar.rule(item.rule).lhs)) {
    const SymbolId helper = grammar.rule(item.rule).lhs;
    states = states.first(states.size() - item.dot);
    const State& after = automaton.state(automaton.action(states.back(), helper).target);
    item = *std::ranges::find_if(
        after.kernel, [&](Item outer) { return grammar.rule(outer.rule).lhs != helper; });
    --item.dot;
    levels.push_back(item);
  }
  return levels;
}

}  // namespace

std::vector<LalrConflict> find_lalr_conflicts(const Grammar& grammar, const Automaton& automaton) {
  const ConflictCounts counts = automaton.conflict_counts();
  if (counts.shift_reduce + counts.reduce_reduce == 0) return {};
  const Lookaheads sets = compute_lookaheads(grammar);
  const std::vector<DanglingPart> dangling_parts = find_dangling_parts(grammar, sets);
  const Routes routes(grammar, automaton);
  std::vector<LalrConflict> conflicts;
  for (StateId id = 0; id < automaton.state_count(); ++id) {
    for (LalrConflict& conflict : grouped_conflicts(id, automaton.state(id), dangling_parts)) {
      conflict.stack = routes.to(id);
      std::ranges::copy_if(
          automaton.state(id).kernel, std::back_inserter(conflict.shifts), [&](Item item) {
            return conflict.can_shift && can_go_on(grammar, sets, item, conflict.tokens);
          });
      conflicts.push_back(std::move(conflict));
    }
  }
  return conflicts;
}

void explain_conflicts(const Grammar& grammar, const Automaton& automaton,
                       std::vector<LalrConflict>& conflicts) {
  if (conflicts.empty()) return;
  const std::vector<std::vector<RuleId>> rules = productive_rules(grammar);
  std::vector<ConflictSite> sites;
  for (const LalrConflict& conflict : conflicts) {
    sites.push_back({conflict.state, conflict.tokens});
    put_input_tokens_first(grammar, sites.back().tokens);
  }
  std::vector<ConflictExplanation> explanations = explain_sites(grammar, automaton, sites);
  for (std::size_t i = 0; i < conflicts.size(); ++i) {
    LalrConflict& conflict = conflicts[i];
    conflict.explanation = std::move(explanations[i]);
    std::vector<StateId> states{automaton.initial_state()};
    for (const SymbolId symbol : conflict.explanation.stack.value_or(conflict.stack)) {
      states.push_back(automaton.action(states.back(), symbol).target);
    }
    if (conflict.can_shift) {
      for (const Item item : items_that_shift(grammar, automaton, rules, conflict)) {
        conflict.shift_items.push_back(nest(grammar, automaton, states, item));
      }
    }
    for (const RuleId id : conflict.reductions) {
      const Item finished{id, static_cast<std::uint32_t>(grammar.rule(id).rhs.size())};
      conflict.reduce_items.push_back(nest(grammar, automaton, states, finished));
    }
  }
}

std::string describe_item(const Grammar& grammar, Item item) {
  const Rule& rule = grammar.rule(item.rule);
  if (grammar.is_helper(rule.lhs)) return describe_rule(grammar, item.rule);
  const auto words = [&](std::span<const SymbolId> symbols) {
    const Expression part = unfold_helpers(grammar, symbols);
    return part.items.empty() ? "" : " " + describe_expression(grammar, part);
  };
  const std::span<const SymbolId> rhs = rule.rhs;
  return grammar.name(rule.lhs) + " ::=" + words(rhs.first(item.dot)) + " •" +
         words(rhs.subspan(item.dot));
}

std::string describe_reduction(const Grammar& grammar, RuleId rule) {
  return name_reduced_part(grammar, rule) + describe_rule(grammar, rule);
}

std::string name_reduced_part(const Grammar& grammar, RuleId rule) {
  const SymbolId lhs = grammar.rule(rule).lhs;
  if (!grammar.is_helper(lhs)) return "";
  const Expression part = unfold_helpers(grammar, {&lhs, 1});
  if (part.items.empty()) return "the action inside ";
  return describe_alternative(grammar, rule) + " as the " + describe_expression(grammar, part) +
         " of ";
}

}  // namespace twinparse::workbench
