#include "twinparse/engines/reference/descent.h"
#include "twinparse/engines/reference/parsers.h"

namespace twinparse::reference::pascal {

using enum Token;

constexpr TokenSet comparisons{equal, less_greater, less, greater, less_equal, greater_equal};
constexpr TokenSet sum_operators{plus, minus, kw_or};
constexpr TokenSet product_operators{star, kw_div, kw_mod, kw_and};
constexpr TokenSet action_starts{name, kw_begin, kw_read, kw_write, kw_if, kw_while, kw_for};
constexpr std::array<FixedToken, 2> synonyms{{{"readln", kw_read}, {"writeln", kw_write}}};
constexpr std::array<Comment, 4> comments{{{"{", "}"}, {"(*", "*)"}, {"--"}, {"//"}}};

constexpr Lexicon lexicon{
    .tokens = comparisons | sum_operators | product_operators | action_starts |
              TokenSet{integer, string,    kw_true, kw_false, kw_not,     kw_program, kw_var,
                       kw_end,  kw_then,   kw_else, kw_do,    kw_to,      kw_downto,  assign,
                       colon,   semicolon, comma,   dot,      left_paren, right_paren},
    .synonyms = synonyms,
    .comments = comments,
    .names_have_digits = true,
    .names_have_marks = true,
    .ignores_case = true,
};

namespace {

class Pascal final : public Descent {
 public:
  using DescentOver::DescentOver;

 private:
  void start() override { program(); }

  // program ::= "program" name [ "(" name { "," name } ")" ] ";" body "."
  Phrase program() {
    const Rule rule(*this);
    const Phrase first = require(kw_program);
    const Phrase title = require_name();
    if (accept(left_paren)) {
      do require(name);
      while (accept(comma));
      require(right_paren);
    }
    const Phrase inside = following(semicolon, &Pascal::body);
    return tree.node(Kind::program, first, title, inside, require(dot));
  }

  // body ::= "var" group { [ "var" ] group } block | statement
  Phrase body() {
    const Rule rule(*this);
    if (!accept(kw_var)) return statement();
    Phrase groups = group();
    while (accept(kw_var) || at(name)) groups = join(groups, group());
    return join(groups, block());
  }

  // group ::= names ":" name ";"
  Phrase group() {
    const Rule rule(*this);
    const Phrase variables = names();
    require(colon);
    const Phrase whole = tree.node(Kind::var, variables, require_name());
    require(semicolon);
    return whole;
  }

  // names ::= name { "," name }
  Phrase names() {
    const Rule rule(*this);
    return list(&Pascal::require_name, comma);
  }

  // block ::= "begin" [ action ] { ";" [ action ] } "end"
  Phrase block() {
    const Rule rule(*this);
    Phrase whole = require(kw_begin);
    do {
      if (at(action_starts)) whole = join(whole, action());
    } while (accept(semicolon));
    return tree.node(Kind::block, whole, require(kw_end));
  }

  // statement ::= [ action ]
  Phrase statement() {
    const Rule rule(*this);
    return at(action_starts) ? action() : tree.node(Kind::block, after(last()));
  }

  // action ::= block | transfer | conditional | while_loop | for_loop | name ":=" exp
  Phrase action() {
    const Rule rule(*this);
    switch (next_token()) {
      case kw_begin: return block();
      case kw_read: return transfer(Kind::read, &Pascal::names);
      case kw_write: return transfer(Kind::write, &Pascal::items);
      case kw_if: return conditional();
      case kw_while: return while_loop();
      case kw_for: return for_loop();
      default:
        const Phrase variable = leaf(Kind::name);
        return tree.node(Kind::assign, variable, following(assign, &Pascal::exp));
    }
  }

  // transfer ::= "read" [ "(" [ names ] ")" ] | "write" [ "(" [ items ] ")" ]
  Phrase transfer(Kind kind, Phrase (Pascal::*arguments)()) {
    const Rule rule(*this);
    Phrase whole = take();
    if (!accept(left_paren)) return tree.node(kind, whole);
    if (!at(right_paren)) whole = join(whole, (this->*arguments)());
    return tree.node(kind, whole, require(right_paren));
  }

  // items ::= item { "," item }
  Phrase items() {
    const Rule rule(*this);
    return list(&Pascal::item, comma);
  }

  // item ::= string | exp
  Phrase item() {
    const Rule rule(*this);
    return at(string) ? leaf(Kind::string) : exp();
  }

  // conditional ::= "if" exp "then" statement [ "else" statement ]
  Phrase conditional() {
    const Rule rule(*this);
    Phrase whole = take();
    whole = join(whole, exp());
    whole = join(whole, following(kw_then, &Pascal::statement));
    if (accept(kw_else)) whole = join(whole, statement());
    return tree.node(Kind::conditional, whole);
  }

  // while_loop ::= "while" exp "do" statement
  Phrase while_loop() {
    const Rule rule(*this);
    const Phrase first = take();
    const Phrase condition = exp();
    return tree.node(Kind::while_loop, first, condition, following(kw_do, &Pascal::statement));
  }

  // for_loop ::= "for" name ":=" exp ("to" | "downto") exp "do" statement
  Phrase for_loop() {
    const Rule rule(*this);
    Phrase head = take();
    head = join(head, require_name());
    head = join(head, following(assign, &Pascal::exp));
    const bool is_down = at(kw_downto);
    head = join(head, following(is_down ? kw_downto : kw_to, &Pascal::exp));
    return tree.node(is_down ? Kind::for_down : Kind::for_up, head,
                     following(kw_do, &Pascal::statement));
  }

  // exp ::= sum [ ("=" | "<>" | "<" | ">" | "<=" | ">=") sum ]
  Phrase exp() {
    const Rule rule(*this);
    const Phrase left = sum();
    return at(comparisons) ? infix(left, &Pascal::sum) : left;
  }

  // sum ::= product { ("+" | "-" | "or") product }
  Phrase sum() {
    const Rule rule(*this);
    return left_chain(&Pascal::product, sum_operators);
  }

  // product ::= factor { ("*" | "div" | "mod" | "and") factor }
  Phrase product() {
    const Rule rule(*this);
    return left_chain(&Pascal::factor, product_operators);
  }

  // factor ::= name | integer | "true" | "false" | ("-" | "+" | "not") factor | "(" exp ")"
  Phrase factor() {
    const Rule rule(*this);
    if (at(name)) return leaf(Kind::name);
    if (at(integer)) return leaf(Kind::integer);
    if (at({kw_true, kw_false})) return leaf(Kind::boolean);
    if (at(minus)) return prefix(Kind::neg, &Pascal::factor);
    if (at(plus)) return prefix(Kind::pos, &Pascal::factor);
    if (at(kw_not)) return prefix(Kind::logical_not, &Pascal::factor);
    return bracketed(&Pascal::exp);
  }
};

}  // namespace

std::unique_ptr<Parser> make_parser(ScanOptions /*options*/) {
  return std::make_unique<Pascal>(lexicon);
}

}  // namespace twinparse::reference::pascal
