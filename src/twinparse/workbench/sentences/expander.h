#pragma once

#include <span>
#include <vector>

#include "twinparse/workbench/parsing/derivation.h"
#include "twinparse/workbench/sentences/costs.h"
#include "twinparse/workbench/sentences/random.h"

namespace twinparse::workbench {

/// Grows one tree from its root. The costs tell which choices can be carried through, so it never
/// has to go back.
class Expander {
 public:
  explicit Expander(const Costs& costs) : costs_(costs), language_(costs.language()) {}

  /// The cheapest tree of a variant in which `spine` leads down from the root: each pattern but the
  /// last has the next in its fixed position.
  Derivation cheapest(Part variant, Borders borders, std::span<const ProductionCosts> spine = {});

  /// A random tree with at most `spare` tokens more than the cheapest.
  Derivation random(Part variant, Borders borders, Random& random, std::size_t spare);

 private:
  struct Goal {
    Part part = no_symbol;
    Borders borders;
    std::size_t spare = 0;
    std::span<const ProductionCosts> spine;
  };

  Derivation grow(const Goal& root);
  void expand_cheaply(const Goal& goal);
  void expand_randomly(const Goal& goal);
  ProductionId choose_production(const Goal& goal, std::size_t spare, Cost limit);
  Cost push_parts(const ProductionCosts& pattern, TokenClass first, Cost limit);
  TokenClass choose_border(const ProductionCosts& pattern, std::size_t position, TokenClass first,
                           Cost limit);
  void share_out(std::size_t spare, std::span<Goal> goals);

  const Costs& costs_;
  const ResolvedGrammar& language_;
  Random* random_ = nullptr;
  std::size_t fuel_ = 0;     ///< Random choices left. Cycles and empty rules use no tokens up.
  std::size_t unspent_ = 0;  ///< Spare tokens that finished goals have left to the next.
  std::vector<Goal> goals_;
  std::vector<ParserStep> steps_;
  std::vector<Cost> table_;
};

}  // namespace twinparse::workbench
