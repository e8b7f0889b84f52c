#pragma once

#include <optional>
#include <unordered_map>
#include <vector>

#include "twinparse/workbench/conflicts/state_graph.h"

namespace twinparse::workbench {

/// Equal stacks have equal numbers.
using StackId = std::uint32_t;

/// One way to have read some tokens: the stack, and the last of the moves that made it.
struct Fork {
  static constexpr StackId accepted = UINT32_MAX - 1;

  StackId stack = 0;
  std::uint32_t trail = 0;
};

/// Runs an automaton and takes every side of each open conflict. A stack need not reach down to the
/// initial state: where a reduction passes its bottom, all that could lie below is tried.
class ForkingParser {
 public:
  /// Empty rules can pile up for ever, so one token leads to about `most_forks` at most.
  ForkingParser(const StateGraph& graph, std::size_t most_forks)
      : graph_(graph), most_forks_(most_forks) {}

  const StateGraph& graph() const { return graph_; }

  /// A fork whose stack is one state.
  Fork start_at(StateId state) { return {push(no_stack, state)}; }
  StateId top(StackId stack) const { return nodes_[stack].state; }
  /// The symbols on a stack, from the bottom up.
  std::vector<SymbolId> symbols_on(StackId stack) const;
  /// Forgets all but the top `depth` states.
  StackId top_part(StackId stack, std::size_t depth);
  std::vector<RuleId> moves_of(Fork fork) const;

  /// Makes one move on a whole stack, which `StateGraph::allows`.
  Fork move(Fork fork, SymbolId token, RuleId rule);
  /// A whole stack after the rest of one of its kernel items has been read and reduced.
  StackId finish_item(StackId stack, Item item);
  /// The same for any stack: one fork for each guess at what lies below it.
  std::vector<Fork> guess_after_item(StackId stack, Item item);
  /// The forks that reductions lead to before `token`, this one included.
  std::vector<Fork> reductions_before(Fork fork, SymbolId token);
  /// The forks after `token`, or for the end of input one that is `accepted`. With a `side`, that
  /// is the first move.
  std::vector<Fork> read(Fork fork, SymbolId token, std::optional<RuleId> side = std::nullopt);

  /// The fewest tokens that finish a whole stack, if precedence stood in the way of none.
  TokenCount cost_to_finish(StackId stack);

  /// The moves that were tried so far, which bound the searches.
  std::uint64_t steps() const { return steps_; }
  void count_steps(std::uint64_t count) { steps_ += count; }
  /// How often `read` has left forks out, because reductions went on and on.
  std::uint64_t cuts() const { return cuts_; }

 private:
  static constexpr StackId no_stack = UINT32_MAX;

  struct Node {
    StackId below;
    StateId state;
    std::optional<TokenCount> cost{};
  };
  struct Move {
    std::uint32_t previous;
    RuleId rule;
  };

  StackId push(StackId below, StateId state);
  std::uint32_t record(Fork fork, RuleId rule);
  StackId pop(StackId stack, std::size_t count) const;
  void reduce(Fork fork, RuleId rule, std::vector<Fork>& forks);
  void reduce_past_bottom(StackId stack, Item item, std::vector<Fork>& forks);
  void add_reductions(std::vector<Fork>& forks, SymbolId token);
  void shift(Fork fork, SymbolId token, std::vector<Fork>& forks);
  TokenCount cheapest_way_out(StackId stack);

  const StateGraph& graph_;
  std::size_t most_forks_;
  std::vector<Node> nodes_;
  std::unordered_map<std::uint64_t, StackId> stacks_;
  std::vector<Move> trails_{{0, no_rule}};  // the first stands for no move
  std::uint64_t steps_ = 0;
  std::uint64_t cuts_ = 0;
};

}  // namespace twinparse::workbench
