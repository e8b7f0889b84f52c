#pragma once

#include <limits>
#include <span>
#include <vector>

#include "twinparse/workbench/parsing/resolved_grammar.h"

// Under bans, whether a phrase fits between its neighbours depends on two things only: the class of
// its first token and the class of the token after it. (For an empty phrase they are the same.) So
// "the shortest phrase of a variant" is a matrix, and a rule's is the min-plus product of its
// parts'. Without bans there is one class, and these are the textbook's shortest lengths.
namespace twinparse::workbench {

/// Tokens, and among as many tokens, rules: going round a cycle is never free. A `double` has an
/// infinity and does not wrap round on a grammar whose sentences are astronomically long.
using Cost = double;
inline constexpr Cost rule_cost = 1;
inline constexpr Cost token_cost = 1 << 20;
inline constexpr Cost no_cost = std::numeric_limits<Cost>::infinity();

/// The cells of all matrices of one grammar.
inline constexpr std::size_t max_cost_cells = 20'000'000;

using TokenClass = std::uint32_t;

/// The classes of a phrase's first token and of the token after it.
struct Borders {
  TokenClass first = 0;
  TokenClass next = 0;
};

/// A value for each pair of borders.
template <class Value>
class ByBorders {
 public:
  ByBorders() = default;
  ByBorders(std::size_t classes, Value value)
      : classes_(classes), cells_(classes * classes, value) {}

  Value& operator[](Borders at) { return cells_[at.next * classes_ + at.first]; }
  const Value& operator[](Borders at) const { return cells_[at.next * classes_ + at.first]; }
  /// By the class of the first token.
  std::span<const Value> before(TokenClass next) const {
    return {&cells_[next * classes_], classes_};
  }

 private:
  std::size_t classes_ = 0;
  std::vector<Value> cells_;
};

using CostMatrix = ByBorders<Cost>;

/// A production, perhaps with given costs in place of the usual ones for one of its parts.
struct ProductionCosts {
  ProductionId production = 0;
  std::uint32_t position = 0;
  const CostMatrix* fixed = nullptr;
};

/// Where a variant stands in its cheapest context.
struct Context {
  Cost cost = no_cost;
  ProductionId production = 0;
  std::uint32_t position = 0;
  TokenClass next = 0;  ///< The class after that production.
};

/// The cheapest phrase and the cheapest context of each variant, for all borders.
class Costs {
 public:
  /// Throws LimitExceeded for more than `max_cost_cells`.
  explicit Costs(const ResolvedGrammar& language);

  const ResolvedGrammar& language() const { return language_; }
  TokenClass classes() const { return language_.class_count(); }

  const CostMatrix& phrase(Part variant) const { return phrases_[variant]; }
  ProductionId cheapest_production(Part variant, Borders at) const {
    return cheapest_[variant][at];
  }
  const ByBorders<Context>& context(Part variant) const { return contexts_[variant]; }

  /// The cost of one part of a pattern.
  Cost of_part(const ProductionCosts& pattern, std::size_t position, Borders at) const;

  /// Fills `table[position * classes() + first]` with the cost of the parts from `position` on,
  /// the rule's own included, before a token of class `next`. Returns the row of all parts.
  std::span<const Cost> tabulate(const ProductionCosts& pattern, TokenClass next,
                                 std::vector<Cost>& table) const;

 private:
  const CostMatrix& matrix_of(const ProductionCosts& pattern, std::size_t position) const;
  void find_phrases();
  bool improve_phrases(ProductionId id, std::vector<Cost>& table);
  void find_contexts();
  void improve_contexts(ProductionId id, TokenClass next, std::vector<std::uint32_t>& improved);
  bool offer_contexts(Part variant, TokenClass next, std::span<const Cost> left, Context right);

  const ResolvedGrammar& language_;
  std::vector<CostMatrix> phrases_;
  std::vector<ByBorders<ProductionId>> cheapest_;
  std::vector<ByBorders<Context>> contexts_;
};

}  // namespace twinparse::workbench
