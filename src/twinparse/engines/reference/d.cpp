#include "twinparse/engines/reference/descent.h"
#include "twinparse/engines/reference/parsers.h"

namespace twinparse::reference::d {

using enum Token;

constexpr TokenSet atom_starts{integer,  name,     upper_true, upper_false,
                               upper_fn, upper_if, left_paren};

constexpr Lexicon lexicon{
    .tokens = atom_starts |
              TokenSet{double_arrow, upper_then, upper_else, equal, plus, star, right_paren},
    .names_have_digits = true,
};

namespace {

class D final : public Descent {
 public:
  using DescentOver::DescentOver;

 private:
  void start() override { term(); }

  // term ::= sum { "=" sum }
  Phrase term() {
    const Rule rule(*this);
    return left_chain(&D::sum, {equal});
  }

  // sum ::= product { "+" product }
  Phrase sum() {
    const Rule rule(*this);
    return left_chain(&D::product, {plus});
  }

  // product ::= app { "*" app }
  Phrase product() {
    const Rule rule(*this);
    return left_chain(&D::app, {star});
  }

  // app ::= atom { atom }
  Phrase app() {
    const Rule rule(*this);
    Phrase left = atom();
    while (at(atom_starts)) left = tree.node(Kind::app, left, atom());
    return left;
  }

  // atom ::= integer | name | "TRUE" | "FALSE" | function | conditional | "(" term ")"
  // The term that ends a function or conditional takes all it can, and leaves the loops nothing.
  Phrase atom() {
    const Rule rule(*this);
    if (at(integer)) return leaf(Kind::integer);
    if (at(name)) return leaf(Kind::name);
    if (at({upper_true, upper_false})) return leaf(Kind::boolean);
    if (at(upper_fn)) return function();
    if (at(upper_if)) return conditional();
    return bracketed(&D::term);
  }

  // function ::= "FN" name "=>" term
  Phrase function() {
    const Rule rule(*this);
    const Phrase first = take();
    const Phrase parameter = require_name();
    return tree.node(Kind::fn, first, parameter, following(double_arrow, &D::term));
  }

  // conditional ::= "IF" term "THEN" term "ELSE" term
  Phrase conditional() {
    const Rule rule(*this);
    const Phrase first = take();
    const Phrase condition = term();
    const Phrase yes = following(upper_then, &D::term);
    return tree.node(Kind::conditional, first, condition, yes, following(upper_else, &D::term));
  }
};

}  // namespace

std::unique_ptr<Parser> make_parser(ScanOptions /*options*/) {
  return std::make_unique<D>(lexicon);
}

}  // namespace twinparse::reference::d
