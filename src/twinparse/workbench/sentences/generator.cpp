#include "twinparse/workbench/sentences/generator.h"

#include <algorithm>
#include <deque>

#include "twinparse/workbench/sentences/expander.h"

namespace twinparse::workbench {
namespace {

/// A pattern between borders, and the cost of the cheapest sentence that has it there.
struct Use {
  Cost cost = no_cost;
  Borders borders;
};

/// Patterns that lead down a tree, and the costs that they point to.
struct Spine {
  std::deque<ProductionCosts> patterns;
  std::deque<CostMatrix> matrices;
};

Use cheapest_use_before(const Costs& costs, const ProductionCosts& pattern, TokenClass next,
                        std::vector<Cost>& table) {
  const auto contexts =
      costs.context(costs.language().production(pattern.production).lhs).before(next);
  Use best;
  if (std::ranges::all_of(contexts, [](const Context& at) { return at.cost == no_cost; }))
    return best;
  const std::span<const Cost> own = costs.tabulate(pattern, next, table);
  for (TokenClass first = 0; first < costs.classes(); ++first) {
    const Cost cost = contexts[first].cost + own[first];
    if (cost < best.cost) best = {cost, {first, next}};
  }
  return best;
}

Use cheapest_use(const Costs& costs, const ProductionCosts& pattern) {
  std::vector<Cost> table;
  Use best;
  for (TokenClass next = 0; next < costs.classes(); ++next) {
    const Use use = cheapest_use_before(costs, pattern, next, table);
    if (use.cost < best.cost) best = use;
  }
  return best;
}

CostMatrix matrix_of(const Costs& costs, const ProductionCosts& pattern) {
  CostMatrix matrix(costs.classes(), no_cost);
  std::vector<Cost> table;
  for (TokenClass next = 0; next < costs.classes(); ++next) {
    std::ranges::copy(costs.tabulate(pattern, next, table), &matrix[{0, next}]);
  }
  return matrix;
}

/// The spine that starts with `top` and goes along `path` to `rule`, if those variants have one.
std::optional<Spine> follow_path(const Costs& costs, ProductionId top, std::span<const Place> path,
                                 RuleId rule) {
  const ResolvedGrammar& language = costs.language();
  Spine spine{{{top}}};
  for (std::size_t depth = 0; depth < path.size(); ++depth) {
    const RuleId wanted = depth + 1 < path.size() ? path[depth + 1].rule : rule;
    ProductionCosts& above = spine.patterns.back();
    above.position = path[depth].position;
    const auto& below =
        language.productions_of(language.production(above.production).rhs.at(above.position));
    const auto found = std::ranges::find(
        below, wanted, [&](ProductionId id) { return language.production(id).rule; });
    if (found == below.end()) return std::nullopt;
    spine.patterns.push_back({*found});
  }
  for (std::size_t depth = path.size(); depth-- > 0;) {
    spine.patterns[depth].fixed =
        &spine.matrices.emplace_back(matrix_of(costs, spine.patterns[depth + 1]));
  }
  return spine;
}

/// Lengthens a spine upwards by its cheapest context, and grows the tree.
Derivation grow_round(const Costs& costs, Spine spine, Borders borders) {
  std::vector<Cost> table;
  while (true) {
    const Part variant = costs.language().production(spine.patterns.front().production).lhs;
    const Context& context = costs.context(variant)[borders];
    if (context.production == ResolvedGrammar::root) {
      const std::vector<ProductionCosts> patterns(spine.patterns.begin(), spine.patterns.end());
      return Expander(costs).cheapest(variant, borders, patterns);
    }
    CostMatrix& only_these_borders = spine.matrices.emplace_back(costs.classes(), no_cost);
    only_these_borders[borders] = 0;
    spine.patterns.push_front({context.production, context.position, &only_these_borders});
    borders = cheapest_use_before(costs, spine.patterns.front(), context.next, table).borders;
  }
}

}  // namespace

struct Generator::Tables {
  explicit Tables(const ResolvedGrammar& resolved)
      : language(resolved),
        costs(resolved),
        usable(resolved.grammar().rule_count()),
        uses(resolved.productions().size()) {
    for (ProductionId id = 0; id < uses.size(); ++id) {
      const RuleId rule = language.production(id).rule;
      if (rule == no_rule) continue;
      uses[id] = cheapest_use(costs, {id});
      if (uses[id].cost != no_cost) usable[rule].push_back(id);
    }
    for (std::vector<ProductionId>& productions : usable) {
      std::ranges::stable_sort(productions, {}, [&](ProductionId id) { return uses[id].cost; });
    }
  }

  std::span<const Cost> sentence_costs() const {
    return costs.phrase(language.start()).before(end);
  }

  const ResolvedGrammar& language;
  TokenClass end = language.class_of(end_of_input);
  Costs costs;
  std::vector<std::vector<ProductionId>> usable;  ///< By rule, the cheapest first.
  std::vector<Use> uses;                          ///< By production.
};

Generator::Generator(const ResolvedGrammar& language)
    : tables_(std::make_unique<Tables>(language)) {}
Generator::Generator(Generator&&) noexcept = default;
Generator& Generator::operator=(Generator&&) noexcept = default;
Generator::~Generator() = default;

bool Generator::is_usable(RuleId rule) const { return !tables_->usable[rule].empty(); }

std::optional<Derivation> Generator::shortest() const {
  const std::span<const Cost> costs = tables_->sentence_costs();
  const auto best = std::ranges::min_element(costs);
  if (*best == no_cost) return std::nullopt;
  const Borders borders{static_cast<TokenClass>(best - costs.begin()), tables_->end};
  return Expander(tables_->costs).cheapest(tables_->language.start(), borders);
}

std::optional<Sentence> Generator::shortest_phrase(SymbolId symbol) const {
  const ResolvedGrammar& language = tables_->language;
  if (language.grammar().is_terminal(symbol))
    return symbol == end_of_input ? Sentence{} : Sentence{symbol};
  Use best;
  Part variant = no_symbol;
  for (const RuleId rule : language.grammar().rules_of(symbol)) {
    if (!is_usable(rule)) continue;
    const ProductionId id = tables_->usable[rule].front();
    const Borders borders = tables_->uses[id].borders;
    const Cost cost = tables_->costs.phrase(language.production(id).lhs)[borders];
    if (cost >= best.cost) continue;
    best = {cost, borders};
    variant = language.production(id).lhs;
  }
  if (variant == no_symbol) return std::nullopt;
  return Expander(tables_->costs).cheapest(variant, best.borders).sentence();
}

std::optional<Derivation> Generator::through(RuleId rule, std::span<const Place> path) const {
  Use best;
  std::optional<Spine> best_spine;
  for (const ProductionId top : tables_->usable[path.empty() ? rule : path.front().rule]) {
    if (tables_->uses[top].cost >= best.cost) break;
    std::optional<Spine> spine = follow_path(tables_->costs, top, path, rule);
    if (!spine) continue;
    const Use use =
        path.empty() ? tables_->uses[top] : cheapest_use(tables_->costs, spine->patterns.front());
    if (use.cost >= best.cost) continue;
    best = use;
    best_spine = std::move(spine);
  }
  if (!best_spine) return std::nullopt;
  return grow_round(tables_->costs, std::move(*best_spine), best.borders);
}

// The rules that need the longest sentences go first: those use many others on the way.
std::vector<Derivation> Generator::cover() const {
  std::vector<RuleId> rules;
  for (RuleId rule = 0; rule < tables_->usable.size(); ++rule) {
    if (is_usable(rule)) rules.push_back(rule);
  }
  std::ranges::stable_sort(rules, std::greater<>(), [&](RuleId rule) {
    return tables_->uses[tables_->usable[rule].front()].cost;
  });
  std::vector<bool> is_covered(tables_->usable.size());
  std::vector<Derivation> sentences;
  for (const RuleId rule : rules) {
    if (is_covered[rule]) continue;
    for (const DerivationNode& node : sentences.emplace_back(through(rule).value()).nodes()) {
      if (node.rule != no_rule) is_covered[node.rule] = true;
    }
  }
  std::ranges::stable_sort(sentences, {},
                           [](const Derivation& tree) { return tree.sentence().size(); });
  return sentences;
}

std::optional<Derivation> Generator::random(Random& random, std::size_t max_length) const {
  const std::span<const Cost> costs = tables_->sentence_costs();
  const auto longest = static_cast<Cost>(std::min(max_length, max_tree_nodes));
  std::vector<TokenClass> firsts;
  for (TokenClass first = 0; first < costs.size(); ++first) {
    if (costs[first] < (longest + 1) * token_cost) firsts.push_back(first);
  }
  if (firsts.empty()) return std::nullopt;
  // The empty sentence is often a class of its own, and would come far too often.
  TokenClass first = firsts[pick(random, firsts.size())];
  if (costs[first] < token_cost) first = firsts[pick(random, firsts.size())];
  const auto room = static_cast<std::size_t>(longest + 1 - costs[first] / token_cost);
  return Expander(tables_->costs)
      .random(tables_->language.start(), {first, tables_->end}, random, pick(random, room + 1));
}

}  // namespace twinparse::workbench
