#include "workbench/notations/ebnf/reference.h"

namespace twinparse::workbench::ebnf::reference {
namespace {

using enum TokenKind;
using Kind = Expression::Kind;

struct Refused {};

class Descent {
 public:
  explicit Descent(const std::vector<Lexeme>& tokens) : tokens_(tokens) {}

  // definitions ::= ( head alternatives [ ";" ] )+
  Parse definitions() {
    Parse result;
    try {
      do {
        const std::uint32_t name = require(head);
        result.definitions.push_back({name, alternatives()});
        accept(terminator);
      } while (!sees(end));
    } catch (const Refused&) {
      result.refused = next_;
    }
    return result;
  }

 private:
  bool sees(TokenKind kind) const { return tokens_[next_].kind == kind; }

  bool accept(TokenKind kind) {
    if (!sees(kind)) return false;
    ++next_;
    return true;
  }

  std::uint32_t require(TokenKind kind) {
    if (!accept(kind)) throw Refused{};
    return next_ - 1;
  }

  // alternatives ::= sequence { "|" sequence }
  std::vector<Alternative> alternatives() {
    std::vector<Alternative> list;
    list.push_back({sequence(), 0});
    while (sees(bar)) {
      const std::uint32_t opener = require(bar);
      list.push_back({sequence(), opener});
    }
    return list;
  }

  // sequence ::= [ item { [ "," ] item } ]
  Expression sequence() {
    std::vector<Expression> items;
    while (sees(symbol) || sees(open_round) || sees(open_square) || sees(open_curly) ||
           (!items.empty() && accept(comma))) {
      items.push_back(item());
    }
    return Expression::sequence(std::move(items));
  }

  // item ::= primary [ "*" | "+" | "?" ]
  Expression item() {
    Expression operand = primary();
    if (accept(star)) return Expression::wrap(Kind::repetition, std::move(operand));
    if (accept(plus)) return Expression::wrap(Kind::one_or_more, std::move(operand));
    if (accept(question)) return Expression::wrap(Kind::optional, std::move(operand));
    return operand;
  }

  // primary ::= symbol | "(" alternatives ")" | "[" alternatives "]" | "{" alternatives "}"
  Expression primary() {
    if (accept(open_round)) return choice_up_to(close_round);
    if (accept(open_square)) return Expression::wrap(Kind::optional, choice_up_to(close_square));
    if (accept(open_curly)) return Expression::wrap(Kind::repetition, choice_up_to(close_curly));
    return Expression::of(require(symbol));
  }

  Expression choice_up_to(TokenKind closer) {
    std::vector<Expression> items;
    for (Alternative& alternative : alternatives()) items.push_back(std::move(alternative.items));
    require(closer);
    return Expression::choice(std::move(items));
  }

  const std::vector<Lexeme>& tokens_;
  std::uint32_t next_ = 0;
};

}  // namespace

Parse parse(const std::vector<Lexeme>& tokens) { return Descent(tokens).definitions(); }

}  // namespace twinparse::workbench::ebnf::reference
