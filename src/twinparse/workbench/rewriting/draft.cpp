#include "twinparse/workbench/rewriting/draft.h"

#include <algorithm>
#include <array>

#include "twinparse/syntax/stated_limits.h"
#include "twinparse/workbench/model/first_follow.h"

namespace twinparse::workbench {
namespace {

using Kind = Expression::Kind;

/// The marks that can close a name, and what the EBNF reader takes each for.
constexpr std::array<std::pair<std::string_view, char>, 5> closing_marks{
    {{"'", '\''}, {"′", '\''}, {"’", '\''}, {">", '>'}, {"⟩", '>'}}};

struct SplitName {
  std::string stem;
  std::string plain_marks;
};

SplitName split_name(std::string name) {
  std::string marks;
  while (true) {
    const auto* const mark = std::ranges::find_if(
        closing_marks, [&](const auto& known) { return name.ends_with(known.first); });
    if (mark == closing_marks.end()) return {name, marks};
    name.resize(name.size() - mark->first.size());
    marks.insert(marks.begin(), mark->second);
  }
}

/// The same for `E'` and `E′`.
std::string key_of(const std::string& name) {
  const SplitName split = split_name(name);
  return split.stem + split.plain_marks;
}

Rows without_uses(const Rows& rows, const SymbolSet& symbols);

/// Appends what is left of the item, and returns false if it can no longer be derived.
bool append_without_uses(Row& row, const Expression& item, const SymbolSet& symbols) {
  if (item.kind == Kind::symbol) {
    row.push_back(item);
    return !symbols.contains(item.symbol);
  }
  const bool is_choice = item.kind == Kind::choice;
  const Rows before = branches_of(is_choice ? item : item.items.front());
  const Rows left = without_uses(before, symbols);
  if (left.empty()) return item.kind == Kind::optional || item.kind == Kind::repetition;
  if (left == before) {
    row.push_back(item);
  } else {
    const Expression body = Expression::sequence(bracketed(left));
    row.push_back(is_choice ? body : Expression::wrap(item.kind, body));
  }
  return true;
}

Rows without_uses(const Rows& rows, const SymbolSet& symbols) {
  Rows left;
  for (const Row& row : rows) {
    Row kept;
    const auto append = [&](const Expression& item) {
      return append_without_uses(kept, item, symbols);
    };
    if (std::ranges::all_of(row, append)) left.push_back(std::move(kept));
  }
  return left;
}

void renumber(Expression& expression, const std::vector<SymbolId>& numbers) {
  if (expression.kind == Kind::symbol) expression.symbol = numbers[expression.symbol];
  for (Expression& item : expression.items) renumber(item, numbers);
}

}  // namespace

void check_rewrite_size(std::size_t symbols) {
  if (symbols <= max_rewrite_size) return;
  throw LimitExceeded("the rewritten grammar would pass the limit of " +
                      std::to_string(max_rewrite_size) + " symbols");
}

Draft::Draft(const Grammar& grammar)
    : symbols_(grammar.without_rules()),
      originals_(grammar.nonterminals()),
      roots_{grammar.start()} {
  const SymbolSet reachable = reachable_symbols(grammar);
  for (const SymbolId symbol : originals_) {
    if (!reachable.contains(symbol)) roots_.push_back(symbol);
    for (const RuleId id : grammar.rules_of(symbol)) {
      rows_[symbol].push_back(grammar.rule(id).written.items);
    }
  }
  for (SymbolId id = 0; id < grammar.symbol_count(); ++id) {
    if (!grammar.is_helper(id)) names_.insert(key_of(grammar.name(id)));
  }
}

std::vector<SymbolId> Draft::nonterminals() const {
  std::vector<SymbolId> order;
  std::vector<SymbolId> pending(originals_.rbegin(), originals_.rend());
  while (!pending.empty()) {
    const SymbolId symbol = pending.back();
    pending.pop_back();
    if (rows_.contains(symbol) && !rows_.at(symbol).empty()) order.push_back(symbol);
    auto [first, last] = added_.equal_range(symbol);
    while (last != first) pending.push_back((--last)->second);
  }
  return order;
}

SymbolId Draft::add_beside(SymbolId origin, const std::string& suffix) {
  std::string name = symbols_.name(origin);
  name.insert(suffix == "'" ? name.size() : split_name(name).stem.size(), suffix);
  while (!names_.insert(key_of(name)).second) name += '\'';
  const SymbolId added = symbols_.add_symbol({name, SymbolKind::nonterminal});
  added_.emplace(origin, added);
  return added;
}

void Draft::remove_uses(const SymbolSet& symbols) {
  for (auto& [symbol, rows] : rows_) rows = without_uses(rows, symbols);
}

void Draft::remove_unproductive() {
  const SymbolSet productive = productive_symbols(with_rules());
  SymbolSet unproductive(symbols_.symbol_count());
  for (SymbolId id = 0; id < symbols_.symbol_count(); ++id) {
    if (!productive.contains(id)) unproductive.insert(id);
  }
  remove_uses(unproductive);
}

Grammar Draft::with_rules() const {
  Grammar grammar = symbols_;
  for (const auto& [symbol, rows] : rows_) {
    for (const Row& row : rows) grammar.add_rule(symbol, Expression::sequence(row));
  }
  return grammar;
}

SymbolSet Draft::symbols_in_use() const {
  SymbolSet used(symbols_.symbol_count());
  std::vector<SymbolId> pending = roots_;
  while (!pending.empty()) {
    const SymbolId symbol = pending.back();
    pending.pop_back();
    if (!used.insert(symbol) || !rows_.contains(symbol)) continue;
    for (const Row& row : rows_.at(symbol)) collect_symbols(row, pending);
  }
  return used;
}

Grammar Draft::finish() const {
  const SymbolSet used = symbols_in_use();
  Grammar grammar;
  grammar.set_notation(symbols_.notation());
  grammar.set_bison_settings({.lr_type = symbols_.bison_settings().lr_type});
  std::vector<SymbolId> numbers(symbols_.symbol_count(), end_of_input);
  for (const SymbolId id : used.members()) {
    Symbol symbol = symbols_.symbol(id);
    symbol.precedence = {};
    if (id != end_of_input) numbers[id] = grammar.add_symbol(std::move(symbol));
  }
  grammar.set_start(numbers[symbols_.start()]);
  for (const SymbolId symbol : nonterminals()) {
    if (!used.contains(symbol)) continue;
    for (const Row& row : rows_.at(symbol)) {
      Expression alternative = Expression::sequence(row);
      renumber(alternative, numbers);
      grammar.add_rule(numbers[symbol], alternative);
    }
  }
  return grammar;
}

}  // namespace twinparse::workbench
