#include "twinparse/engines/reference/descent.h"
#include "twinparse/engines/reference/parsers.h"

namespace twinparse::reference::calc {

using enum Token;

constexpr TokenSet comparisons{less, greater, less_equal, greater_equal, double_equal, bang_equal};
constexpr std::array<Comment, 1> comments{{{"#"}}};

constexpr Lexicon lexicon{
    .tokens = comparisons | TokenSet{integer, real, name, kw_let, kw_in, equal, comma, left_paren,
                                     right_paren, plus, minus, star, slash, caret},
    .comments = comments,
    .names_have_digits = true,
    .names_have_marks = true,
};

namespace {

class Calc final : public Descent {
 public:
  using DescentOver::DescentOver;

 private:
  void start() override {
    comparison_end_ = 0;
    exp();
  }

  // exp ::= sum [ ("<" | ">" | "<=" | ">=" | "==" | "!=") sum ]
  Phrase exp() {
    const Rule rule(*this);
    const Phrase left = sum();
    // A sum can end in a comparison, as the body of a let. A second one here would chain to it.
    if (left.span.end == comparison_end_ || !at(comparisons)) return left;
    const Phrase comparison = infix(left, &Calc::sum);
    comparison_end_ = comparison.span.end;
    return comparison;
  }

  // sum ::= product { ("+" | "-") product }
  Phrase sum() {
    const Rule rule(*this);
    return left_chain(&Calc::product, {plus, minus});
  }

  // product ::= unary { ("*" | "/") unary }
  Phrase product() {
    const Rule rule(*this);
    return left_chain(&Calc::unary, {star, slash});
  }

  // unary ::= ("-" | "+") unary | primary [ "^" unary ]
  Phrase unary() {
    const Rule rule(*this);
    if (at(minus)) return prefix(Kind::neg, &Calc::unary);
    if (at(plus)) return prefix(Kind::pos, &Calc::unary);
    const Phrase base = primary();
    return at(caret) ? infix(base, &Calc::unary) : base;
  }

  // primary ::= integer | real | name [ "(" arguments ")" ] | let | "(" exp ")"
  Phrase primary() {
    const Rule rule(*this);
    if (at(integer)) return leaf(Kind::integer);
    if (at(real)) return leaf(Kind::real);
    if (at(kw_let)) return let();
    if (!at(name)) return bracketed(&Calc::exp);
    const Phrase identifier = leaf(Kind::name);
    if (!at(left_paren)) return identifier;
    return tree.node(Kind::call, identifier, bracketed(&Calc::arguments));
  }

  // arguments ::= exp { "," exp }
  Phrase arguments() {
    const Rule rule(*this);
    return list(&Calc::exp, comma);
  }

  // let ::= "let" name "=" exp "in" exp
  Phrase let() {
    const Rule rule(*this);
    const Phrase first = take();
    const Phrase identifier = require_name();
    const Phrase value = following(equal, &Calc::exp);
    return tree.node(Kind::let, first, identifier, value, following(kw_in, &Calc::exp));
  }

  std::uint32_t comparison_end_ = 0;
};

}  // namespace

std::unique_ptr<Parser> make_parser(ScanOptions /*options*/) {
  return std::make_unique<Calc>(lexicon);
}

}  // namespace twinparse::reference::calc
