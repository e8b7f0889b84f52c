#include "twinparse/twin/planning/polish.h"

#include <algorithm>
#include <iterator>
#include <map>
#include <set>
#include <utility>

#include "twinparse/twin/planning/simplify.h"

namespace twinparse::twin {
namespace {

/// Those that a block calls, in its trials too.
std::vector<FunctionId> callees_of(const Plan& plan, const Block& block) {
  std::vector<FunctionId> callees;
  const auto add = [&](const Call& call) { callees.push_back(call.function); };
  for_each_call(block, add);
  for_each_term(block, [&](const Term& term) {
    if (term.trial != no_trial) for_each_call(plan.trials[term.trial].body, add);
  });
  return callees;
}

/// A depth-first walk over the calls.
class CallWalk {
 public:
  explicit CallWalk(const Plan& plan) : plan_(plan), marks_(plan.functions.size()) {}

  void walk(const Block& block) {
    struct Frame {
      FunctionId function;
      std::vector<FunctionId> rest;
    };
    std::vector<Frame> stack{{0, callees_of(plan_, block)}};
    while (stack.size() > 1 || !stack.back().rest.empty()) {
      if (stack.back().rest.empty()) {
        marks_[stack.back().function] = Mark::done;
        reached.push_back(stack.back().function);
        stack.pop_back();
        continue;
      }
      const FunctionId id = stack.back().rest.back();
      stack.back().rest.pop_back();
      if (marks_[id] == Mark::open) cycle_heads.insert(id);
      if (marks_[id] != Mark::unseen) continue;
      marks_[id] = Mark::open;
      stack.push_back({id, callees_of(plan_, plan_.functions[id].body)});
    }
  }

  std::vector<FunctionId> reached;   ///< Callees before their callers, but for cycles.
  std::set<FunctionId> cycle_heads;  ///< Each cycle goes through one of these.

 private:
  enum class Mark : std::uint8_t { unseen, open, done };

  const Plan& plan_;
  std::vector<Mark> marks_;
};

/// Keeps the functions and trials that are used.
void renumber(Plan& plan) {
  CallWalk walk(plan);
  walk.walk(plan.start);
  std::vector<FunctionId> order = walk.reached;
  const Grammar& grammar = *plan.grammar;
  const FunctionId start = plan.start.front().call.function;
  std::ranges::sort(order, {}, [&](FunctionId id) {
    RuleId first = no_rule;
    for (const SymbolId symbol : plan.functions[id].symbols) {
      first = std::min(first, grammar.rules_of(symbol).front());
    }
    return std::tuple(id != start, first, id);
  });
  std::map<FunctionId, FunctionId> numbers;
  for (const FunctionId id : order) numbers.emplace(id, numbers.size());
  const auto renumber_call = [&](Call& call) {
    call = {numbers.at(call.function),
            plan.functions[call.function].has_floor ? call.floor : Floor{}};
  };
  Plan result{plan.grammar, {}, {}, plan.start};
  for_each_call(result.start, renumber_call);
  std::map<TrialId, TrialId> trial_numbers;
  for (const FunctionId id : order) {
    Function& function = result.functions.emplace_back(plan.functions[id]);
    for_each_call(function.body, renumber_call);
    for_each_term(function.body, [&](Term& term) {
      if (term.trial == no_trial) return;
      const auto [entry, is_new] = trial_numbers.emplace(term.trial, trial_numbers.size());
      if (is_new)
        for_each_call(result.trials.emplace_back(plan.trials[term.trial]).body, renumber_call);
      term.trial = entry->second;
    });
  }
  plan = std::move(result);
}

/// Puts the steps for `[ ]`, `{ }`, `( )` and mid-rule actions where the user wrote them.
class HelperInliner {
 public:
  explicit HelperInliner(Plan& plan) : plan_(plan), is_open_(plan.functions.size()) {}

  void inline_into(Block& block) {
    Block result;
    for (Step& step : block) {
      for (Branch& branch : step.branches) inline_into(branch.body);
      inline_into(step.otherwise);
      if (step.kind == Step::Kind::call && can_inline(step.call.function)) {
        std::ranges::move(body_of(step.call.function), std::back_inserter(result));
      } else {
        result.push_back(std::move(step));
      }
    }
    block = std::move(result);
  }

 private:
  bool can_inline(FunctionId id) const {
    const Function& function = plan_.functions[id];
    return function.symbols.size() == 1 && plan_.grammar->is_helper(function.symbols.front()) &&
           !function.resumes && !function.has_floor && !is_open_[id];
  }

  Block body_of(FunctionId id) {
    const Grammar& grammar = *plan_.grammar;
    const std::vector<RuleId>& rules = grammar.rules_of(plan_.functions[id].symbols.front());
    if (rules.size() == 1 && grammar.rule(rules.front()).rhs.empty()) {
      return {{.kind = Step::Kind::action}};
    }
    Block body = plan_.functions[id].body;
    const auto drop_finishes = [](Block& steps) {
      std::erase_if(steps, [](const Step& step) { return step.kind == Step::Kind::finish; });
    };
    drop_finishes(body);
    for_each_step(body, [&](Step& step) {
      for (Branch& branch : step.branches) drop_finishes(branch.body);
      drop_finishes(step.otherwise);
    });
    is_open_[id] = true;
    inline_into(body);
    is_open_[id] = false;
    return body;
  }

  Plan& plan_;
  std::vector<bool> is_open_;
};

/// `list: item | item "," list` becomes a loop, so that a long list does not count as nesting.
void unroll_right_recursion(Function& function, FunctionId id) {
  constexpr std::size_t max_repeated_steps = 3;
  Block& body = function.body;
  if (function.symbols.size() > 1 || function.has_floor || function.resumes || body.size() < 2 ||
      body.size() > max_repeated_steps + 2 || body.back().kind != Step::Kind::finish) {
    return;
  }
  const Block head(body.begin(), body.end() - 2);
  Step choice = body[body.size() - 2];
  const auto is_plain = [](const Step& step) {
    return step.branches.empty() && step.reads.empty();
  };
  const auto is_recursive = [&](const Branch& branch) {
    return !branch.body.empty() && branch.body.back().kind == Step::Kind::call &&
           branch.body.back().call.function == id;
  };
  if (choice.kind != Step::Kind::choice || choice.branches.empty() || !choice.reads.empty() ||
      !std::ranges::all_of(head, is_plain) || !std::ranges::all_of(choice.branches, is_recursive)) {
    return;
  }
  Block rest = std::exchange(choice.otherwise, {});
  rest.push_back(body.back());
  choice.kind = Step::Kind::loop;
  for (Branch& branch : choice.branches) {
    branch.body.back() = {.kind = Step::Kind::nest};
    branch.body.insert(branch.body.end(), head.begin(), head.end());
  }
  body = head;
  body.push_back(std::move(choice));
  std::ranges::move(rest, std::back_inserter(body));
}

}  // namespace

void polish(Plan& plan) {
  renumber(plan);
  HelperInliner inliner(plan);
  for (Function& function : plan.functions) {
    Block body = function.body;
    inliner.inline_into(body);
    simplify(body, *plan.grammar, function.symbols);
    function.body = std::move(body);
  }
  for (Trial& trial : plan.trials) {
    inliner.inline_into(trial.body);
    simplify(trial.body, *plan.grammar, {});
  }
  simplify(plan.start, *plan.grammar, {});
  renumber(plan);

  CallWalk in_trials(plan);
  for (const Trial& trial : plan.trials) in_trials.walk(trial.body);
  for (const FunctionId id : in_trials.cycle_heads) plan.functions[id].is_memoized = true;
  for (FunctionId id = 0; id < plan.functions.size(); ++id) {
    // Trials that start at each item would each read the rest of the list again.
    if (!plan.functions[id].is_memoized && std::ranges::count(in_trials.reached, id) == 0) {
      unroll_right_recursion(plan.functions[id], id);
    }
    drop_settled_tests(plan.functions[id].body);
  }
}

}  // namespace twinparse::twin
