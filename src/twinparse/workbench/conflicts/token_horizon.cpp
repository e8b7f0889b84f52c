#include "twinparse/workbench/conflicts/token_horizon.h"

#include <set>
#include <utility>

namespace twinparse::workbench {
namespace {

/// Forgetting what lies deeper makes the pairs of stacks finite, and can only add to them.
constexpr std::size_t remembered_states = 8;
constexpr std::size_t farthest_horizon = 12;

class Race {
 public:
  Race(ForkingParser& parser, std::uint64_t max_steps, bool skips_phrases)
      : parser_(parser),
        skips_phrases_(skips_phrases),
        last_step_(parser.steps() + max_steps),
        cuts_(parser.cuts()) {}

  void start(Fork fork, SymbolId token, RuleId one, RuleId other) {
    if (!has_failed()) pair_up(parser_.read(fork, token, one), parser_.read(fork, token, other));
  }

  std::optional<std::size_t> run() {
    for (std::size_t length = 1; !has_failed(); ++length) {
      if (level_.empty()) return skips_phrases_ ? 0 : length;
      const std::size_t known = seen_.size();
      seen_.insert(level_.begin(), level_.end());
      if (seen_.size() == known && length >= farthest_horizon) return 0;
      for (const Pair& pair : std::exchange(level_, {})) {
        if (skips_phrases_ && skip_phrase(pair)) continue;
        read(pair, end_of_input);
        for (const SymbolId token : parser_.graph().tokens) read(pair, token);
      }
    }
    return std::nullopt;
  }

 private:
  using Pair = std::pair<StackId, StackId>;

  bool has_failed() const {
    return has_tie_ || parser_.steps() > last_step_ || parser_.cuts() > cuts_;
  }

  /// Two parsers in one state move alike until they pop it, unless they meet a conflict. So both
  /// finish the same item, and what they read on the way, however deeply nested, tells nothing.
  bool skip_phrase(Pair pair) {
    const StateGraph& graph = parser_.graph();
    const StateId state = parser_.top(pair.first);
    if (state != parser_.top(pair.second) || graph.leads_to_conflict[state]) return false;
    if (state == graph.final_state()) return false;
    for (const Item item : graph.automaton.state(state).kernel) {
      pair_up(parser_.guess_after_item(pair.first, item),
              parser_.guess_after_item(pair.second, item));
    }
    return true;
  }

  void read(Pair pair, SymbolId token) {
    if (has_failed()) return;
    const std::vector<Fork> firsts = parser_.read({pair.first}, token);
    if (!firsts.empty()) pair_up(firsts, parser_.read({pair.second}, token));
  }

  void pair_up(const std::vector<Fork>& firsts, const std::vector<Fork>& seconds) {
    for (const Fork first : firsts) {
      for (const Fork second : seconds) {
        parser_.count_steps(1);
        has_tie_ = has_tie_ || first.stack == second.stack;
        if (has_failed()) return;
        level_.emplace(parser_.top_part(first.stack, remembered_states),
                       parser_.top_part(second.stack, remembered_states));
      }
    }
  }

  ForkingParser& parser_;
  bool skips_phrases_;
  std::uint64_t last_step_;
  std::uint64_t cuts_;
  bool has_tie_ = false;  // both accept, or have the same stack and so the same future
  std::set<Pair> level_;  // after the same number of tokens
  std::set<Pair> seen_;
};

}  // namespace

std::optional<std::size_t> find_token_horizon(ForkingParser& parser, StateId state,
                                              std::span<const SymbolId> tokens,
                                              std::span<const RuleId> sides,
                                              std::uint64_t max_steps) {
  // Only a race that reads every token can count them.
  for (const bool skips_phrases : {false, true}) {
    Race race(parser, max_steps, skips_phrases);
    for (const SymbolId token : tokens) {
      for (std::size_t i = 0; i < sides.size(); ++i) {
        for (const RuleId other : sides.subspan(i + 1)) {
          race.start(parser.start_at(state), token, sides[i], other);
        }
      }
    }
    if (const std::optional<std::size_t> horizon = race.run()) return horizon;
  }
  return std::nullopt;
}

}  // namespace twinparse::workbench
