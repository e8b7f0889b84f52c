#include "twinparse/engines/reference/descent.h"
#include "twinparse/engines/reference/parsers.h"

namespace twinparse::reference::ab {

using enum Token;

constexpr Lexicon lexicon{.tokens = {one, upper_a, upper_b, left_paren, right_paren}};

namespace {

class Ab final : public Descent {
 public:
  using DescentOver::DescentOver;

 private:
  void start() override { b(); }

  // b ::= a [ "B" b ]
  Phrase b() {
    const Rule rule(*this);
    const Phrase left = a();
    return at(upper_b) ? infix(left, &Ab::b) : left;
  }

  // a ::= [ "A" ] p
  Phrase a() {
    const Rule rule(*this);
    return at(upper_a) ? prefix(Kind::a, &Ab::p) : p();
  }

  // p ::= "1" | "(" b ")"
  Phrase p() {
    const Rule rule(*this);
    return at(one) ? leaf(Kind::integer) : bracketed(&Ab::b);
  }
};

}  // namespace

std::unique_ptr<Parser> make_parser(ScanOptions /*options*/) {
  return std::make_unique<Ab>(lexicon);
}

}  // namespace twinparse::reference::ab
