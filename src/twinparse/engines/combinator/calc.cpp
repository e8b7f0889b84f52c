#include "twinparse/engines/combinator/grammars.h"
#include "twinparse/engines/combinator/repetition.h"
#include "twinparse/engines/combinator/tree_parsers.h"

namespace twinparse::combinator {
namespace {

/// From a left operand to the parser that reads an operator and a right operand for it. After a
/// `let` there is none: any operator there belongs to its body.
auto operation(TokenSet operators, const Parser<TreeDraft>& right_operand) {
  return [sign = token(operators), right_operand](const TreeDraft& left) {
    if (left.is_greedy()) return failure<TreeDraft>();
    return sequence(sign, right_operand, [left](const TokenText& word, const TreeDraft& right) {
      return left.joined(right).under(binary_kind(word.token));
    });
  };
}

// Each phrase has one reading that can lead anywhere, its longest. Keeping only that one changes no
// result, but spares a failing input from retrying the shorter ones at each level of nesting.

/// head { step }
template <class Step>
Parser<TreeDraft> with_any(const Parser<TreeDraft>& head, Step step) {
  return first(then(head, [step](const TreeDraft& left) { return longest(left, step); }));
}

/// head [ step ]
template <class Step>
Parser<TreeDraft> with_optional(const Parser<TreeDraft>& head, Step step) {
  return first(then(head, [step](const TreeDraft& left) { return step(left) | success(left); }));
}

/// From what has been read to the parser that adds `more` to it.
auto adding(const Parser<TreeDraft>& more) {
  return [more](const TreeDraft& left) { return success(left) + more; };
}

struct Calc {
  Rule<TreeDraft> exp{"exp"}, sum{"sum"}, product{"product"}, unary{"unary"}, primary{"primary"};
  Parser<TreeDraft> sentence = complete(exp);

  Calc() {
    using enum Token;
    const TokenSet comparisons{less, greater, less_equal, greater_equal, double_equal, bang_equal};
    const Parser<TreeDraft> variable = leaf(name, Kind::name);

    // exp ::= sum [ ("<" | ">" | "<=" | ">=" | "==" | "!=") sum ]
    exp.define(with_optional(sum, operation(comparisons, sum)));

    // sum ::= product { ("+" | "-") product }
    sum.define(with_any(product, operation({plus, minus}, product)));

    // product ::= unary { ("*" | "/") unary }
    product.define(with_any(unary, operation({star, slash}, unary)));

    // unary ::= ("-" | "+") unary | primary [ "^" unary ]
    unary.define(node(Kind::neg, mark(minus) + unary) | node(Kind::pos, mark(plus) + unary) |
                 with_optional(primary, operation({caret}, unary)));

    // arguments ::= "(" exp { "," exp } ")"
    const Parser<TreeDraft> arguments =
        with_any(mark(left_paren) + exp, adding(mark(comma) + exp)) + mark(right_paren);
    const auto call = [arguments](const TreeDraft& function) {
      return node(Kind::call, success(function) + arguments);
    };

    // let ::= "let" name "=" exp "in" exp
    const Parser<TreeDraft> let =
        node(Kind::let, mark(kw_let) + variable + mark(equal) + exp + mark(kw_in) + exp);

    // primary ::= integer | real | name [ arguments ] | "(" exp ")" | let
    primary.define(leaf(integer, Kind::integer) | leaf(real, Kind::real) |
                   with_optional(variable, call) | (mark(left_paren) + exp + mark(right_paren)) |
                   map(let, std::mem_fn(&TreeDraft::greedy)));
  }
};

}  // namespace

void parse_calc(const Source& source, std::span<const Lexeme> lexemes, ParseResult& result,
                const TraceSink* trace) {
  static const Calc calc;
  parse_tree(calc.sentence, source, lexemes, result, trace);
}

}  // namespace twinparse::combinator
