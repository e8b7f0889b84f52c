#include "twinparse/engines/reference/descent.h"
#include "twinparse/engines/reference/parsers.h"

namespace twinparse::reference::ab_left {

using enum Token;

constexpr Lexicon lexicon{.tokens = {one, upper_a, upper_b, left_paren, right_paren}};

namespace {

class AbLeft final : public Descent {
 public:
  using DescentOver::DescentOver;

 private:
  void start() override { b(); }

  // b ::= a { "B" a }
  Phrase b() {
    const Rule rule(*this);
    return left_chain(&AbLeft::a, {upper_b});
  }

  // a ::= [ "A" ] p
  Phrase a() {
    const Rule rule(*this);
    return at(upper_a) ? prefix(Kind::a, &AbLeft::p) : p();
  }

  // p ::= "1" | "(" b ")"
  Phrase p() {
    const Rule rule(*this);
    return at(one) ? leaf(Kind::integer) : bracketed(&AbLeft::b);
  }
};

}  // namespace

std::unique_ptr<Parser> make_parser(ScanOptions /*options*/) {
  return std::make_unique<AbLeft>(lexicon);
}

}  // namespace twinparse::reference::ab_left
