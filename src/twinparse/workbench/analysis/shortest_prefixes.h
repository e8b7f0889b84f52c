#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <vector>

#include "twinparse/workbench/model/first_follow.h"

namespace twinparse::workbench {

/// A shortest input that a top-down parser has read when it comes to a nonterminal.
struct ShortestPrefix {
  static constexpr std::size_t max_tokens = 60;

  Sentence tokens;      ///< The last `max_tokens` of it.
  bool is_cut = false;  ///< Whether there are more before them.
};

/// Finds them. Keeps references to the grammar and its sets.
class ShortestPrefixes {
 public:
  ShortestPrefixes(const Grammar& grammar, const Lookaheads& sets);

  /// Nothing if no input gets there. With a `follower`, only places where that token can come
  /// right after the nonterminal count.
  std::optional<ShortestPrefix> to(SymbolId nonterminal, SymbolId follower = no_symbol);

 private:
  using Length = std::uint64_t;
  static constexpr Length unreached = UINT64_MAX;

  /// The last step of a shortest way to a symbol: into `rule`, up to `position`.
  struct Step {
    Length length = unreached;
    RuleId rule = no_rule;
    std::uint32_t position = 0;
    bool meets_follower = false;  ///< The follower comes from this rule, not from further out.
  };
  using Steps = std::vector<Step>;  // by symbol

  void find_shortest_phrases();
  template <class Visit>
  void for_each_step(SymbolId from, Length length, Visit visit) const;
  void spread(Steps& steps, bool only_at_ends) const;
  const Steps& steps_before(SymbolId follower);
  void prepend_phrases(Step step, Sentence& reversed) const;

  const Grammar& grammar_;
  const Lookaheads& sets_;
  Steps phrases_;  // each symbol's shortest phrase: its length and its rule
  Steps anywhere_;
  std::map<SymbolId, Steps> by_follower_;
};

using Approach = ShortestPrefix;      ///< Its name in version 0.1.
using Approaches = ShortestPrefixes;  ///< Its name in version 0.1.

}  // namespace twinparse::workbench
