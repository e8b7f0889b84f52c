#include "twinparse/workbench/texts/compact_tree.h"

#include <algorithm>

#include "twinparse/support/utf8.h"

namespace twinparse::workbench {
namespace {

void add_symbols_of(const Expression& expression, std::vector<SymbolId>& symbols) {
  if (expression.kind == Expression::Kind::symbol) symbols.push_back(expression.symbol);
  for (const Expression& item : expression.items) add_symbols_of(item, symbols);
}

bool is_separator(const Symbol& symbol) {
  const auto is_one_of = [](const std::string& text, std::initializer_list<std::string_view> all) {
    return std::ranges::count(all, text) != 0;
  };
  const std::string& name = symbol.declared_name.empty() ? symbol.name : symbol.declared_name;
  const std::string last_word = utf8::ascii_lower_case(name.substr(name.rfind('_') + 1));
  return is_one_of(symbol.literal, {",", ";", "','", "';'"}) ||
         (symbol.literal.empty() && is_one_of(last_word, {"comma", "semicolon", "semi"}));
}

bool is_list_rule(const Grammar& grammar, SymbolId lhs, const std::vector<SymbolId>& symbols) {
  if (symbols.empty() || (symbols.front() != lhs && symbols.back() != lhs)) return false;
  // `e op e` is an operator that a nonterminal stands for, and flat it would lose its grouping.
  const bool has_two_sides = std::ranges::count(symbols, lhs) > 1;
  return std::ranges::all_of(symbols, [&](SymbolId id) {
    return grammar.is_terminal(id) ? is_separator(grammar.symbol(id)) : id == lhs || !has_two_sides;
  });
}

}  // namespace

Compactor::Compactor(const Grammar& grammar)
    : grammar_(grammar), is_pure_list_(grammar.symbol_count(), true) {
  const auto is_error = [&](SymbolId id) { return grammar.symbol(id).kind == SymbolKind::error; };
  for (const Rule& rule : grammar.rules()) {
    std::vector<SymbolId> symbols;
    add_symbols_of(rule.written, symbols);
    std::erase_if(symbols, [&](SymbolId id) { return grammar.is_helper(id); });
    is_list_rule_.push_back(is_list_rule(grammar, rule.lhs, symbols));
    const auto recursions = std::ranges::count(symbols, rule.lhs);
    if (recursions > (is_list_rule_.back() ? 1 : 0) && std::ranges::none_of(symbols, is_error)) {
      is_pure_list_[rule.lhs] = false;
    }
  }
}

/// By node: whether its children belong to the list above it.
std::vector<bool> Compactor::find_list_parts(const Tree& tree,
                                             std::span<const RuleId> rules) const {
  struct Root {
    std::size_t node;
    RuleId rule;
  };
  const std::span<const Node> nodes = tree.nodes();
  std::vector<bool> is_part(nodes.size());
  std::vector<Root> roots;
  auto next_rule = rules.begin();
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    const auto symbol = static_cast<SymbolId>(nodes[i].kind);
    const RuleId rule = grammar_.is_terminal(symbol) ? no_rule : *next_rule++;
    for (; !roots.empty() && roots.back().node + nodes[i].size > i; roots.pop_back()) {
      const Root child = roots.back();
      is_part[child.node] = is_list_rule_[rule] && nodes[child.node].kind == nodes[i].kind &&
                            (is_pure_list_[symbol] || child.rule == rule);
    }
    roots.push_back({i, rule});
  }
  return is_part;
}

Tree Compactor::compact(const Tree& tree, std::span<const RuleId> rules) const {
  /// What is left of a subtree: some whole subtrees at the end of the result.
  struct Remains {
    std::size_t node;
    std::size_t first;
    std::size_t count;
  };
  const std::span<const Node> nodes = tree.nodes();
  const std::vector<bool> is_part = find_list_parts(tree, rules);
  std::vector<Remains> roots;
  Tree result;
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    Remains own{i, result.size(), 0};
    for (; !roots.empty() && roots.back().node + nodes[i].size > i; roots.pop_back()) {
      own.first = roots.back().first;
      own.count += roots.back().count;
    }
    if (grammar_.is_terminal(static_cast<SymbolId>(nodes[i].kind)) ||
        (own.count > 1 && !is_part[i])) {
      const auto size = static_cast<std::uint32_t>(result.size() + 1 - own.first);
      result.push_back({nodes[i].span, size, nodes[i].kind});
      own.count = 1;
    }
    roots.push_back(own);
  }
  if (result.empty()) result.push_back({nodes.back().span, 1, nodes.back().kind});
  return result;
}

}  // namespace twinparse::workbench
