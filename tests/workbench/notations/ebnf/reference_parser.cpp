#include "workbench/notations/ebnf/reference.h"

namespace twinparse::workbench::ebnf::reference {
namespace {

using enum TokenKind;
using Kind = Term::Kind;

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
  Term sequence() {
    Term row{Kind::sequence};
    while (sees(symbol) || sees(count) || sees(open_round) || sees(open_square) ||
           sees(open_curly) || (!row.items.empty() && accept(comma))) {
      row.items.push_back(item());
    }
    return row;
  }

  // item ::= factor [ "-" factor ]
  Term item() {
    Term left = factor();
    if (!sees(minus)) return left;
    const std::uint32_t sign = require(minus);
    return {Kind::exception, sign, {left, factor()}};
  }

  // factor ::= [ count ] piece
  Term factor() {
    if (!sees(count)) return piece();
    const std::uint32_t number = require(count);
    return {Kind::counted, number, {piece()}};
  }

  // piece ::= primary [ "*" | "+" | "?" ]
  Term piece() {
    Term operand = primary();
    if (accept(star)) return {Kind::repetition, 0, {operand}};
    if (accept(plus)) return {Kind::one_or_more, 0, {operand}};
    if (accept(question)) return {Kind::optional, 0, {operand}};
    return operand;
  }

  // primary ::= symbol [ "…" symbol ]
  //           | "(" alternatives ")" | "[" alternatives "]" | "{" alternatives "}"
  Term primary() {
    if (accept(open_round)) return choice_up_to(close_round);
    if (accept(open_square)) return {Kind::optional, 0, {choice_up_to(close_square)}};
    if (accept(open_curly)) return {Kind::repetition, 0, {choice_up_to(close_curly)}};
    Term first{Kind::symbol, require(symbol)};
    if (!sees(ellipsis)) return first;
    const std::uint32_t dots = require(ellipsis);
    return {Kind::range, dots, {first, {Kind::symbol, require(symbol)}}};
  }

  Term choice_up_to(TokenKind closer) {
    Term choice{Kind::choice};
    for (const Alternative& alternative : alternatives()) choice.items.push_back(alternative.items);
    require(closer);
    return choice;
  }

  const std::vector<Lexeme>& tokens_;
  std::uint32_t next_ = 0;
};

}  // namespace

Parse parse(const std::vector<Lexeme>& tokens) { return Descent(tokens).definitions(); }

}  // namespace twinparse::workbench::ebnf::reference
