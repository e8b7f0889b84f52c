#include "twinparse/workbench/conflicts/contexts.h"

namespace twinparse::workbench {
namespace {

/// Bounds a recursion. No example is looked for behind more symbols of one rule.
constexpr std::uint32_t deepest_phrase = 1000;

}  // namespace

std::uint64_t Surroundings::key_of(StateId state, SymbolId symbol, std::uint32_t depth) {
  return std::uint64_t{state} << 42 | std::uint64_t{symbol} << 21 | depth;
}

Surroundings::Surroundings(const StateGraph& graph) : graph_(graph) {
  const Grammar& grammar = graph.grammar;
  CheapestFirst<std::tuple<TokenCount, StateId, SymbolId>> queue;
  const auto reach = [&](TokenCount cost, StateId state, SymbolId symbol) {
    TokenCount& known = costs_.try_emplace(key_of(state, symbol, 0), no_phrase).first->second;
    if (cost < known) queue.emplace(known = cost, state, symbol);
  };
  for (reach(0, graph.automaton.initial_state(), grammar.start()); !queue.empty();) {
    const auto [around, from, symbol] = queue.top();
    queue.pop();
    if (around > cost(from, symbol, 0)) continue;
    for (const RuleId id : grammar.rules_of(symbol)) {
      const std::vector<SymbolId>& rhs = grammar.rule(id).rhs;
      const TokenCount whole = add_costs(around, cost_of(graph.phrases, rhs));
      StateId state = from;
      for (std::size_t i = 0; i < rhs.size() && whole != no_phrase; ++i) {
        if (!grammar.is_terminal(rhs[i])) {
          reach(std::max(around, whole - graph.phrases[rhs[i]].cost), state, rhs[i]);
        }
        if (i + 1 == rhs.size() || (state = graph.next(state, rhs[i])) == StateGraph::no_state)
          break;
      }
    }
  }
}

TokenCount Surroundings::cost(StateId state, SymbolId symbol, std::uint32_t depth) {
  const std::uint64_t key = key_of(state, symbol, depth);
  if (const auto known = costs_.find(key); known != costs_.end()) return known->second;
  if (depth == 0 || depth > deepest_phrase) return no_phrase;
  TokenCount best = no_phrase;
  for (const StateId before : graph_.predecessors[state]) {
    const TokenCount own = graph_.phrases[graph_.entry_symbol[state]].cost;
    best = std::min(best, add_costs(own, cost(before, symbol, depth - 1)));
  }
  return costs_[key] = best;
}

std::size_t ContextSearch::PlaceHash::operator()(const Place& place) const {
  std::size_t hash = place.state;
  for (const OpenPhrase phrase : {place.own, place.rival}) {
    hash = (hash * 1'000'003 + phrase.symbol) * 131 + phrase.depth;
  }
  return hash;
}

ContextSearch::ContextSearch(const StateGraph& graph, Surroundings& surroundings,
                             const PhrasesStartingWith& starting, Goal goal)
    : graph_(graph),
      surroundings_(surroundings),
      starting_(starting),
      token_(goal.token),
      most_visits_(goal.wanted) {
  add({goal.state, phrase_of(goal.reduction), phrase_of(goal.rival)}, 0, 0);
}

OpenPhrase ContextSearch::phrase_of(RuleId reduction) const {
  if (reduction == no_rule) return {};
  const Rule& rule = graph_.grammar.rule(reduction);
  return {rule.lhs, static_cast<std::uint32_t>(rule.rhs.size()), true};
}

/// Whether the phrase is the sentence itself.
bool ContextSearch::is_whole(StateId state, OpenPhrase phrase) const {
  return state == graph_.automaton.initial_state() && phrase.symbol == graph_.grammar.start() &&
         phrase.depth == 0 && (!phrase.needs_token || token_ == end_of_input);
}

void ContextSearch::add(Place place, TokenCount cost, std::size_t parent, SymbolId passed) {
  if (!place.rival.needs_token || is_whole(place.state, place.rival)) place.rival = {};
  const TokenCount to_go = surroundings_.cost(place.state, place.own.symbol, place.own.depth);
  if (to_go == no_phrase || cost == no_phrase) return;
  queue_.emplace(add_costs(cost, to_go), to_go, nodes_.size());
  nodes_.push_back({place, cost, parent, passed});
}

/// Calls `visit(outer phrase, tokens after the inner one)` for a phrase that begins in `state`.
template <class Visit>
void ContextSearch::for_each_enclosing(StateId state, OpenPhrase phrase, Visit visit) const {
  for (const Item item : graph_.automaton.state(graph_.next(state, phrase.symbol)).kernel) {
    const SymbolId outer = graph_.grammar.rule(item.rule).lhs;
    const TokenCount rest = cost_of(graph_.phrases, graph_.rest_of(item));
    if (!phrase.needs_token || rest == 0) {
      visit(OpenPhrase{outer, item.dot - 1, phrase.needs_token}, rest);
    }
    const TokenCount with_token =
        phrase.needs_token ? starting_.lead_of(graph_.rest_of(item)).cost : no_phrase;
    if (with_token != no_phrase) visit(OpenPhrase{outer, item.dot - 1, false}, with_token);
  }
}

void ContextSearch::expand(std::size_t index) {
  const Node node = nodes_[index];
  Place place = node.place;
  if (place.rival.needs_token && place.rival.depth == 0) {
    for_each_enclosing(place.state, place.rival, [&](OpenPhrase outer, TokenCount /*rest*/) {
      add({place.state, place.own, outer}, node.cost, index);
    });
  } else if (place.own.depth == 0) {
    for_each_enclosing(place.state, place.own, [&](OpenPhrase outer, TokenCount rest) {
      add({place.state, outer, place.rival}, add_costs(node.cost, rest), index);
    });
  } else {
    const SymbolId passed = graph_.entry_symbol[place.state];
    --place.own.depth;
    if (place.rival.needs_token) --place.rival.depth;
    for (const StateId before : graph_.predecessors[place.state]) {
      add({before, place.own, place.rival}, add_costs(node.cost, graph_.phrases[passed].cost),
          index, passed);
    }
  }
}

std::vector<SymbolId> ContextSearch::symbols_from(std::size_t index) const {
  std::vector<SymbolId> symbols;
  for (; index != 0; index = nodes_[index].parent) {
    if (nodes_[index].passed != no_symbol) symbols.push_back(nodes_[index].passed);
  }
  return symbols;
}

std::optional<std::vector<SymbolId>> ContextSearch::next(std::uint64_t max_steps) {
  const std::uint64_t last_step = steps() + max_steps;
  while (!queue_.empty() && steps() < last_step) {
    const std::size_t index = std::get<2>(queue_.top());
    queue_.pop();
    const Place place = nodes_[index].place;
    if (++visits_[place] <= most_visits_) expand(index);
    if (place.rival.needs_token || !is_whole(place.state, place.own)) continue;
    std::vector<SymbolId> symbols = symbols_from(index);
    if (std::ranges::count(found_, symbols) == 0) return found_.emplace_back(std::move(symbols));
  }
  return std::nullopt;
}

}  // namespace twinparse::workbench
