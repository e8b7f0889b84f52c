#include "twinparse/workbench/rewriting/recursion_removal.h"

#include <algorithm>
#include <utility>

#include "twinparse/workbench/analysis/helper_rules.h"
#include "twinparse/workbench/analysis/left_recursion.h"
#include "twinparse/workbench/model/first_follow.h"
#include "twinparse/workbench/rewriting/left_corner.h"

namespace twinparse::workbench {
namespace {

using Kind = Expression::Kind;

bool starts_with(const Row& row, SymbolId symbol) {
  return !row.empty() && row.front().symbol == symbol;
}

RowView tail_of(RowView row) { return row.subspan(1); }

/// `"*" c | "/" c` as `("*" | "/") c`.
Rows with_operators_joined(const Rows& rounds) {
  std::map<Expression, Rows, decltype(&precedes)> operators(precedes);
  const auto operand_of = [](const Row& round) {
    return Expression::sequence(joined(tail_of(round), {}));
  };
  for (const Row& round : rounds) operators[operand_of(round)].push_back({round.front()});
  Rows result;
  for (const Row& round : rounds) {
    Rows fronts = std::exchange(operators[operand_of(round)], {});
    if (!fronts.empty()) result.push_back(joined(bracketed(std::move(fronts)), tail_of(round)));
  }
  return result;
}

/// Paull's algorithm, on one group of mutually left-recursive nonterminals at a time. It needs a
/// rule to start with a member openly or not at all, so what can be empty is first taken apart.
class RecursionRemover {
 public:
  RecursionRemover(const Grammar& grammar, RemovalOptions options)
      : draft_(grammar), options_(options) {
    for (const SymbolId symbol : nullable_symbols(grammar).members()) nullable_.insert(symbol);
  }

  void remove_from(std::vector<SymbolId> members) {
    group_ = {members.begin(), members.end()};
    if (!is_plain_list(members)) expose_recursion(members);
    if (members.size() > 1 && options_.method == CycleMethod::left_corner) {
      return transform_left_corners(draft_, members, options_.loops);
    }
    if (members.size() > 1 && options_.method == CycleMethod::entries_last) {
      put_entries_last(members);
    }
    for (auto member = members.begin(); member != members.end(); ++member) {
      const bool has_loop = remove_direct_recursion(*member) && options_.loops;
      for (const SymbolId later : std::span(member + 1, members.end())) substitute(*member, later);
      if (has_loop) share_last_item(draft_.rows(*member));
    }
  }

  Grammar finish() && {
    // These come last, so that they are made from rules that are no longer left-recursive.
    while (!undefined_.empty()) define_nonempty(*undefined_.begin());
    draft_.remove_unproductive();
    return draft_.finish();
  }

 private:
  void add(Rows& rows, Row row) {
    check_rewrite_size(written_ += size_of(row));
    rows.push_back(std::move(row));
  }

  bool is_nullable(const Expression& item) const {
    const auto nullable = [&](const Expression& inner) { return is_nullable(inner); };
    if (item.kind == Kind::symbol) return nullable_.contains(item.symbol);
    if (item.kind == Kind::choice) return std::ranges::any_of(item.items, nullable);
    return item.kind == Kind::optional || item.kind == Kind::repetition ||
           std::ranges::all_of(item.items, nullable);
  }

  bool can_start_in_group(RowView row) const {
    for (const Expression& item : row) {
      const auto can_start = [&](const Expression& inner) {
        return can_start_in_group({&inner, 1});
      };
      if (item.kind == Kind::sequence ? can_start_in_group(item.items)
                                      : std::ranges::any_of(item.items, can_start)) {
        return true;
      }
      if (group_.contains(item.symbol)) return true;
      if (!is_nullable(item)) break;
    }
    return false;
  }

  /// `list ::= list item | ε` needs no preparation, although it can be empty.
  bool is_plain_list(const std::vector<SymbolId>& members) {
    return members.size() == 1 &&
           std::ranges::none_of(draft_.rows(members[0]), [&](const Row& row) {
             return can_start_in_group(starts_with(row, members[0]) ? tail_of(row) : row);
           });
  }

  /// A nonterminal for all that a nullable one derives but the empty string.
  SymbolId nonempty_symbol(SymbolId symbol) {
    const auto [entry, is_new] = nonempty_.try_emplace(symbol);
    if (is_new) {
      entry->second = draft_.add_beside(symbol, "_nonempty");
      undefined_.insert(symbol);
    }
    return entry->second;
  }

  SymbolId define_nonempty(SymbolId symbol) {
    const SymbolId nonempty = nonempty_symbol(symbol);
    undefined_.erase(symbol);
    for (const Row& row : draft_.rows(symbol)) add_nonempty(draft_.rows(nonempty), row, {});
    return nonempty;
  }

  /// The ways in which an item is not empty. Each starts with something that cannot be.
  Rows nonempty_forms(const Expression& item) {
    if (item.kind == Kind::symbol) return {{Expression::of(nonempty_symbol(item.symbol))}};
    const bool is_loop = item.kind == Kind::repetition || item.kind == Kind::one_or_more;
    const Expression& body = item.kind == Kind::choice ? item : item.items.front();
    const Row more = is_loop ? Row{Expression::wrap(Kind::repetition, body)} : Row{};
    Rows forms;
    for (const Row& branch : branches_of(body)) add_nonempty(forms, branch, more);
    return forms;
  }

  /// Adds the ways in which `row` is not empty, each with `ending` after it.
  void add_nonempty(Rows& rows, RowView row, RowView ending) {
    for (; !row.empty() && is_nullable(row.front()); row = tail_of(row)) {
      for (const Row& form : nonempty_forms(row.front())) {
        add(rows, joined(joined(form, tail_of(row)), ending));
      }
    }
    if (!row.empty()) add(rows, joined(row, ending));
  }

  void add_exposed(Rows& rows, RowView row) {
    for (; can_start_in_group(row); row = tail_of(row)) {
      const bool can_be_empty = is_nullable(row.front());
      if (row.front().kind == Kind::symbol && !can_be_empty) break;
      for (const Row& form : nonempty_forms(row.front())) {
        add_exposed(rows, joined(form, tail_of(row)));
      }
      if (!can_be_empty) return;
    }
    add(rows, joined(row, {}));
  }

  /// A nullable member becomes `A ::= [A_nonempty]`, and hands its place in the group on.
  void expose_recursion(std::vector<SymbolId>& members) {
    for (SymbolId& member : members) {
      if (!nullable_.contains(member)) continue;
      const SymbolId nonempty = define_nonempty(member);
      draft_.rows(member) = {bracketed({{Expression::of(nonempty)}, {}})};
      group_.insert(nonempty);
      member = nonempty;
    }
    for (const SymbolId member : members) {
      Rows exposed;
      for (const Row& row : draft_.rows(member)) add_exposed(exposed, row);
      draft_.rows(member) = std::move(exposed);
    }
  }

  /// Of the entries, the last is the one that most rules start with, as Lua's `prefixexp` is.
  void put_entries_last(std::vector<SymbolId>& members) {
    std::vector<SymbolId> used{draft_.symbols().start()};
    std::map<SymbolId, std::size_t> leads;
    for (const SymbolId user : draft_.nonterminals()) {
      const bool is_member = std::ranges::count(members, user) > 0;
      for (const Row& row : draft_.rows(user)) {
        const bool is_led = is_member && row.front().kind == Kind::symbol;
        if (is_led) ++leads[row.front().symbol];
        collect_symbols(is_led ? tail_of(row) : row, used);
      }
    }
    const std::set<SymbolId> entries(used.begin(), used.end());
    std::ranges::stable_sort(members, {}, [&](SymbolId member) {
      return entries.contains(member) ? 1 + leads[member] : 0;
    });
  }

  /// Takes a rule's rows, without the member that each starts with. `no_symbol` has the others.
  std::map<SymbolId, Rows> take_by_leader(SymbolId symbol) {
    std::map<SymbolId, Rows> by_leader;
    for (const Row& row : std::exchange(draft_.rows(symbol), {})) {
      const bool is_led = !row.empty() && group_.contains(row.front().symbol);
      by_leader[is_led ? row.front().symbol : no_symbol].push_back(
          joined(is_led ? tail_of(row) : row, {}));
    }
    return by_leader;
  }

  /// Rows that start with a member must stay apart, so each member gets a copy of the loop.
  void append_loop(SymbolId symbol, const Rows& rounds) {
    const Expression round = Expression::sequence(bracketed(with_operators_joined(rounds)));
    const Row loop{Expression::wrap(Kind::repetition, round)};
    for (const auto& [leader, parts] : take_by_leader(symbol)) {
      const Row lead = leader == no_symbol ? Row{} : Row{Expression::of(leader)};
      add(draft_.rows(symbol), joined(joined(lead, bracketed(parts)), loop));
    }
  }

  /// Returns whether there was any.
  bool remove_direct_recursion(SymbolId symbol) {
    Rows rounds;
    Rows& rows = draft_.rows(symbol);
    for (const Row& row : rows) {
      if (!starts_with(row, symbol)) continue;
      const RowView round = tail_of(row);
      const bool can_be_empty =
          std::ranges::all_of(round, [&](const Expression& item) { return is_nullable(item); });
      can_be_empty ? add_nonempty(rounds, round, {}) : add(rounds, joined(round, {}));
    }
    std::erase_if(rows, [&](const Row& row) { return starts_with(row, symbol); });
    if (rounds.empty()) return false;
    if (options_.loops) {
      append_loop(symbol, rounds);
      return true;
    }
    const SymbolId rest = rows == Rows(1) ? symbol : draft_.add_beside(symbol, "'");
    nullable_.insert(rest);
    for (Row& row : rows) row.push_back(Expression::of(rest));
    for (Row& round : rounds) round.push_back(Expression::of(rest));
    rounds.emplace_back();
    draft_.rows(rest) = {bracketed(std::move(rounds))};
    return true;
  }

  /// Names the long parts of a rule that is about to be copied, or the copies would multiply
  /// with each member of the group.
  void abbreviate(SymbolId symbol) {
    constexpr std::size_t longest_copy = 24;
    for (auto& [leader, parts] : take_by_leader(symbol)) {
      const Row all = bracketed(parts);
      if (size_of(all) + parts.size() > longest_copy) {
        const SymbolId name = draft_.add_beside(symbol, leader == no_symbol ? "_head" : "_tail");
        if (is_nullable(Expression::sequence(all))) nullable_.insert(name);
        draft_.rows(name) = std::exchange(parts, {{Expression::of(name)}});
      }
      const Row lead = leader == no_symbol ? Row{} : Row{Expression::of(leader)};
      for (const Row& part : parts) draft_.rows(symbol).push_back(joined(lead, part));
    }
  }

  void substitute(SymbolId symbol, SymbolId user) {
    Rows& rows = draft_.rows(user);
    if (std::ranges::none_of(rows, [&](const Row& row) { return starts_with(row, symbol); }))
      return;
    abbreviate(symbol);
    for (Row& row : std::exchange(rows, {})) {
      if (!starts_with(row, symbol)) {
        rows.push_back(std::move(row));
        continue;
      }
      for (const Row& start : draft_.rows(symbol)) add(rows, joined(start, tail_of(row)));
    }
  }

  Draft draft_;
  RemovalOptions options_;
  std::set<SymbolId> nullable_;
  std::set<SymbolId> group_;
  std::map<SymbolId, SymbolId> nonempty_;
  std::set<SymbolId> undefined_;  // whose nonempty form has no rules yet
  std::size_t written_ = 0;
};

}  // namespace

Grammar remove_left_recursion(const Grammar& grammar, RemovalOptions options) {
  Draft draft(grammar);
  draft.remove_unproductive();
  const Grammar productive = draft.finish();
  const Grammar top_down = top_down_form(productive);
  const LeftRecursion recursion(top_down, nullable_symbols(top_down));
  RecursionRemover remover(productive, options);
  for (std::vector<SymbolId> members : recursion.groups()) {
    std::erase_if(members, [&](SymbolId member) { return top_down.is_helper(member); });
    if (!members.empty()) remover.remove_from(std::move(members));
  }
  return std::move(remover).finish();
}

}  // namespace twinparse::workbench
