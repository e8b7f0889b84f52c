#include "twinparse/twin/planning/follows.h"

#include <deque>
#include <numeric>

namespace twinparse::twin {
namespace {

using workbench::Action;

void let_flow(std::vector<SymbolSet>& sets, const std::vector<std::vector<std::uint32_t>>& flow) {
  std::deque<std::uint32_t> open(sets.size());
  std::iota(open.begin(), open.end(), 0);
  std::vector<bool> is_open(sets.size(), true);
  for (; !open.empty(); open.pop_front()) {
    const std::uint32_t from = open.front();
    is_open[from] = false;
    for (const std::uint32_t to : flow[from]) {
      if (!sets[to].insert_all(sets[from]) || is_open[to]) continue;
      is_open[to] = true;
      open.push_back(to);
    }
  }
}

}  // namespace

Follows::Follows(const Forks& forks, const Automaton& automaton)
    : forks_(forks), automaton_(automaton), lookaheads_(automaton.state_count()) {
  list_gotos();
  read_shifts();
  Flow inward(gotos_.size());
  std::vector<Ending> endings;
  for (std::uint32_t from = 0; from < gotos_.size(); ++from) walk_rules(from, inward, endings);
  let_flow(follows_, inward);
  for (const Ending& ending : endings) {
    lookaheads_[ending.state]
        .try_emplace(ending.rule, forks.grammar().symbol_count())
        .first->second.insert_all(follows_[ending.of_goto]);
  }
  find_mistakable(inward, endings);
}

void Follows::list_gotos() {
  const Grammar& grammar = forks_.grammar();
  for (StateId state = 0; state < automaton_.state_count(); ++state) {
    for (SymbolId symbol = 0; symbol < grammar.symbol_count(); ++symbol) {
      if (grammar.is_terminal(symbol) || state_after(automaton_, state, symbol) == no_state) {
        continue;
      }
      index_.emplace(std::uint64_t{state} << 32 | symbol, gotos_.size());
      gotos_.push_back({state, symbol});
    }
  }
}

/// Starts each set with what is shifted next, perhaps after empty phrases.
void Follows::read_shifts() {
  follows_.assign(gotos_.size(), SymbolSet(forks_.grammar().symbol_count()));
  std::vector<std::vector<std::uint32_t>> empty_gotos(automaton_.state_count());
  for (std::uint32_t i = 0; i < gotos_.size(); ++i) {
    if (forks_.is_nullable(gotos_[i].symbol)) empty_gotos[gotos_[i].state].push_back(i);
  }
  Flow backward(gotos_.size());
  for (std::uint32_t i = 0; i < gotos_.size(); ++i) {
    const StateId target = state_after(automaton_, gotos_[i].state, gotos_[i].symbol);
    for (const SymbolId token : forks_.tokens()) {
      const Action::Kind kind = automaton_.action(target, token).kind;
      if (kind == Action::Kind::shift || kind == Action::Kind::accept) follows_[i].insert(token);
    }
    for (const std::uint32_t empty : empty_gotos[target]) backward[empty].push_back(i);
  }
  let_flow(follows_, backward);
}

/// What follows a phrase also follows the phrases that can end it.
void Follows::walk_rules(std::uint32_t from, Flow& inward, std::vector<Ending>& endings) const {
  const Grammar& grammar = forks_.grammar();
  std::vector<std::uint32_t> last_phrases;
  for (const RuleId rule : forks_.rules_of(gotos_[from].symbol)) {
    last_phrases.clear();
    StateId state = gotos_[from].state;
    for (const SymbolId symbol : grammar.rule(rule).rhs) {
      const StateId next = state_after(automaton_, state, symbol);
      if (!forks_.is_nullable(symbol)) last_phrases.clear();
      if (next != no_state && !grammar.is_terminal(symbol)) {
        last_phrases.push_back(index_of(state, symbol));
      }
      state = next;
      if (state == no_state) break;
    }
    if (state == no_state) continue;
    inward[from].insert(inward[from].end(), last_phrases.begin(), last_phrases.end());
    endings.push_back({from, state, rule});
  }
}

void Follows::find_mistakable(const Flow& inward, const std::vector<Ending>& endings) {
  const SymbolSet none(forks_.grammar().symbol_count());
  std::vector<std::map<RuleId, SymbolSet>> others(automaton_.state_count());
  for (StateId state = 0; state < automaton_.state_count(); ++state) {
    for (const auto& [rule, lookaheads] : lookaheads_[state]) {
      SymbolSet& tokens = others[state].emplace(rule, none).first->second;
      for (const SymbolId token : forks_.tokens()) {
        if (!lookaheads.contains(token) && true_action(state, token).kind != Action::Kind::error) {
          tokens.insert(token);
        }
      }
    }
  }
  mistakable_.assign(gotos_.size(), none);
  for (const Ending& ending : endings) {
    mistakable_[ending.of_goto].insert_all(others[ending.state].at(ending.rule));
  }
  Flow outward(gotos_.size());
  for (std::uint32_t outer = 0; outer < gotos_.size(); ++outer) {
    for (const std::uint32_t inner : inward[outer]) outward[inner].push_back(outer);
  }
  let_flow(mistakable_, outward);
}

bool Follows::may_reduce(StateId state, RuleId rule, SymbolId token) const {
  const auto found = lookaheads_[state].find(rule);
  return found != lookaheads_[state].end() && found->second.contains(token);
}

Action Follows::true_action(StateId state, SymbolId token) const {
  const Action action = automaton_.action(state, token);
  const bool is_default =
      action.kind == Action::Kind::reduce && !may_reduce(state, action.target, token);
  return is_default ? Action{} : action;
}

}  // namespace twinparse::twin
