#include "twinparse/twin/checking/guard.h"

#include <fmt/core.h>

#include <algorithm>

#include "twinparse/support/utf8.h"
#include "twinparse/workbench/model/describe.h"
#include "twinparse/workbench/parsing/lr_parser.h"

namespace twinparse::twin {
namespace {

std::string describe_outcome(const Run& run) {
  switch (run.outcome) {
    case Run::Outcome::accepted: return "accepts it";
    case Run::Outcome::refused: return fmt::format("stops at token {}", run.position + 1);
    default: return "never ends";
  }
}

/// Runs the automaton at one token, until it takes that or leaves the bottom of `stack`.
std::optional<RuleId> reduce_for_ever(const Grammar& grammar, const workbench::Automaton& automaton,
                                      std::vector<workbench::StateId>& stack, SymbolId token) {
  using Kind = workbench::Action::Kind;
  const std::size_t patience = 1000 + std::size_t{16} * grammar.rule_count();
  RuleId last = no_rule;
  for (std::size_t idle = 0; idle < patience; ++idle) {
    workbench::Action action = automaton.action(stack.back(), token);
    if (action.kind == Kind::reduce) {
      const workbench::Rule& rule = grammar.rule(last = action.target);
      if (rule.rhs.size() >= stack.size()) return std::nullopt;
      stack.resize(stack.size() - rule.rhs.size());
      action = automaton.action(stack.back(), rule.lhs);
    } else if (action.kind != Kind::shift || token != end_of_input) {
      return std::nullopt;
    }
    stack.push_back(action.target);
  }
  return last == no_rule ? automaton.state(stack.back()).kernel.front().rule : last;
}

}  // namespace

std::optional<RuleId> find_endless_rule(const Grammar& grammar,
                                        const workbench::Automaton& automaton) {
  std::vector<SymbolId> tokens = grammar.terminals();
  tokens.push_back(end_of_input);
  std::vector<workbench::StateId> stack;
  for (workbench::StateId state = 0; state < automaton.state_count(); ++state) {
    for (SymbolId symbol = 0; symbol < grammar.symbol_count(); ++symbol) {
      const workbench::Action move = automaton.action(state, symbol);
      const bool is_idle = !grammar.is_terminal(symbol) || symbol == end_of_input;
      if (!is_idle || move.kind != workbench::Action::Kind::shift) continue;
      for (const SymbolId token : tokens) {
        stack = {state, move.target};
        if (const auto rule = reduce_for_ever(grammar, automaton, stack, token)) return rule;
      }
    }
  }
  return std::nullopt;
}

Run run_automaton(const Grammar& grammar, const workbench::Automaton& automaton,
                  std::span<const SymbolId> tokens) {
  using Kind = workbench::Action::Kind;
  workbench::LrParser parser(grammar, automaton);
  Run run;
  std::vector<std::size_t> starts;  // Of the symbols on the stack, among the nodes.
  SymbolId token = no_symbol;
  Kind last = Kind::error;
  const auto observe = [&](workbench::Action action) {
    last = action.kind;
    if (action.kind == Kind::shift) {
      starts.push_back(run.nodes.size());
      if (token != end_of_input) run.nodes.push_back({token});
    } else if (action.kind == Kind::reduce) {
      const workbench::Rule& rule = grammar.rule(action.target);
      if (rule.rhs.empty()) starts.push_back(run.nodes.size());
      if (rule.rhs.size() > 1) starts.resize(starts.size() + 1 - rule.rhs.size());
      const auto size = static_cast<std::uint32_t>(run.nodes.size() + 1 - starts.back());
      if (!grammar.is_helper(rule.lhs)) run.nodes.push_back({rule.lhs, size});
    }
  };
  for (;; ++run.position) {
    token = run.position < tokens.size() ? tokens[run.position] : end_of_input;
    if (!parser.feed(token, observe)) {
      run.outcome = last == Kind::error ? Run::Outcome::refused : Run::Outcome::endless;
      return run;
    }
    if (token == end_of_input) return run;
  }
}

std::optional<std::string> find_difference(const Plan& plan, const workbench::Automaton& automaton,
                                           std::span<const SymbolId> tokens) {
  const Grammar& grammar = *plan.grammar;
  const Run bison = run_automaton(grammar, automaton, tokens);
  const Run descent = interpret(plan, tokens);
  if (descent.outcome == Run::Outcome::too_deep) return std::nullopt;
  SymbolId culprit = plan.functions[descent.function].symbols.front();
  std::string how = fmt::format("Bison's parser {} and the descent {}", describe_outcome(bison),
                                describe_outcome(descent));
  if (bison.outcome == descent.outcome && bison.position == descent.position) {
    if (bison.outcome != Run::Outcome::accepted || bison.nodes == descent.nodes)
      return std::nullopt;
    const auto first = std::ranges::mismatch(bison.nodes, descent.nodes).in1;
    const auto phrase = std::find_if(first, bison.nodes.end(),
                                     [&](Node node) { return !grammar.is_terminal(node.symbol); });
    if (phrase != bison.nodes.end()) culprit = phrase->symbol;
    how = "the descent builds another tree than Bison's parser";
  }
  return fmt::format("in the rules of {}: on the input '{}', {}", describe_symbol(grammar, culprit),
                     utf8::excerpt(join_names(grammar, tokens), 200), how);
}

}  // namespace twinparse::twin
