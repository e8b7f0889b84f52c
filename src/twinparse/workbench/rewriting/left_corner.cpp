#include "twinparse/workbench/rewriting/left_corner.h"

#include <algorithm>

#include "twinparse/support/ascii.h"

namespace twinparse::workbench {
namespace {

using RowsByMember = std::map<SymbolId, Rows>;

/// A name without its brackets and primes, to be part of another.
std::string bare_name(std::string name) {
  std::erase_if(name, [](char letter) { return !ascii::is_in_name(letter); });
  return name;
}

/// Writes each new rule that has only one alternative out in the others.
void write_out_single_rows(Draft& draft, const std::vector<SymbolId>& rules, std::size_t& written) {
  for (const SymbolId single : std::span(rules).subspan(1)) {
    if (draft.rows(single).size() != 1) continue;
    const Row only = draft.rows(single).front();
    if (!only.empty() && only.back().symbol == single) continue;
    for (const SymbolId user : rules) {
      for (Row& row : draft.rows(user)) {
        if (row.empty() || row.back().symbol != single) continue;
        check_rewrite_size(written += size_of(only));
        row = joined(RowView(row).first(row.size() - 1), only);
      }
    }
  }
}

/// `r ::= a r | b r | ε` as `r ::= {a | b}`.
void turn_into_loop(Rows& rows, SymbolId rule) {
  Rows rounds;
  for (const Row& row : rows) {
    if (row.size() > 1 && row.back().symbol == rule)
      rounds.emplace_back(row.begin(), row.end() - 1);
  }
  if (rounds.empty() || rounds.size() + 1 != rows.size() || !rows.back().empty()) return;
  const Expression round = Expression::sequence(bracketed(std::move(rounds)));
  rows = {{Expression::wrap(Expression::Kind::repetition, round)}};
}

void rewrite_member(Draft& draft, SymbolId goal, const RowsByMember& originals, bool loops,
                    std::size_t& written) {
  std::map<SymbolId, SymbolId> after;
  std::vector<SymbolId> rules{goal};
  for (const auto& [member, rows] : originals) {
    after[member] = draft.add_beside(goal, "_after_" + bare_name(draft.symbols().name(member)));
    rules.push_back(after[member]);
  }
  draft.rows(goal).clear();
  for (const auto& [member, rows] : originals) {
    const Row next{Expression::of(after[member])};
    for (const Row& row : rows) {
      const auto corner = after.find(row.front().symbol);
      if (corner == after.end()) {
        draft.rows(goal).push_back(joined(row, next));
      } else {
        draft.rows(corner->second).push_back(joined(RowView(row).subspan(1), next));
      }
    }
  }
  draft.rows(after[goal]).emplace_back();
  write_out_single_rows(draft, rules, written);
  if (!loops) return;
  for (const SymbolId rule : rules) turn_into_loop(draft.rows(rule), rule);
  write_out_single_rows(draft, rules, written);
  share_last_item(draft.rows(goal));
}

}  // namespace

void transform_left_corners(Draft& draft, std::span<const SymbolId> members, bool loops) {
  RowsByMember originals;
  std::size_t size = 0;
  for (const SymbolId member : members) {
    for (const Row& row : originals[member] = draft.rows(member)) size += size_of(row);
  }
  std::size_t written = size * members.size();
  check_rewrite_size(written);
  for (const SymbolId goal : members) rewrite_member(draft, goal, originals, loops, written);
}

}  // namespace twinparse::workbench
