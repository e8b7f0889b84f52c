#include "twinparse/engines/reference/descent.h"
#include "twinparse/engines/reference/parsers.h"

namespace twinparse::reference::arith {

using enum Token;

constexpr Lexicon lexicon{
    .tokens = {integer, name, plus, star, left_paren, right_paren},
    .has_tilde_sign = true,
};

namespace {

class Arith final : public Descent {
 public:
  using DescentOver::DescentOver;

 private:
  void start() override { exp(); }

  // exp ::= product { "+" product }
  Phrase exp() {
    const Rule rule(*this);
    return left_chain(&Arith::product, {plus});
  }

  // product ::= atom { "*" atom }
  Phrase product() {
    const Rule rule(*this);
    return left_chain(&Arith::atom, {star});
  }

  // atom ::= integer | name | "(" exp ")"
  Phrase atom() {
    const Rule rule(*this);
    if (at(integer)) return leaf(Kind::integer);
    if (at(name)) return leaf(Kind::name);
    return bracketed(&Arith::exp);
  }
};

}  // namespace

std::unique_ptr<Parser> make_parser(ScanOptions options) {
  Lexicon chosen = lexicon;
  chosen.names_have_digits = options.digits_in_names;
  return std::make_unique<Arith>(chosen);
}

}  // namespace twinparse::reference::arith
