#include "twinparse/workbench/model/describe.h"

#include "twinparse/workbench/model/literal.h"
#include "twinparse/workbench/model/spelling.h"

#include <algorithm>

namespace twinparse::workbench {
namespace {

using Kind = Expression::Kind;

std::string describe_operand(const Grammar& grammar, const Expression& operand, bool in_brackets) {
  const std::string text = describe_expression(grammar, operand);
  return in_brackets ? "( " + text + " )" : text;
}

std::string describe_list(const Grammar& grammar, const Expression& list) {
  const bool is_choice = list.kind == Kind::choice;
  std::string text;
  for (const Expression& item : list.items) {
    if (!text.empty()) {
      text += is_choice ? " | " : " ";
    }
    text += describe_operand(grammar, item, !is_choice && item.kind == Kind::choice);
  }
  return text.empty() ? "ε" : text;
}

}  // namespace

std::string describe_symbol(const Grammar& grammar, SymbolId symbol) {
  const std::string& literal = grammar.symbol(symbol).literal;
  if (literal.empty()) {
    return grammar.name(grammar.visible(symbol));
  }
  return quote_literal(literal, literal.find('"') == std::string::npos ? '"' : '\'');
}

std::string describe_expression(const Grammar& grammar, const Expression& expression) {
  switch (expression.kind) {
    case Kind::symbol: return describe_symbol(grammar, expression.symbol);
    case Kind::optional:
      return "[ " + describe_expression(grammar, expression.items.front()) + " ]";
    case Kind::repetition:
      return "{ " + describe_expression(grammar, expression.items.front()) + " }";
    case Kind::one_or_more: {
      const Expression& item = expression.items.front();
      return describe_operand(grammar, item, item.kind != Kind::symbol) + "+";
    }
    case Kind::sequence:
    case Kind::choice: break;
  }
  return describe_list(grammar, expression);
}

std::string describe_rule(const Grammar& grammar, RuleId rule) {
  const Rule& shown = grammar.rule(visible_rule(grammar, rule));
  return describe_symbol(grammar, shown.lhs) +
         " ::= " + (shown.text.empty() ? describe_expression(grammar, shown.written) : shown.text);
}

RuleId visible_rule(const Grammar& grammar, RuleId rule) {
  // A helper's rules are added before the first rule that uses it.
  for (RuleId user = rule + 1; user < grammar.rule_count(); ++user) {
    const SymbolId lhs = grammar.rule(rule).lhs;
    if (!grammar.is_helper(lhs)) {
      break;
    }
    if (std::ranges::count(grammar.rule(user).rhs, lhs) != 0) {
      rule = user;
    }
  }
  return rule;
}

std::string_view directive_of(Associativity associativity) {
  switch (associativity) {
    case Associativity::left: return "%left";
    case Associativity::right: return "%right";
    case Associativity::nonassoc: return "%nonassoc";
    case Associativity::precedence: break;
  }
  return "%precedence";
}

std::vector<std::string> names_of(const Grammar& grammar, const Sentence& sentence) {
  std::vector<std::string> names;
  for (const SymbolId terminal : sentence) names.push_back(grammar.name(terminal));
  return names;
}

std::string join_names(const Grammar& grammar, std::span<const SymbolId> sentence) {
  if (grammar.is_of_characters()) return literal_name(spell(default_spellings(grammar), sentence));
  std::string text;
  for (const SymbolId terminal : sentence) {
    text += text.empty() ? "" : " ";
    text += grammar.name(terminal);
  }
  return text;
}

}  // namespace twinparse::workbench
