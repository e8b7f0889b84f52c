#include "twinparse/workbench/analysis/descent.h"

#include <algorithm>
#include <map>
#include <set>

#include "twinparse/workbench/analysis/dangling.h"
#include "twinparse/workbench/analysis/prediction.h"

namespace twinparse::workbench {
namespace {

using Cause = DescentFailure::Cause;

using TableRow = std::map<SymbolId, std::vector<RuleId>>;

class DescentCheck {
 public:
  DescentCheck(const Grammar& grammar, const Lookaheads& sets, const LeftRecursion& recursion)
      : grammar_(grammar),
        sets_(sets),
        recursion_(recursion),
        prefixes_(grammar, sets),
        dangling_(find_dangling_parts(grammar, sets)) {}

  void check(SymbolId nonterminal, std::vector<DescentFailure>& failures) {
    TableRow row = predictions_of(grammar_, sets_, nonterminal);
    if (recursion_.is_visibly_recursive(nonterminal)) {
      DescentFailure failure = take_left_recursion(nonterminal, row);
      if (!failure.tokens.empty()) failures.push_back(with_approach(std::move(failure)));
    }
    std::map<std::vector<RuleId>, std::vector<SymbolId>> tokens_by_rivals;
    for (const auto& [token, rivals] : row) {
      if (rivals.size() > 1) tokens_by_rivals[rivals].push_back(token);
    }
    for (auto& [rivals, tokens] : tokens_by_rivals) {
      put_input_tokens_first(grammar_, tokens);
      DescentFailure failure{cause_of(rivals, tokens.front()), nonterminal, tokens, rivals};
      recognise_dangling_else(failure);
      failures.push_back(with_approach(std::move(failure)));
    }
  }

 private:
  const std::vector<SymbolId>& rhs(RuleId id) const { return grammar_.rule(id).rhs; }

  /// Left recursion clashes on every token, so it is one failure. What is left in `row` would
  /// still clash without it.
  DescentFailure take_left_recursion(SymbolId nonterminal, TableRow& row) const {
    const auto is_recursive = [&](RuleId id) { return !recursion_.recursive_corners(id).empty(); };
    DescentFailure failure{Cause::left_recursion, nonterminal};
    std::set<RuleId> alternatives;
    for (auto& [token, rivals] : row) {
      if (rivals.size() < 2 || std::ranges::none_of(rivals, is_recursive)) continue;
      failure.tokens.push_back(token);
      alternatives.insert(rivals.begin(), rivals.end());
      std::erase_if(rivals, is_recursive);
    }
    put_input_tokens_first(grammar_, failure.tokens);
    failure.alternatives.assign(alternatives.begin(), alternatives.end());
    return failure;
  }

  std::ptrdiff_t count_starting_with(const std::vector<RuleId>& rules, SymbolId token) const {
    return std::ranges::count_if(rules,
                                 [&](RuleId id) { return can_start_with(sets_, rhs(id), token); });
  }

  Cause cause_of(const std::vector<RuleId>& rivals, SymbolId token) const {
    std::set<SymbolId> leaders;
    std::size_t empty_count = 0;
    for (const RuleId id : rivals) {
      if (!rhs(id).empty() && !leaders.insert(rhs(id).front()).second) return Cause::common_prefix;
      if (can_be_empty(sets_.nullable, rhs(id))) ++empty_count;
    }
    if (empty_count > 1) return Cause::several_empty;
    return count_starting_with(rivals, token) > 1 ? Cause::shared_first : Cause::first_and_follow;
  }

  void recognise_dangling_else(DescentFailure& failure) const {
    const auto part = std::ranges::find_if(dangling_, [&](const DanglingPart& candidate) {
      return std::ranges::binary_search(failure.alternatives, candidate.without) &&
             std::ranges::binary_search(failure.alternatives, candidate.with);
    });
    if (part == dangling_.end()) return;
    failure.cause = Cause::dangling_else;
    failure.opener = part->opener;
    failure.dangler = part->token;
  }

  DescentFailure with_approach(DescentFailure failure) {
    const SymbolId token = failure.tokens.front();
    const bool fails_anywhere = count_starting_with(failure.alternatives, token) > 1;
    failure.approach = prefixes_.to(failure.nonterminal, fails_anywhere ? no_symbol : token);
    return failure;
  }

  const Grammar& grammar_;
  const Lookaheads& sets_;
  const LeftRecursion& recursion_;
  ShortestPrefixes prefixes_;
  std::vector<DanglingPart> dangling_;
};

}  // namespace

std::vector<DescentFailure> find_descent_failures(const Grammar& grammar, const Lookaheads& sets,
                                                  const LeftRecursion& recursion) {
  const SymbolSet reachable = reachable_symbols(grammar);
  DescentCheck descent(grammar, sets, recursion);
  std::vector<DescentFailure> failures;
  for (RuleId id = 0; id < grammar.rule_count(); ++id) {
    const SymbolId lhs = grammar.rule(id).lhs;
    if (id == grammar.rules_of(lhs).front() && reachable.contains(lhs))
      descent.check(lhs, failures);
  }
  return failures;
}

}  // namespace twinparse::workbench
