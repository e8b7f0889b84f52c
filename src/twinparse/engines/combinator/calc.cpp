#include <limits>

#include "twinparse/engines/combinator/grammars.h"
#include "twinparse/engines/combinator/repetition.h"
#include "twinparse/engines/combinator/tree_parsers.h"

namespace twinparse::combinator {
namespace {

/// What follows a left operand, and the kind of node that the two make.
struct Suffix {
  Kind kind;
  TreeDraft draft;
};

/// operator right_operand
Parser<Suffix> operation(TokenSet operators, const Parser<TreeDraft>& right_operand) {
  return sequence(token(operators), right_operand, [](const TokenText& word, TreeDraft right) {
    return Suffix{binary_kind(word.token), std::move(right)};
  });
}

// Each phrase has one reading that can lead anywhere, its longest. Keeping only that one changes no
// result, but spares a failing input from retrying the shorter ones at each level of nesting.

/// head { suffix }, with at most so many. After a `let` there is none: it would belong to the body.
Parser<TreeDraft> with_suffixes(const Parser<TreeDraft>& head, const Parser<Suffix>& suffix,
                                std::size_t most) {
  return fold(
      head, suffix,
      [](const TreeDraft& left, const Suffix& next) {
        return left.joined_under(next.draft, next.kind);
      },
      [most](const TreeDraft& left, std::size_t count) {
        return count < most && !left.is_greedy();
      });
}

Parser<TreeDraft> with_any(const Parser<TreeDraft>& head, const Parser<Suffix>& suffix) {
  return with_suffixes(head, suffix, std::numeric_limits<std::size_t>::max());
}

Parser<TreeDraft> with_optional(const Parser<TreeDraft>& head, const Parser<Suffix>& suffix) {
  return with_suffixes(head, suffix, 1);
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
        fold(mark(left_paren) + exp, mark(comma) + exp, std::mem_fn(&TreeDraft::joined),
             [](const TreeDraft& /*so_far*/, std::size_t /*count*/) { return true; }) +
        mark(right_paren);
    const Parser<Suffix> call = map(arguments, [](TreeDraft draft) {
      return Suffix{Kind::call, std::move(draft)};
    });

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
