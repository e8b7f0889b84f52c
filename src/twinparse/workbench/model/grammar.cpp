#include "twinparse/workbench/model/grammar.h"

#include <algorithm>
#include <span>

namespace twinparse::workbench {
namespace {

using Kind = Expression::Kind;

/// Drops brackets that change nothing: round one item, or round a sequence in a sequence.
Expression simplified(const Expression& expression) {
  Expression result{expression.kind, expression.symbol, {}};
  const bool is_list = expression.kind == Kind::sequence || expression.kind == Kind::choice;
  for (const Expression& item : expression.items) {
    Expression simple = simplified(item);
    if (is_list && simple.kind == expression.kind) {
      std::ranges::move(simple.items, std::back_inserter(result.items));
    } else {
      result.items.push_back(std::move(simple));
    }
  }
  if (is_list && result.items.size() == 1) {
    return std::move(result.items.front());
  }
  return result;
}

/// A text that is the same for equal expressions only.
void append_shape(const Expression& expression, std::string& shape) {
  if (expression.kind == Kind::symbol) {
    shape += ' ' + std::to_string(expression.symbol);
    return;
  }
  shape += static_cast<char>('a' + static_cast<int>(expression.kind));
  for (const Expression& item : expression.items) {
    append_shape(item, shape);
  }
  shape += ')';
}

std::string_view helper_suffix(Kind kind) {
  if (kind == Kind::choice) {
    return "_choice";
  }
  return kind == Kind::optional ? "_option" : "_list";
}

template <typename Names>
std::optional<SymbolId> find_in(const Names& names, std::string_view name) {
  const auto found = names.find(name);
  return found == names.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace

Expression Expression::sequence(std::vector<Expression> items) {
  return {Kind::sequence, no_symbol, std::move(items)};
}

Expression Expression::sequence_of(const std::vector<SymbolId>& symbols) {
  Expression result;
  std::ranges::transform(symbols, std::back_inserter(result.items), of);
  return result;
}

Expression Expression::choice(std::vector<Expression> items) {
  return {Kind::choice, no_symbol, std::move(items)};
}

Expression Expression::wrap(Kind kind, Expression item) {
  Expression result{kind, no_symbol, {}};
  result.items.push_back(std::move(item));
  return result;
}

Grammar::Grammar() : symbols_{Symbol{.name = "end of input"}}, rules_of_(1) {}

SymbolId Grammar::add_symbol(Symbol symbol) {
  const SymbolId id = symbol_count();
  if (symbol.kind == SymbolKind::nonterminal) {
    nonterminal_names_.emplace(symbol.name, id);
  } else if (symbol.kind == SymbolKind::terminal) {
    terminal_names_.emplace(symbol.name, id);
    if (!symbol.declared_name.empty()) {
      declared_names_.emplace(symbol.declared_name, id);
    }
  }
  symbols_.push_back(std::move(symbol));
  rules_of_.emplace_back();
  return id;
}

RuleId Grammar::add_rule(SymbolId lhs, const Expression& alternative, std::uint32_t line,
                         SymbolId percent_prec) {
  Expression written = simplified(alternative);
  if (written.kind != Kind::sequence) {
    written = Expression::wrap(Kind::sequence, std::move(written));
  }
  std::vector<SymbolId> rhs = lower(written, visible(lhs), line);
  std::erase_if(written.items, [&](const Expression& item) {
    return item.kind == Kind::symbol && is_mid_rule_action(item.symbol);
  });
  return add_plain_rule({lhs, std::move(rhs), std::move(written), percent_prec, line});
}

bool Grammar::is_mid_rule_action(SymbolId id) const {
  return is_helper(id) && rules_of_[id].size() == 1 && rules_[rules_of_[id][0]].rhs.empty();
}

RuleId Grammar::add_plain_rule(Rule rule) {
  const RuleId id = rule_count();
  if (symbols_[rule.lhs].line == 0) {
    symbols_[rule.lhs].line = rule.line;
  }
  rules_of_[rule.lhs].push_back(id);
  rules_.push_back(std::move(rule));
  return id;
}

std::vector<SymbolId> Grammar::lower(const Expression& expression, SymbolId owner,
                                     std::uint32_t line) {
  if (expression.kind == Kind::symbol) {
    return {expression.symbol};
  }
  if (expression.kind != Kind::sequence) {
    return {helper_for(expression, owner, line)};
  }
  std::vector<SymbolId> symbols;
  for (const Expression& item : expression.items) {
    std::ranges::copy(lower(item, owner, line), std::back_inserter(symbols));
  }
  return symbols;
}

// Equal brackets in one nonterminal share a helper, which spares LALR needless conflicts.
SymbolId Grammar::helper_for(const Expression& expression, SymbolId owner, std::uint32_t line) {
  std::string shape = std::to_string(owner);
  append_shape(expression, shape);
  if (const auto known = find_in(helpers_by_shape_, shape)) {
    return *known;
  }
  const SymbolId helper =
      add_symbol({.name = name(owner) + std::string(helper_suffix(expression.kind)),
                  .kind = SymbolKind::helper,
                  .owner = owner});
  helpers_by_shape_.emplace(std::move(shape), helper);
  add_helper_rules(helper, expression, line);
  return helper;
}

void Grammar::add_helper_rules(SymbolId helper, const Expression& expression, std::uint32_t line) {
  const auto add = [&](const std::vector<SymbolId>& rhs) {
    add_plain_rule({helper, rhs, Expression::sequence_of(rhs), no_symbol, line});
  };
  const Kind kind = expression.kind;
  if (kind == Kind::optional || kind == Kind::repetition) {
    add({});
  }
  const Expression& body = kind == Kind::choice ? expression : expression.items.front();
  const auto branches = body.kind == Kind::choice ? std::span(body.items) : std::span(&body, 1);
  for (const Expression& branch : branches) {
    std::vector<SymbolId> rhs = lower(branch, visible(helper), line);
    if (kind != Kind::repetition) {
      add(rhs);
    }
    if (kind == Kind::repetition || kind == Kind::one_or_more) {
      rhs.insert(rhs.begin(), helper);
      add(rhs);
    }
  }
}

void Grammar::set_precedence(SymbolId terminal, Precedence precedence) {
  symbols_[terminal].precedence = precedence;
}

Grammar Grammar::without_rules() const {
  Grammar copy = *this;
  copy.rules_.clear();
  copy.rules_of_.assign(symbols_.size(), {});
  copy.helpers_by_shape_.clear();
  return copy;
}

Grammar Grammar::without_precedence() const {
  Grammar copy = *this;
  for (Symbol& symbol : copy.symbols_) symbol.precedence = {};
  return copy;
}

std::vector<SymbolId> Grammar::terminals() const {
  std::vector<SymbolId> result;
  for (SymbolId id = end_of_input + 1; id < symbol_count(); ++id) {
    if (symbols_[id].kind == SymbolKind::terminal) {
      result.push_back(id);
    }
  }
  return result;
}

std::vector<SymbolId> Grammar::nonterminals() const {
  std::vector<SymbolId> result;
  for (RuleId id = 0; id < rule_count(); ++id) {
    const SymbolId lhs = rules_[id].lhs;
    if (!is_helper(lhs) && rules_of_[lhs].front() == id) {
      result.push_back(lhs);
    }
  }
  return result;
}

std::optional<SymbolId> Grammar::find_terminal(std::string_view name) const {
  const auto named = find_in(terminal_names_, name);
  return named ? named : find_in(declared_names_, name);
}

std::optional<SymbolId> Grammar::find_nonterminal(std::string_view name) const {
  return find_in(nonterminal_names_, name);
}

SymbolId Grammar::precedence_terminal(RuleId id) const {
  const Rule& rule = rules_[id];
  if (rule.percent_prec != no_symbol || !settings_.default_precedence) {
    return rule.percent_prec;
  }
  const auto last = std::find_if(rule.rhs.rbegin(), rule.rhs.rend(),
                                 [&](SymbolId symbol) { return is_terminal(symbol); });
  return last == rule.rhs.rend() ? no_symbol : *last;
}

}  // namespace twinparse::workbench
