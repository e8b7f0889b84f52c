#include "twinparse/engines/reference/descent.h"
#include "twinparse/engines/reference/parsers.h"

namespace twinparse::reference::plus {

constexpr Lexicon lexicon{
    .tokens = {Token::one, Token::plus, Token::minus, Token::left_paren, Token::right_paren}};

namespace {

class Plus final : public Descent {
 public:
  using DescentOver::DescentOver;

 private:
  void start() override { e(); }

  // e ::= u { "+" u }
  Phrase e() {
    const Rule rule(*this);
    return left_chain(&Plus::u, {Token::plus});
  }

  // u ::= [ "-" ] p
  Phrase u() {
    const Rule rule(*this);
    return at(Token::minus) ? prefix(Kind::neg, &Plus::p) : p();
  }

  // p ::= "1" | "(" e ")"
  Phrase p() {
    const Rule rule(*this);
    return at(Token::one) ? leaf(Kind::integer) : bracketed(&Plus::e);
  }
};

}  // namespace

std::unique_ptr<Parser> make_parser(ScanOptions /*options*/) {
  return std::make_unique<Plus>(lexicon);
}

}  // namespace twinparse::reference::plus
