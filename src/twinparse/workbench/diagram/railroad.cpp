#include "twinparse/workbench/diagram/railroad.h"

#include <algorithm>
#include <span>

#include "twinparse/workbench/diagram/anchor.h"

namespace twinparse::workbench {
namespace {

using Kind = Expression::Kind;
using Items = std::span<const Expression>;

constexpr int max_line_width = 760;

bool mentions(const Expression& expression, SymbolId symbol) {
  return expression.symbol == symbol ||
         std::ranges::any_of(expression.items,
                             [&](const Expression& item) { return mentions(item, symbol); });
}

Items as_sequence(const Expression& expression) {
  return expression.kind == Kind::sequence ? Items(expression.items) : Items(&expression, 1);
}

Expression any_of(std::vector<Expression> alternatives) {
  return alternatives.size() == 1 ? std::move(alternatives.front())
                                  : Expression::choice(std::move(alternatives));
}

/// The way back of a loop is read from right to left, so only single symbols can stand on it.
bool can_separate(const Expression& expression) {
  if (expression.kind == Kind::sequence && expression.items.size() > 1) return false;
  if (expression.kind == Kind::repetition || expression.kind == Kind::one_or_more) return false;
  return std::ranges::all_of(expression.items, can_separate);
}

/// `"+" T | "-" T` as `("+" | "-") T`, where the alternatives differ in their first items alone.
Expression with_shared_end(std::vector<Expression> alternatives) {
  const Items model = alternatives.front().items;
  std::vector<Expression> heads;
  for (const Expression& alternative : alternatives) {
    const Items items = alternative.items;
    if (items.empty() || !std::ranges::equal(items.subspan(1), model.subspan(1))) {
      return any_of(std::move(alternatives));
    }
    heads.push_back(items.front());
  }
  Expression joined = alternatives.front();
  joined.items.front() = any_of(std::move(heads));
  return joined;
}

/// The rule's alternatives. `list ::= a | list b` becomes `a {b}` if that ends its recursion.
Expression body_of(const Grammar& grammar, SymbolId nonterminal) {
  std::vector<Expression> all;
  std::vector<Expression> starts;
  std::vector<Expression> rounds;
  for (const RuleId id : grammar.rules_of(nonterminal)) {
    const std::vector<Expression>& items = all.emplace_back(grammar.rule(id).written).items;
    if (items.size() > 1 && items.front().symbol == nonterminal) {
      rounds.push_back(Expression::sequence({items.begin() + 1, items.end()}));
    } else {
      starts.push_back(all.back());
    }
  }
  if (starts.empty() || rounds.empty()) return any_of(std::move(all));
  const Expression start = any_of(std::move(starts));
  Expression list;
  std::ranges::copy(as_sequence(start), std::back_inserter(list.items));
  list.items.push_back(Expression::wrap(Kind::repetition, with_shared_end(std::move(rounds))));
  return mentions(list, nonterminal) ? any_of(std::move(all)) : list;
}

class Railroad {
 public:
  Railroad(const Grammar& grammar, const SymbolSet& linked) : grammar_(grammar), linked_(linked) {}

  Figure draw(const Expression& expression) const {
    switch (expression.kind) {
      case Kind::symbol: return draw_symbol(expression.symbol);
      case Kind::sequence: return draw_sequence(expression.items);
      case Kind::choice: return choice_figure(draw_branches(expression));
      case Kind::optional: return draw_optional(draw_branches(expression.items.front()));
      case Kind::repetition:
        return draw_optional({loop_figure(draw(expression.items.front()), {})});
      case Kind::one_or_more: break;
    }
    return loop_figure(draw(expression.items.front()), {});
  }

 private:
  Figure draw_symbol(SymbolId symbol) const {
    const std::string& name = grammar_.name(symbol);
    if (grammar_.is_terminal(symbol)) return terminal_figure(name);
    return nonterminal_figure(name, linked_.contains(symbol) ? "#" + anchor_of(name) : "");
  }

  std::vector<Figure> draw_branches(const Expression& expression) const {
    if (expression.kind != Kind::choice) return {draw(expression)};
    std::vector<Figure> branches;
    for (const Expression& item : expression.items) branches.push_back(draw(item));
    return branches;
  }

  static Figure draw_optional(std::vector<Figure> branches) {
    branches.insert(branches.begin(), Figure{});
    return choice_figure(branches);
  }

  /// Draws `a {"," a}` and `a {a}` as one loop, in place of the `a` that `parts` ends with.
  bool join_loop(Items before, const Expression& item, std::vector<Figure>& parts) const {
    if (item.kind != Kind::repetition) return false;
    const Items round = as_sequence(item.items.front());
    for (const std::size_t separators : {0U, 1U}) {
      if (round.size() <= separators || round.size() - separators > before.size()) continue;
      const Items body = round.subspan(separators);
      if (!std::ranges::equal(body, before.last(body.size()))) continue;
      if (separators > 0 && !can_separate(round.front())) continue;
      const auto body_start = parts.end() - static_cast<std::ptrdiff_t>(body.size());
      const Figure forward = sequence_figure({body_start, parts.end()}, max_line_width);
      parts.erase(body_start, parts.end());
      parts.push_back(loop_figure(forward, separators > 0 ? draw(round.front()) : Figure{}));
      return true;
    }
    return false;
  }

  Figure draw_sequence(Items items) const {
    std::vector<Figure> parts;
    std::size_t unjoined = 0;  // From here on, each item has a part of its own.
    for (std::size_t i = 0; i < items.size(); ++i) {
      if (join_loop(items.subspan(unjoined, i - unjoined), items[i], parts)) {
        unjoined = i + 1;
      } else {
        parts.push_back(draw(items[i]));
      }
    }
    return sequence_figure(parts, max_line_width);
  }

  const Grammar& grammar_;
  const SymbolSet& linked_;
};

}  // namespace

Figure railroad_of(const Grammar& grammar, SymbolId nonterminal, const SymbolSet& linked) {
  return with_end_marks(Railroad(grammar, linked).draw(body_of(grammar, nonterminal)));
}

}  // namespace twinparse::workbench
