// Reading EBNF, and the generated reader against its hand-written twin.
#include <gtest/gtest.h>

#include "harness/files.h"
#include "harness/grammars.h"
#include "harness/program.h"
#include "workbench/notations/ebnf/reference.h"

namespace twinparse::workbench::testing {
namespace {

using twinparse::testing::contains;
using twinparse::testing::repeated;

struct Case {
  std::string text;
  std::string expected;
};

void expect_rules(const std::vector<Case>& cases, Notation style, const LoadOptions& options = {}) {
  for (const Case& each : cases) {
    const LoadedGrammar loaded = ebnf_grammar(each.text, options);
    EXPECT_EQ(rules_of(*loaded.grammar), each.expected) << each.text;
    EXPECT_EQ(loaded.grammar->notation(), style) << each.text;
  }
}

TEST(Ebnf, ReadsTheQuotedStyle) {
  expect_rules({{R"(s ::= "a" [ "b" | c ] { 'd' } ( e | f ))",
                 "s ::= \"a\" [ \"b\" | c ] { \"d\" } ( e | f )\n"},
                {R"(s = "a"*, b+, c? ; t = s .)", "s ::= { \"a\" } b+ [ c ]\nt ::= s\n"},
                {"s :: = “a” ‘b’\n  | ε\ns → %empty\ns : |",
                 "s ::= \"a\" \"b\"\ns ::= ε\ns ::= ε\ns ::= ε\ns ::= ε\n"},
                {"# one\ns ::= 'a' // two\n /* three\nt ::= */ (* four *) b", "s ::= \"a\" b\n"},
                {"exp' ::= '+' exp′ if-stmt <if stmt>", "exp' ::= \"+\" exp' if-stmt <if stmt>\n"},
                {R"(s ::= "\" x "\n" '"' "\"" "|" "::=")", R"(s ::= "\\" x "\n" '"' '"' "|" "::=")"
                                                           "\n"},
                {"s ::= \"s\" s", "s ::= \"s\" s\n"}},
               Notation::quoted);
}

TEST(Ebnf, ReadsTheBlackboardStyle) {
  expect_rules(
      {{"E -> E + T | T\nT -> id | (E)",
        "E ::= E \"+\" T\nE ::= T\nT ::= id\nT ::= \"(\" E \")\"\n"},
       {"E -> T E'\nE' -> + T E'\n  | ε", "E ::= T E'\nE' ::= \"+\" T E'\nE' ::= ε\n"},
       {"t -> fn x => t -> t ; [t]*", "t ::= fn x \"=>\" t \"->\" t \";\" \"[\" t \"]\" \"*\"\n"},
       {"b -> { s {; s}* }", "b ::= \"{\" s { \";\" s } \"}\"\n"},
       {"<a b> ::= <c> < <c> := 1", "<a b> ::= <c> \"<\" <c> \":=\" \"1\"\n"}},
      Notation::blackboard);
  expect_rules(
      {{"S -> aSb | S'(( | ε\nS' -> c", "S ::= a S b\nS ::= S' \"(\" \"(\"\nS ::= ε\nS' ::= c\n"}},
      Notation::blackboard, {.letters = true});
}

TEST(Ebnf, ReadsTextAsPeopleSaveIt) {
  const std::string rules = "s ::= \"é\" t\nt ::= ε\n";
  expect_rules({{"\xEF\xBB\xBFs ::= \"é\" t\r\nt ::=\r\n\x1A", rules},
                {"s\xA0::= \x93\xE9\x94 t\rt ::=", rules},
                {std::string("\xFF\xFEs\0=\0'\0\xE9\0'\0t\0\n\0t\0=\0", 20), rules}},
               Notation::quoted);
}

TEST(Ebnf, KnowsTheLineOfEachAlternative) {
  const LoadedGrammar loaded = ebnf_grammar("\ns -> a\n  | b\n\nt -> c");
  std::vector<std::uint32_t> lines;
  for (const Rule& rule : loaded.grammar->rules()) lines.push_back(rule.line);
  EXPECT_EQ(lines, (std::vector<std::uint32_t>{2, 3, 5}));
}

TEST(Ebnf, SaysWhereAGrammarIsBroken) {
  const std::vector<Case> cases{
      {"", "g.ebnf:1:1: error: expected a rule"},
      {"just words", "g.ebnf:1:6: error: expected '::=', '->', '=' or ':' after 'just'"},
      {"s", "after 's', found end of input"},
      {"%token A\n%%\ns: A;", "a name that ends in .y"},
      {"s ::= ( 'a'\nt ::= 'b'", "g.ebnf:2:1: error: expected ')', found the rule for 't'"},
      {"s ::= [ 'a' }", "g.ebnf:1:7: note: this '[' is never closed"},
      {"s ::= 'a' \"b\n", "g.ebnf:1:11: error: this quote is not closed"},
      {"s ::= 'a' /* b", "g.ebnf:1:11: error: this comment is never closed"},
      {"s ::= 'a' )", "g.ebnf:1:11: error: unexpected ')'"},
      {"s ::= 'a', | 'b'", "g.ebnf:1:12: error: expected a symbol after ','"},
      {std::string("start -> a\0b", 12), "g.ebnf:1:11: error: unexpected control character U+0000"},
      {"ε -> a", "g.ebnf:1:1: error: the empty string cannot have a rule"}};
  for (const Case& each : cases) {
    const std::string message = load_error([&] { ebnf_grammar(each.text); });
    EXPECT_TRUE(contains(message, each.expected)) << message;
  }
  EXPECT_TRUE(contains(load_error([] { ebnf_grammar("s -> a", {"t"}); }), "no rule 't'"));
}

TEST(Ebnf, WarnsOfLikelySlipsOnly) {
  const std::vector<Case> cases{
      {"expr -> Expr + a", "did you mean 'expr'?"},
      {"term -> trm * a", "did you mean 'term'?"},
      {"S -> aSb | ε", "--letters"},
      {"e -> e || e | x", "empty alternative"},
      {"e -> x\n# note", "starts a comment"},
      {"s ::= { '$' } [a-zA-Z_]+", "'a-zA-Z_' is one terminal, not a range"},
      {"s ::= 3 * 'a'", "counted repetition"},
      {"S -> a S | epsilon", "the empty string is ε"},
      {"stmt -> print exp |\n  id = exp\nexp -> 1", "starts a rule for 'id'"},
      {"type ->\n  atom -> type", "starts a rule for 'atom'"},
      {"stmt -> go exp\n exp -> 1", ""},
      {"term -> λ id . term | f(term, ...) | a-list", ""},
      {"s ::= 'a' #xylophone", ""},
      {"E -> E + T | T\nT -> id | num", ""},
      {"S -> a A b\nA -> a | b", ""},
      {"S -> if E then S else S | other\nE -> id", ""}};
  for (const Case& each : cases) {
    const std::vector<Diagnostic> warnings = ebnf_grammar(each.text).warnings;
    ASSERT_EQ(warnings.size(), each.expected.empty() ? 0U : 1U) << each.text;
    EXPECT_TRUE(warnings.empty() || contains(warnings[0].message, each.expected)) << each.text;
  }
}

TEST(Ebnf, HoldsItsLimitsOnBothSides) {
  const auto nested = [](std::size_t depth) {
    return "s ::= " + repeated("[", depth) + "'a'" + repeated("]", depth);
  };
  EXPECT_EQ(ebnf_grammar(nested(max_expression_depth)).grammar->nonterminals().size(), 1U);
  EXPECT_THROW(ebnf_grammar(nested(max_expression_depth + 1)), LimitExceeded);
  EXPECT_EQ(ebnf_grammar("s -> a" + repeated("|a", 49'999)).grammar->rule_count(), 50'000U);
  EXPECT_THROW(ebnf_grammar("s -> a" + repeated("|a", 50'000)), LimitExceeded);
  EXPECT_THROW(ebnf_grammar(std::string(max_grammar_bytes + 1, ' ')), LimitExceeded);
}

TEST(EbnfTwins, TheScannersAgreeOnRandomText) {
  const std::vector<std::string> pieces{
      "a", "b1",     "_", "-", ">",  "<",  " ", " ", "\n", "'", "\"", "\\", ":",    "::", "=",
      "%", "%empty", "/", "*", "/*", "*/", "(", ")", "#",  "|", ",",  ";",  ".",    "+",  "?",
      "[", "]",      "{", "}", "é",  "→",  "“", "”", "‘",  "’", "′",  "×",  "\x01", "`",  "´"};
  Random random(1);
  for (int round = 0; round < 50'000; ++round) {
    std::string text;
    for (std::size_t left = pick(random, 10); left > 0; --left)
      text += pieces[pick(random, pieces.size())];
    const std::string characters = ebnf::fold(text).characters;
    for (const Notation style : {Notation::quoted, Notation::blackboard}) {
      ASSERT_TRUE(ebnf::scan(characters, style) == ebnf::reference::scan(characters, style))
          << text;
    }
  }
}

/// Compares on these tokens and, while they can go on, on all longer ones. Counts the accepted.
void compare_parsers(const std::vector<ebnf::Lexeme>& start, std::size_t more,
                     std::size_t& accepted) {
  std::vector<ebnf::Lexeme> tokens = start;
  tokens.emplace_back();
  const ebnf::Parse generated = ebnf::parse(tokens);
  const ebnf::Parse reference = ebnf::reference::parse(tokens);
  ASSERT_EQ(generated.refused, reference.refused);
  if (!generated.refused) {
    ASSERT_TRUE(generated.definitions == reference.definitions);
    ++accepted;
  }
  if (more == 0 || generated.refused.value_or(start.size()) < start.size()) return;
  for (int kind = 1;
       kind <= static_cast<int>(ebnf::TokenKind::arrow) && !::testing::Test::HasFailure(); ++kind) {
    tokens.back().kind = static_cast<ebnf::TokenKind>(kind);
    compare_parsers(tokens, more - 1, accepted);
  }
}

TEST(EbnfTwins, SlowTheParsersAgreeOnAllShortInputs) {
  std::size_t accepted = 0;
  compare_parsers({}, 6, accepted);
  EXPECT_GT(accepted, 1000U);
}

}  // namespace
}  // namespace twinparse::workbench::testing
