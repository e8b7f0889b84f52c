#include "twinparse/workbench/rewriting/left_factoring.h"

#include <algorithm>
#include <utility>

#include "twinparse/syntax/stated_limits.h"
#include "twinparse/workbench/analysis/helper_rules.h"
#include "twinparse/workbench/analysis/left_recursion.h"
#include "twinparse/workbench/model/first_follow.h"
#include "twinparse/workbench/rewriting/draft.h"

namespace twinparse::workbench {
namespace {

using Kind = Expression::Kind;

/// Writing rules out need never end, so one choice gives up after this many new alternatives.
constexpr std::size_t most_written_out = 100;

/// Rows that start with the same item, in the order of their first. The empty row has a group too.
std::vector<Rows> grouped_by_front(Rows rows) {
  std::vector<Rows> groups;
  std::map<Expression, std::size_t, decltype(&precedes)> numbers(precedes);
  std::set<Expression, decltype(&precedes)> seen(precedes);
  for (Row& row : rows) {
    if (!seen.insert(Expression::sequence(row)).second) continue;
    const auto entry = numbers.try_emplace(row.empty() ? Expression{} : row.front(), groups.size());
    if (entry.second) groups.emplace_back();
    groups[entry.first->second].push_back(std::move(row));
  }
  return groups;
}

/// Takes what all of the rows start with off them.
Row take_common_prefix(Rows& rows) {
  Row prefix = rows.front();
  for (const Row& row : rows) prefix.erase(std::ranges::mismatch(prefix, row).in1, prefix.end());
  for (Row& row : rows) row.erase(row.begin(), row.begin() + std::ssize(prefix));
  return prefix;
}

/// `a | a [b]` ends in `[b]`, not in `[[b]]`. A nullable nonterminal cannot stand in for the empty
/// ending in that way: it may be nullable only through this rule.
Row as_ending(Rows tails) {
  const auto can_be_skipped = [](const Expression& item) {
    return item.kind == Kind::optional || item.kind == Kind::repetition;
  };
  const auto covers_empty = [&](const Row& row) {
    return !row.empty() && std::ranges::all_of(row, can_be_skipped);
  };
  if (std::ranges::any_of(tails, covers_empty)) std::erase(tails, Row{});
  return bracketed(std::move(tails));
}

class Factorer {
 public:
  Factorer(const Grammar& grammar, std::size_t allowance)
      : written_(grammar),
        allowance_(allowance),
        top_down_(top_down_form(grammar)),
        sets_(compute_lookaheads(top_down_)),
        recursion_(top_down_, sets_.nullable) {}

  Grammar run() const {
    Draft draft(written_);
    for (const SymbolId symbol : draft.nonterminals()) {
      draft.rows(symbol) = factor(draft.rows(symbol));
    }
    return draft.finish();
  }

 private:
  /// From the innermost brackets outwards.
  Rows factor(const Rows& rows) const {
    Rows factored_inside;
    for (const Row& row : rows) {
      Row& result = factored_inside.emplace_back();
      for (const Expression& item : row) {
        std::ranges::move(factor_item(item), std::back_inserter(result));
      }
    }
    return merge(factored_inside, 0);
  }

  Row factor_item(const Expression& item) const {
    if (item.kind == Kind::symbol) return {item};
    if (item.kind == Kind::choice) return bracketed(factor(branches_of(item)));
    Row body = bracketed(factor(branches_of(item.items.front())));
    return {Expression::wrap(item.kind, body.size() == 1 ? body[0] : Expression::sequence(body))};
  }

  /// Makes one row of all that start alike.
  Rows merge(const Rows& rows, std::size_t depth) const {
    if (depth > max_expression_depth) {
      throw LimitExceeded("factoring would nest brackets past the limit of " +
                          std::to_string(max_expression_depth) + " levels");
    }
    std::size_t allowance = allowance_;
    std::vector<Rows> groups = grouped_by_front(rows);
    if (allowance > 0 && find_rival(groups)) {
      groups = grouped_by_front(settle(rows, allowance).value_or(rows));
    }
    Rows result;
    for (Rows& group : groups) {
      const Row prefix = take_common_prefix(group);
      result.push_back(group.size() > 1 ? joined(prefix, as_ending(merge(group, depth + 1)))
                                        : prefix);
    }
    return result;
  }

  /// Adds FIRST of the row to `first`, and returns whether the row can be empty.
  bool add_first(RowView row, SymbolSet& first) const {
    return std::ranges::all_of(row, [&](const Expression& item) {
      if (item.kind == Kind::sequence) return add_first(item.items, first);
      bool can_be_empty = item.kind == Kind::optional || item.kind == Kind::repetition;
      for (const Expression& inner : item.items) can_be_empty |= add_first({&inner, 1}, first);
      if (item.kind != Kind::symbol) return can_be_empty;
      first.insert_all(sets_.first[item.symbol]);
      return sets_.nullable.contains(item.symbol);
    });
  }

  /// An item is written out before any that it can start with.
  std::int64_t urgency_of(const Expression& item) const {
    if (item.kind != Kind::symbol) return INT64_MAX;
    return top_down_.is_terminal(item.symbol) ? -1 : std::int64_t{recursion_.rank(item.symbol)};
  }

  /// Of the fronts of groups that can start with the same token, the one to write out first.
  std::optional<Expression> find_rival(const std::vector<Rows>& groups) const {
    std::map<SymbolId, const Expression*> claims;
    const Expression* rival = nullptr;
    for (const Rows& group : groups) {
      SymbolSet first(top_down_.symbol_count());
      for (const Row& row : group) add_first(row, first);
      for (const SymbolId token : first.members()) {
        const Expression* front = &group.front().front();
        const auto [claim, is_first] = claims.try_emplace(token, front);
        if (is_first) continue;
        for (const Expression* item : {claim->second, front}) {
          if (rival == nullptr || urgency_of(*item) > urgency_of(*rival)) rival = item;
        }
      }
    }
    return rival == nullptr ? std::nullopt : std::optional(*rival);
  }

  Rows written_out(const Expression& item) const {
    if (item.kind != Kind::symbol) return opened(item);
    Rows rows;
    for (const RuleId id : written_.rules_of(item.symbol)) {
      rows.push_back(written_.rule(id).written.items);
    }
    return rows;
  }

  /// Writes out `front` wherever a row starts with it, if the allowance suffices.
  bool write_out(const Expression& front, Rows& rows, std::size_t& allowance) const {
    if (front.kind == Kind::symbol && recursion_.is_recursive(front.symbol)) return false;
    const Rows starts = written_out(front);
    for (Row& row : std::exchange(rows, {})) {
      if (row.empty() || row.front() != front) {
        rows.push_back(std::move(row));
        continue;
      }
      if (starts.size() > allowance) return false;
      allowance -= starts.size();
      for (const Row& start : starts) rows.push_back(joined(start, RowView(row).subspan(1)));
    }
    return true;
  }

  /// Rows that only need their common prefixes taken out for FIRST to tell them apart.
  std::optional<Rows> settle(Rows rows, std::size_t& allowance, std::size_t depth = 0) const {
    if (depth > max_expression_depth) return std::nullopt;
    while (const std::optional<Expression> rival = find_rival(grouped_by_front(rows))) {
      if (!write_out(*rival, rows, allowance)) return std::nullopt;
    }
    Rows result;
    for (Rows& group : grouped_by_front(std::move(rows))) {
      const Row prefix = take_common_prefix(group);
      const std::optional<Rows> tails =
          group.size() > 1 ? settle(group, allowance, depth + 1) : group;
      if (!tails) return std::nullopt;
      for (const Row& tail : *tails) result.push_back(joined(prefix, tail));
    }
    return result;
  }

  const Grammar& written_;
  std::size_t allowance_;
  Grammar top_down_;
  Lookaheads sets_;
  LeftRecursion recursion_;
};

}  // namespace

// The first round leaves the second only factored rules to write out.
Grammar left_factor(const Grammar& grammar) {
  return Factorer(Factorer(grammar, 0).run(), most_written_out).run();
}

}  // namespace twinparse::workbench
