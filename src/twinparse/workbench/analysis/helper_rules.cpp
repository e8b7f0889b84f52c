#include "twinparse/workbench/analysis/helper_rules.h"

#include <algorithm>

#include "twinparse/workbench/model/describe.h"

namespace twinparse::workbench {
namespace {

using Kind = Expression::Kind;
using Symbols = std::vector<SymbolId>;

/// A helper's rules, read as `{before} core {after}`.
struct Shape {
  std::vector<Symbols> before;  // from `H: a H`
  std::vector<Symbols> core;
  std::vector<Symbols> after;  // from `H: H a`

  bool has_empty_core() const { return core == std::vector<Symbols>(1); }
};

Shape shape_of(const Grammar& grammar, SymbolId helper) {
  Shape shape;
  for (const RuleId id : grammar.rules_of(helper)) {
    const Symbols& rhs = grammar.rule(id).rhs;
    if (!rhs.empty() && rhs.back() == helper) {
      shape.before.emplace_back(rhs.begin(), rhs.end() - 1);
    } else if (!rhs.empty() && rhs.front() == helper) {
      shape.after.emplace_back(rhs.begin() + 1, rhs.end());
    } else {
      shape.core.push_back(rhs);
    }
  }
  return shape;
}

/// What stands under the `+`, if the helper is a `+` in either of its two forms.
std::vector<Symbols> repeated_at_least_once(const Grammar& grammar, const Shape& shape) {
  if (!shape.before.empty() || shape.core.empty()) return {};
  if (shape.after == shape.core) return shape.core;
  const Symbols& only = shape.core.front();
  if (!shape.after.empty() || shape.core.size() > 1 || only.empty()) return {};
  if (!grammar.is_helper(only.back())) return {};
  const Shape loop = shape_of(grammar, only.back());
  const std::vector<Symbols> body{{only.begin(), only.end() - 1}};
  return loop.has_empty_core() && loop.after.empty() && loop.before == body
             ? body
             : std::vector<Symbols>{};
}

Expression any_of(const Grammar& grammar, const std::vector<Symbols>& alternatives) {
  std::vector<Expression> items;
  bool has_empty = false;
  for (const Symbols& alternative : alternatives) {
    Expression item = unfold_helpers(grammar, alternative);
    if (item.items.empty()) {
      has_empty = true;
    } else {
      items.push_back(item.items.size() == 1 ? std::move(item.items.front()) : std::move(item));
    }
  }
  if (items.empty()) return {};
  Expression any =
      items.size() == 1 ? std::move(items.front()) : Expression::choice(std::move(items));
  if (!has_empty) return any;
  return Expression::wrap(Kind::optional, std::move(any));
}

void append(std::vector<Expression>& sequence, Expression item) {
  if (item.kind == Kind::sequence) {
    std::ranges::move(item.items, std::back_inserter(sequence));
  } else {
    sequence.push_back(std::move(item));
  }
}

void append_loop(std::vector<Expression>& sequence, Kind kind, Expression body) {
  if (body != Expression{}) sequence.push_back(Expression::wrap(kind, std::move(body)));
}

void append_helper(std::vector<Expression>& sequence, const Grammar& grammar, SymbolId helper) {
  const Shape shape = shape_of(grammar, helper);
  if (const auto body = repeated_at_least_once(grammar, shape); !body.empty()) {
    append_loop(sequence, Kind::one_or_more, any_of(grammar, body));
    return;
  }
  append_loop(sequence, Kind::repetition, any_of(grammar, shape.before));
  append(sequence, any_of(grammar, shape.core));
  append_loop(sequence, Kind::repetition, any_of(grammar, shape.after));
}

void add_rules(Grammar& grammar, SymbolId lhs, std::vector<Symbols> alternatives,
               std::uint32_t line, SymbolId last = no_symbol) {
  for (Symbols& alternative : alternatives) {
    if (last != no_symbol) alternative.push_back(last);
    grammar.add_rule(lhs, Expression::sequence_of(alternative), line);
  }
}

SymbolId add_helper_beside(Grammar& grammar, SymbolId helper) {
  Symbol symbol = grammar.symbol(helper);
  symbol.name += "." + std::to_string(grammar.symbol_count());
  return grammar.add_symbol(symbol);
}

void add_loop(Grammar& grammar, SymbolId helper, Shape shape, std::uint32_t line) {
  SymbolId loop = helper;
  if (!shape.has_empty_core()) {
    if (shape.core.size() > 1 && shape.core == shape.after) {
      const SymbolId body = add_helper_beside(grammar, helper);
      add_rules(grammar, body, shape.core, line);
      shape.core = shape.after = {{body}};
    }
    loop = add_helper_beside(grammar, helper);
    add_rules(grammar, helper, shape.core, line, loop);
  }
  add_rules(grammar, loop, shape.after, line, loop);
  add_rules(grammar, loop, {{}}, line);
}

}  // namespace

Grammar top_down_form(const Grammar& grammar) {
  Grammar result = grammar.without_rules();
  for (const Rule& rule : grammar.rules()) {
    if (!grammar.is_helper(rule.lhs)) {
      add_rules(result, rule.lhs, {rule.rhs}, rule.line);
    } else if (result.rules_of(rule.lhs).empty()) {
      Shape shape = shape_of(grammar, rule.lhs);
      if (shape.after.empty()) {
        add_rules(result, rule.lhs, shape.core, rule.line);
      } else {
        add_loop(result, rule.lhs, std::move(shape), rule.line);
      }
    }
  }
  return result;
}

Expression unfold_helpers(const Grammar& grammar, std::span<const SymbolId> symbols) {
  Expression sequence;
  for (const SymbolId symbol : symbols) {
    if (grammar.is_helper(symbol)) {
      append_helper(sequence.items, grammar, symbol);
    } else {
      sequence.items.push_back(Expression::of(symbol));
    }
  }
  return sequence;
}

std::string describe_alternative(const Grammar& grammar, RuleId rule) {
  const SymbolId lhs = grammar.rule(rule).lhs;
  std::span<const SymbolId> rhs = grammar.rule(rule).rhs;
  if (grammar.is_helper(lhs) && !rhs.empty() && rhs.back() == lhs) rhs = rhs.first(rhs.size() - 1);
  return describe_expression(grammar, unfold_helpers(grammar, rhs));
}

}  // namespace twinparse::workbench
