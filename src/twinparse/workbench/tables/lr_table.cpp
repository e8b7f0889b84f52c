#include "twinparse/workbench/tables/lr_table.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "twinparse/syntax/stated_limits.h"
#include "twinparse/workbench/lr/plain_grammar.h"
#include "twinparse/workbench/model/first_follow.h"

namespace twinparse::workbench {
namespace {

constexpr std::size_t max_table_size = 20'000'000;
constexpr StateId unnumbered = UINT32_MAX;

/// What precedence makes of a choice between a shift and a reduction, if it has a say.
std::optional<Action::Kind> outcome_of(const Grammar& grammar, SymbolId token, RuleId rule) {
  const SymbolId of_rule = grammar.precedence_terminal(rule);
  const int rule_level = of_rule == no_symbol ? 0 : grammar.symbol(of_rule).precedence.level;
  const auto [level, associativity] = grammar.symbol(token).precedence;
  if (level == 0 || rule_level == 0) return std::nullopt;
  if (level != rule_level) return level > rule_level ? Action::Kind::shift : Action::Kind::reduce;
  switch (associativity) {
    case Associativity::left: return Action::Kind::reduce;
    case Associativity::right: return Action::Kind::shift;
    case Associativity::nonassoc: return Action::Kind::error;
    case Associativity::precedence: break;
  }
  return std::nullopt;
}

/// As in Bison, the shift meets the reductions in the order of their rules, until it loses.
void settle(const Grammar& grammar, LrCell& cell) {
  std::vector<Action>& actions = cell.actions;
  for (auto rival = actions.begin() + 1; rival != actions.end();) {
    const std::optional<Action::Kind> outcome = outcome_of(grammar, cell.symbol, rival->target);
    if (!outcome) {
      ++rival;
      continue;
    }
    cell.settled = {cell.symbol, rival->target, *outcome};
    if (outcome != Action::Kind::reduce) rival = actions.erase(rival);
    if (outcome == Action::Kind::shift) continue;
    actions.erase(actions.begin());
    if (outcome == Action::Kind::error && actions.size() == 1) actions.clear();
    return;
  }
}

std::vector<LrCell> cells_of(const Grammar& grammar, const ItemSet& state) {
  std::map<SymbolId, std::vector<Action>> actions;
  for (const Transition move : state.transitions) {
    actions[move.symbol].push_back({Action::Kind::shift, move.target});
  }
  for (std::size_t i = 0; i < state.items.size(); ++i) {
    if (next_symbol(grammar, state.items[i]) != no_symbol) continue;
    const RuleId rule = state.items[i].rule;
    const Action action = grammar.rule(rule).lhs == grammar.start()
                              ? Action{Action::Kind::accept}
                              : Action{Action::Kind::reduce, rule};
    for (const SymbolId token : state.lookaheads[i].members()) actions[token].push_back(action);
  }
  std::vector<LrCell> cells;
  cells.reserve(actions.size());
  for (auto& [symbol, list] : actions) {
    std::ranges::sort(list, {}, [](Action action) {
      return std::pair(action.kind == Action::Kind::reduce, action.target);
    });
    // Like Bison, accept where a rule could also shift the end of input.
    if (list.size() > 1 && list[0].kind == Action::Kind::accept &&
        list[1].kind == Action::Kind::shift)
      list.erase(list.begin() + 1);
    cells.push_back({symbol, std::move(list)});
    LrCell& cell = cells.back();
    if (cell.actions[0].kind != Action::Kind::reduce) settle(grammar, cell);
  }
  return cells;
}

/// Walks breadth first over the shifts that are left, side by side with `model` if there is one.
void number_rows(std::vector<LrRow>& rows, const Automaton* model) {
  std::vector<StateId> queue{0};
  rows[0].number = model != nullptr ? model->initial_state() : 0;
  for (std::size_t next = 0; next < queue.size(); ++next) {
    LrRow& row = rows[queue[next]];
    for (const Transition move : row.state.transitions) {
      LrCell& cell = *std::ranges::lower_bound(row.cells, move.symbol, {}, &LrCell::symbol);
      const auto shift = std::ranges::find(cell.actions, Action::Kind::shift, &Action::kind);
      if (shift == cell.actions.end()) continue;
      StateId& number = rows[move.target].number;
      if (number == unnumbered) {
        number = model != nullptr ? model->action(row.number, move.symbol).target
                                  : static_cast<StateId>(queue.size());
        queue.push_back(move.target);
      }
      shift->target = number;
    }
  }
  std::erase_if(rows, [](const LrRow& row) { return row.number == unnumbered; });
  std::ranges::sort(rows, {}, &LrRow::number);
}

template <class Test>
std::size_t count_cells(const std::vector<LrRow>& rows, Test test) {
  std::size_t count = 0;
  for (const LrRow& row : rows) count += std::ranges::count_if(row.cells, test);
  return count;
}

}  // namespace

std::size_t LrTable::conflict_count() const { return count_cells(rows, &LrCell::is_conflict); }

std::size_t LrTable::settled_count() const {
  return count_cells(rows, [](const LrCell& cell) { return cell.settled.has_value(); });
}

bool LrTable::has_lookaheads(Item item) const {
  if (method == LrMethod::slr1) return next_symbol(grammar, item) == no_symbol;
  return method != LrMethod::lr0;
}

LrTable build_lr_table(const LoadedGrammar& loaded, LrMethod method) {
  const Grammar& written = *loaded.grammar;
  if (!productive_symbols(written).contains(written.start())) {
    throw GrammarError(fmt::format("there is no LR table, because {} derives no sentence",
                                   written.name(written.start())));
  }
  LrTable table{augmented(written), method};
  std::optional<ItemSets> states =
      with_lookaheads(table.grammar, build_item_sets(table.grammar), method, max_table_size);
  if (!states) {
    throw LimitExceeded(fmt::format(
        "the canonical LR(1) states pass the limit of {} items and look-aheads; try --kind lalr1",
        max_table_size));
  }
  for (ItemSet& state : *states) {
    std::vector<LrCell> cells = cells_of(table.grammar, state);
    table.rows.push_back({unnumbered, std::move(state), std::move(cells)});
  }
  table.has_bisons_numbers = loaded.automaton && method != LrMethod::lr1 && merges_states(written);
  number_rows(table.rows, table.has_bisons_numbers ? loaded.automaton.get() : nullptr);
  return table;
}

}  // namespace twinparse::workbench
