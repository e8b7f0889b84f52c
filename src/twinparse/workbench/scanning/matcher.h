#pragma once

// Finds longest matches in time linear in the input. With the rules `a*b` and `a`, Flex reads all
// of "aaaa..." again for each token. So after a scan that went far beyond its token, the matcher
// notes at every 64th byte the state that it was in and the match that came of it. A later scan
// that is in the same state at the same byte has its answer (Reps, "Maximal-munch tokenization in
// linear time", 1998).

#include <cstdint>
#include <unordered_map>
#include <vector>

#include "twinparse/workbench/scanning/memory.h"
#include "twinparse/workbench/scanning/patterns/rule_automaton.h"

namespace twinparse::workbench {

/// A rule, and where its match ends with its trailing context.
struct Match {
  std::uint32_t rule = Dfa::no_expression;
  Offset end = 0;
};

class Matcher {
 public:
  Matcher(const RuleAutomaton& automaton, const Memory& memory)
      : automaton_(automaton), memory_(memory) {}

  /// There is always one before the end of the input, since the default rule takes any byte.
  Match longest(const Registers& from);
  /// All matches, the best last: what `REJECT` goes through.
  std::vector<Match> all(const Registers& from);

  /// Whether a scan from here might read much again.
  [[nodiscard]] bool is_far_behind(Offset position) const {
    return position + 2 * stride < farthest_;
  }
  /// The bytes read so far.
  [[nodiscard]] std::uint64_t work() const { return work_; }

 private:
  static constexpr Offset stride = 64;

  Match longest_with_notes(Dfa::State state, Offset at);

  const RuleAutomaton& automaton_;
  const Memory& memory_;
  Offset farthest_ = 0;
  std::uint64_t work_ = 0;
  std::uint64_t noted_version_ = 0;
  std::unordered_map<std::int64_t, Match> notes_;  ///< by position and state
};

}  // namespace twinparse::workbench
