#include "twinparse/twin/planning/overlap.h"

#include <algorithm>
#include <span>

namespace twinparse::twin {
namespace {

/// Matches symbols against what a guard has seen. A *place* is a gap in that, and the last place
/// stands for everything after it.
class GuardMatcher {
 public:
  using Places = std::uint32_t;  ///< A bit for each.

  GuardMatcher(const Forks& forks, const Term& guard) {
    if (guard.held != no_symbol) seen_.push_back({{guard.held}});
    seen_.insert(seen_.end(), guard.ahead.begin(), guard.ahead.end());
    const Grammar& grammar = forks.grammar();
    ends_.assign(seen_.size(), std::vector<Places>(grammar.symbol_count()));
    for (std::size_t place = seen_.size(); place-- > 0;) {
      for (SymbolId id = 0; id < grammar.symbol_count(); ++id) {
        if (seen_[place].passes(id)) ends_[place][id] = bit(place + 1);
      }
      close_under_rules(grammar, place);
    }
  }

  bool gets_past(const Attempt& attempt) const {
    const Places ends = ends_of(attempt.symbols, 0);
    for (std::size_t place = 0; place < seen_.size(); ++place) {
      const auto passes = [&](SymbolId token) { return attempt.then.passes(token); };
      const bool may_follow =
          seen_[place].is_negated || std::ranges::any_of(seen_[place].tokens, passes);
      if ((ends & bit(place)) != 0 && may_follow) return true;
    }
    return (ends & bit(seen_.size())) != 0;
  }

 private:
  static Places bit(std::size_t place) { return Places{1} << place; }

  void close_under_rules(const Grammar& grammar, std::size_t place) {
    for (bool has_grown = true; has_grown;) {
      has_grown = false;
      for (RuleId id = grammar.rule_count(); id-- > 0;) {
        const workbench::Rule& rule = grammar.rule(id);
        const Places added = ends_of(rule.rhs, place) & ~ends_[place][rule.lhs];
        ends_[place][rule.lhs] |= added;
        has_grown = has_grown || added != 0;
      }
    }
  }

  Places ends_of(std::span<const SymbolId> symbols, std::size_t start) const {
    Places now = bit(start);
    for (const SymbolId symbol : symbols) {
      Places next = now & bit(seen_.size());
      for (std::size_t place = start; place < seen_.size(); ++place) {
        if ((now & bit(place)) != 0) next |= ends_[place][symbol];
      }
      now = next;
    }
    return now;
  }

  std::vector<TokenTest> seen_;
  std::vector<std::vector<Places>> ends_;  ///< By the place where it starts, and by symbol.
};

}  // namespace

std::vector<TrialId> attempts_that_fit(const Forks& forks, const std::vector<Attempt>& attempts,
                                       const Term& guard) {
  const GuardMatcher matcher(forks, guard);
  std::vector<TrialId> fitting;
  for (TrialId i = 0; i < attempts.size(); ++i) {
    if (matcher.gets_past(attempts[i])) fitting.push_back(i);
  }
  return fitting;
}

}  // namespace twinparse::twin
