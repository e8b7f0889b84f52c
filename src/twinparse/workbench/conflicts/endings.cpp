#include "twinparse/workbench/conflicts/endings.h"

#include <array>
#include <set>
#include <tuple>

namespace twinparse::workbench {
namespace {

/// A* over the parser's stacks, one for each side. Its estimate is exact for one side unless
/// precedence interferes, and so it then goes straight to the end.
class EndingSearch {
 public:
  EndingSearch(ForkingParser& parser, const Crossroads& place, std::span<const RuleId> sides)
      : parser_(parser), place_(place), sides_(sides) {}

  std::vector<ConflictExample> run(std::uint64_t max_steps) {
    last_step_ = parser_.steps() + max_steps;
    nodes_.push_back({{place_.fork, place_.fork}});
    read(0, place_.token);
    while (!queue_.empty() && has_steps()) {
      const auto [estimate, to_go, index] = queue_.top();
      queue_.pop();
      if (nodes_[index].forks[0].stack == Fork::accepted) return examples_at(index);
      expand(index, estimate);
    }
    return {};
  }

 private:
  struct Node {
    std::array<Fork, 2> forks;  // with one side, the same twice
    std::size_t parent = 0;
    SymbolId token = no_symbol;
    TokenCount cost = 0;
    std::size_t length = 0;
    std::size_t tried = 0;  // of the tokens that could come next
  };

  bool has_steps() const { return parser_.steps() < last_step_; }

  /// Stops at the first token that keeps to the estimate, and leaves the others for later.
  void expand(std::size_t index, TokenCount estimate) {
    const std::vector<SymbolId>& tokens = parser_.graph().tokens;
    const TokenCount to_go = estimate - nodes_[index].cost;
    while (nodes_[index].tried <= tokens.size() && has_steps()) {
      const std::size_t next = nodes_[index].tried++;
      if (read(index, next == 0 ? end_of_input : tokens[next - 1]) <= estimate) {
        queue_.emplace(estimate, to_go + 1, index);
        return;
      }
    }
  }

  std::vector<Fork> read_side(std::size_t index, std::size_t side, SymbolId token) {
    return parser_.read(nodes_[index].forks[side], token,
                        index == 0 ? std::optional(sides_[side]) : std::nullopt);
  }

  /// Returns the best estimate among the new nodes.
  TokenCount read(std::size_t index, SymbolId token) {
    const std::vector<Fork> firsts = read_side(index, 0, token);
    const std::vector<Fork> seconds =
        sides_.size() > 1 && !firsts.empty() ? read_side(index, 1, token) : std::vector<Fork>{};
    TokenCount best = no_phrase;
    for (const Fork first : firsts) {
      if (!has_steps()) break;
      if (sides_.size() == 1) best = std::min(best, add({first, first}, index, token));
      for (const Fork second : seconds) best = std::min(best, add({first, second}, index, token));
    }
    return best;
  }

  TokenCount add(std::array<Fork, 2> forks, std::size_t parent, SymbolId token) {
    parser_.count_steps(1);
    const TokenCount cost = nodes_[parent].cost + parser_.graph().phrases[token].cost;
    const std::size_t length = nodes_[parent].length + 1;
    const auto [known, is_new] =
        costs_.try_emplace(std::uint64_t{forks[0].stack} << 32 | forks[1].stack, cost);
    if (!is_new && known->second <= cost) return no_phrase;
    known->second = cost;
    const TokenCount to_go =
        std::max(parser_.cost_to_finish(forks[0].stack), parser_.cost_to_finish(forks[1].stack));
    if (to_go == no_phrase || place_.before.size() + length > max_example_tokens) return no_phrase;
    queue_.emplace(cost + to_go, forks[0].stack == Fork::accepted ? 0 : to_go + 1, nodes_.size());
    nodes_.push_back({forks, parent, token, cost, length});
    return cost + to_go;
  }

  std::vector<ConflictExample> examples_at(std::size_t index) const {
    Sentence after;
    for (std::size_t at = index; at != 0; at = nodes_[at].parent) after.push_back(nodes_[at].token);
    std::ranges::reverse(after);
    if (after.size() > 1) after.pop_back();
    std::vector<ConflictExample> examples;
    for (std::size_t side = 0; side < sides_.size(); ++side) {
      examples.push_back({sides_[side], place_.before, after,
                          parser_.moves_of(nodes_[index].forks[side]),
                          parser_.moves_of(place_.fork).size()});
    }
    return examples;
  }

  ForkingParser& parser_;
  const Crossroads& place_;
  std::span<const RuleId> sides_;
  std::uint64_t last_step_ = 0;
  std::vector<Node> nodes_;
  CheapestFirst<std::tuple<TokenCount, TokenCount, std::size_t>>
      queue_;                                            // in all, still to go, node
  std::unordered_map<std::uint64_t, TokenCount> costs_;  // by pair of stacks
};

}  // namespace

void walk_to_state(ForkingParser& parser, StateId state, SymbolId token, std::uint64_t max_steps,
                   const std::function<bool(const Crossroads&)>& take) {
  const std::uint64_t last_step = parser.steps() + max_steps;
  std::set<StackId> seen;
  std::queue<Crossroads> queue;
  queue.push({{}, parser.start_at(parser.graph().automaton.initial_state()), token});
  for (; !queue.empty() && parser.steps() < last_step; queue.pop()) {
    const Crossroads& place = queue.front();
    for (const Fork fork : parser.reductions_before(place.fork, token)) {
      if (parser.steps() >= last_step) return;
      if (parser.top(fork.stack) == state && take({place.before, fork, token})) return;
    }
    if (place.before.size() == max_example_tokens) continue;
    parser.count_steps(place.before.size() / 8);
    for (const SymbolId next : parser.graph().tokens) {
      for (const Fork fork : parser.read(place.fork, next)) {
        if (!seen.insert(fork.stack).second) continue;
        queue.push({place.before, fork, token});
        queue.back().before.push_back(next);
      }
    }
  }
}

std::vector<ConflictExample> find_ending(ForkingParser& parser, const Crossroads& place,
                                         std::span<const RuleId> sides, std::uint64_t max_steps) {
  return EndingSearch(parser, place, sides).run(max_steps);
}

}  // namespace twinparse::workbench
