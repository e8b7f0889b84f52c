#include "twinparse/workbench/conflicts/shortest_parses.h"

#include <set>
#include <utility>

namespace twinparse::workbench {
namespace {

/// Moves of the parser, which are added from the last to the first.
class Plan {
 public:
  explicit Plan(ForkingParser& parser) : parser_(parser), graph_(parser.graph()) {}

  void prepend_move(SymbolId token, RuleId rule) { backwards_.push_back({token, rule}); }

  /// With `starting`, the phrases start with its token.
  void prepend_phrases(std::span<const SymbolId> symbols,
                       const PhrasesStartingWith* starting = nullptr) {
    std::vector<SymbolId> pending(symbols.begin(), symbols.end());
    std::size_t lead = starting != nullptr ? starting->lead_of(symbols).position : SIZE_MAX;
    while (!pending.empty() && !is_too_long()) {
      const SymbolId symbol = pending.back();
      pending.pop_back();
      RuleId rule = graph_.phrases[symbol].rule;
      if (starting != nullptr && pending.size() == lead) {
        const Item way = starting->way_into(symbol);
        rule = way.rule;
        lead = rule == no_rule ? SIZE_MAX : lead + way.dot;
      }
      prepend_move(symbol, rule);
      if (rule != no_rule)
        std::ranges::copy(graph_.rest_of({rule, 0}), std::back_inserter(pending));
    }
  }

  /// Makes the moves, with `next` after all of their tokens, which are appended to `read`.
  std::optional<Fork> run(Fork fork, SymbolId next, Sentence& read) {
    parser_.count_steps(backwards_.size() / 8);
    if (is_too_long()) return std::nullopt;
    for (Move& move : backwards_) {
      if (move.rule == no_rule && move.token == end_of_input && next != end_of_input) return {};
      move.token = next = move.rule == no_rule ? move.token : next;
    }
    for (auto move = backwards_.rbegin(); move != backwards_.rend(); ++move) {
      if (!graph_.allows(parser_.top(fork.stack), move->token, move->rule)) return std::nullopt;
      fork = parser_.move(fork, move->token, move->rule);
      if (move->rule == no_rule && move->token != end_of_input) read.push_back(move->token);
    }
    return fork;
  }

 private:
  struct Move {
    SymbolId token;  // of a shift; `run` fills in what a reduction sees
    RuleId rule;
  };

  bool is_too_long() const { return backwards_.size() > 20 * max_example_tokens; }

  ForkingParser& parser_;
  const StateGraph& graph_;
  std::vector<Move> backwards_;
};

/// A stack on the way to acceptance, and the item whose end led to it.
struct Stage {
  StackId stack;
  bool needs_token;
  std::size_t previous = 0;
  Item finished{};
};

/// Dijkstra's search. It ends, because finishing a kernel item never makes a stack deeper.
bool plan_ending(ForkingParser& parser, Stage first, const PhrasesStartingWith& starting,
                 Plan& plan) {
  const StateGraph& graph = parser.graph();
  std::vector<Stage> stages{first};
  std::set<std::pair<StackId, bool>> seen;
  CheapestFirst<std::pair<TokenCount, std::size_t>> queue;
  for (queue.emplace(0, 0); !queue.empty();) {
    const TokenCount spent = queue.top().first;
    const std::size_t index = queue.top().second;
    const Stage stage = stages[index];
    queue.pop();
    if (!seen.emplace(stage.stack, stage.needs_token).second) continue;
    if (!stage.needs_token && parser.top(stage.stack) == graph.final_state()) {
      for (std::size_t at = index; at != 0; at = stages[at].previous) {
        const bool has_token = stages[stages[at].previous].needs_token && !stages[at].needs_token;
        plan.prepend_move(no_symbol, stages[at].finished.rule);
        plan.prepend_phrases(graph.rest_of(stages[at].finished), has_token ? &starting : nullptr);
      }
      return true;
    }
    for (const Item item : graph.automaton.state(parser.top(stage.stack)).kernel) {
      const auto add = [&](TokenCount cost, bool needs_token) {
        if (cost == no_phrase) return;
        queue.emplace(add_costs(spent, cost), stages.size());
        stages.push_back({parser.finish_item(stage.stack, item), needs_token, index, item});
      };
      const TokenCount rest = cost_of(graph.phrases, graph.rest_of(item));
      if (!stage.needs_token || rest == 0) add(rest, stage.needs_token);
      if (stage.needs_token) add(starting.lead_of(graph.rest_of(item)).cost, false);
    }
  }
  return false;
}

}  // namespace

std::optional<Crossroads> enter_context(ForkingParser& parser, std::span<const SymbolId> context,
                                        SymbolId token) {
  Plan plan(parser);
  plan.prepend_phrases(context);
  Sentence before;
  const std::optional<Fork> fork =
      plan.run(parser.start_at(parser.graph().automaton.initial_state()), token, before);
  if (!fork) return std::nullopt;
  return Crossroads{std::move(before), *fork, token};
}

std::optional<ConflictExample> finish_directly(ForkingParser& parser, const Crossroads& place,
                                               RuleId side, const PhrasesStartingWith& starting) {
  const bool is_at_end = place.token == end_of_input;
  if (side == no_rule && is_at_end) return std::nullopt;
  Plan plan(parser);
  const Stage first{parser.move(place.fork, place.token, side).stack,
                    side != no_rule && !is_at_end};
  if (!plan_ending(parser, first, starting, plan)) return std::nullopt;
  plan.prepend_move(place.token, side);
  Sentence after;
  const std::optional<Fork> end = plan.run(place.fork, end_of_input, after);
  if (!end || place.before.size() + after.size() > max_example_tokens) return std::nullopt;
  if (after.empty()) after.push_back(end_of_input);
  const Action last = parser.graph().automaton.action(parser.top(end->stack), end_of_input);
  if (after.front() != place.token || last.kind != Action::Kind::accept) return std::nullopt;
  return ConflictExample{side, place.before, std::move(after), parser.moves_of(*end),
                         parser.moves_of(place.fork).size()};
}

}  // namespace twinparse::workbench
