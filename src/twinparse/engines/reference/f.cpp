#include "twinparse/engines/reference/descent.h"
#include "twinparse/engines/reference/parsers.h"

namespace twinparse::reference::f {

using enum Token;

constexpr TokenSet atom_starts{kw_false, kw_true, integer, name, left_paren};

constexpr Lexicon lexicon{
    .tokens =
        atom_starts | TokenSet{kw_if, kw_then, kw_else, kw_fn, kw_bool, kw_int, colon, double_arrow,
                               arrow, less_equal, plus, minus, star, right_paren},
    .has_tilde_sign = true,
};

namespace {

class F final : public Descent {
 public:
  using DescentOver::DescentOver;

 private:
  void start() override { exp(); }

  // exp ::= conditional | function | sum [ "<=" sum ]
  Phrase exp() {
    const Rule rule(*this);
    if (at(kw_if)) return conditional();
    if (at(kw_fn)) return function();
    const Phrase left = sum();
    return at(less_equal) ? infix(left, &F::sum) : left;
  }

  // conditional ::= "if" exp "then" exp "else" exp
  Phrase conditional() {
    const Rule rule(*this);
    const Phrase first = take();
    const Phrase condition = exp();
    const Phrase yes = following(kw_then, &F::exp);
    return tree.node(Kind::conditional, first, condition, yes, following(kw_else, &F::exp));
  }

  // function ::= "fn" name ":" ty "=>" exp
  Phrase function() {
    const Rule rule(*this);
    const Phrase first = take();
    const Phrase parameter = require_name();
    const Phrase type = following(colon, &F::ty);
    return tree.node(Kind::fn, first, parameter, type, following(double_arrow, &F::exp));
  }

  // sum ::= product { ("+" | "-") product }
  Phrase sum() {
    const Rule rule(*this);
    return left_chain(&F::product, {plus, minus});
  }

  // product ::= app { "*" app }
  Phrase product() {
    const Rule rule(*this);
    return left_chain(&F::app, {star});
  }

  // app ::= atom { atom }
  Phrase app() {
    const Rule rule(*this);
    Phrase left = atom();
    while (at(atom_starts)) left = tree.node(Kind::app, left, atom());
    return left;
  }

  // atom ::= "false" | "true" | integer | name | "(" exp ")"
  Phrase atom() {
    const Rule rule(*this);
    if (at({kw_false, kw_true})) return leaf(Kind::boolean);
    if (at(integer)) return leaf(Kind::integer);
    if (at(name)) return leaf(Kind::name);
    return bracketed(&F::exp);
  }

  // ty ::= ("bool" | "int" | "(" ty ")") [ "->" ty ]
  Phrase ty() {
    const Rule rule(*this);
    const Phrase left = at({kw_bool, kw_int}) ? leaf(Kind::type) : bracketed(&F::ty);
    return at(arrow) ? infix(left, &F::ty) : left;
  }
};

}  // namespace

std::unique_ptr<Parser> make_parser(ScanOptions options) {
  Lexicon chosen = lexicon;
  chosen.names_have_digits = options.digits_in_names;
  return std::make_unique<F>(chosen);
}

}  // namespace twinparse::reference::f
