#include "twinparse/workbench/analysis/nested_item.h"

#include <fmt/core.h>

#include <algorithm>
#include <span>

#include "twinparse/support/text.h"
#include "twinparse/workbench/analysis/helper_rules.h"
#include "twinparse/workbench/analysis/lalr_conflicts.h"
#include "twinparse/workbench/model/describe.h"

namespace twinparse::workbench {
namespace {

using SymbolRow = std::span<const SymbolId>;

/// A rule's symbols, without the helper with which a further round of a loop starts.
SymbolRow round_of(const Grammar& grammar, RuleId id) {
  const Rule& rule = grammar.rule(id);
  const bool is_round = grammar.is_helper(rule.lhs) && !rule.rhs.empty() && rule.rhs[0] == rule.lhs;
  return SymbolRow(rule.rhs).subspan(is_round ? 1 : 0);
}

std::string words_around(const Grammar& grammar, SymbolRow before, const std::string& middle,
                         SymbolRow after) {
  const auto words = [&](SymbolRow symbols) {
    const Expression part = unfold_helpers(grammar, symbols);
    return part.items.empty() ? "" : describe_expression(grammar, part);
  };
  std::vector<std::string> parts{words(before), middle, words(after)};
  std::erase(parts, "");
  return joined(parts, " ");
}

/// An item's alternative with `middle` at its dot, in place of the `replaced` symbols after it.
std::string alternative_with(const Grammar& grammar, Item item, const std::string& middle,
                             std::size_t replaced) {
  const SymbolRow round = round_of(grammar, item.rule);
  const std::size_t rest = std::min(grammar.rule(item.rule).rhs.size() - item.dot, round.size());
  return words_around(grammar, round.first(round.size() - rest), middle,
                      round.last(rest - replaced));
}

/// The brackets of a helper, with `marked` in place of the alternative that is `chosen`.
std::string brackets_with(const Grammar& grammar, RuleId chosen, const std::string& marked) {
  std::vector<std::string> alternatives;
  bool is_optional = false;
  bool is_loop = false;
  for (const RuleId id : grammar.rules_of(grammar.rule(chosen).lhs)) {
    const SymbolRow round = round_of(grammar, id);
    is_loop = is_loop || round.size() < grammar.rule(id).rhs.size();
    is_optional = is_optional || round.empty();
    const bool is_chosen = std::ranges::equal(round, round_of(grammar, chosen));
    const std::string text = is_chosen ? marked : words_around(grammar, round, "", {});
    if (!text.empty() && std::ranges::count(alternatives, text) == 0) alternatives.push_back(text);
  }
  const std::string body = joined(alternatives, " | ");
  if (is_optional) return is_loop ? "{ " + body + " }" : "[ " + body + " ]";
  return "( " + body + (is_loop ? " )+" : " )");
}

}  // namespace

std::string describe_nested_item(const Grammar& grammar, const NestedItem& item) {
  std::span<const Item> levels = item;
  if (levels.size() > 1 && grammar.rule(levels[0].rule).rhs.empty()) levels = levels.subspan(1);
  std::string text = alternative_with(grammar, levels[0], "•", 0);
  for (std::size_t i = 1; i < levels.size(); ++i) {
    text =
        alternative_with(grammar, levels[i], brackets_with(grammar, levels[i - 1].rule, text), 1);
  }
  return fmt::format("{} ::= {}", describe_symbol(grammar, grammar.rule(levels.back().rule).lhs),
                     text);
}

std::string describe_nested_reduction(const Grammar& grammar, const NestedItem& item) {
  const RuleId rule = item.front().rule;
  const std::string whole = describe_nested_item(grammar, item);
  return grammar.rule(rule).rhs.empty() ? name_reduced_part(grammar, rule) + whole : whole;
}

}  // namespace twinparse::workbench
