// Telling a file's notation.
#include "workbench/reading/expectations.h"

namespace twinparse::workbench::testing {
namespace {

TEST(Recognition, GoesByContent) {
  const std::vector<std::pair<std::string, Notation>> cases{
      {"flag = yes / no ; either\nyes = %x59\nno = %x4E", Notation::abnf},
      {"n = 1*DIGIT", Notation::abnf},
      {"s = \"a\" / \"b\"", Notation::abnf},
      {"s ::= \"a\" (#x20 | #x9)+", Notation::w3c},
      {"[1] s ::= t", Notation::w3c},
      {"n ::= [0-9]+", Notation::w3c},
      {"s = 3 * \"a\" ;", Notation::iso},
      {"s = \"a\", long name ;\nlong name = \"b\" ;", Notation::iso},
      {"%name p\n%token a { A }\n%%\ns : a { 0 }", Notation::happy},
      {"s = \"a\", [ b ] ; t = \"c\" ;", Notation::quoted},
      {"s ::= 'a' [else-part] [x]", Notation::quoted},
      {"s ::= { 'a' } [a-z]", Notation::quoted},
      {"e ::= e + t | [0-9]", Notation::blackboard},
      {"E = E / T | T", Notation::blackboard}};
  for (const auto& [text, notation] : cases)
    EXPECT_EQ(ebnf_grammar(text).grammar->notation(), notation) << text;
}

TEST(Recognition, GoesByTheOptionAndThenTheExtension) {
  const std::string text = "s = \"ab\"";
  expect_language(ebnf_grammar(text), {" ab "}, {"AB"});
  expect_language(grammar_in("G.ABNF", text), {"AB"}, {" ab "});
  expect_language(grammar_in("g.abnf", text, {.notation = Notation::quoted}), {" ab "}, {"AB"});
  EXPECT_TRUE(grammar_in("g.txt", "%%\ns: 'a';", {.notation = Notation::bison}).automaton);
}

TEST(Recognition, WarnsWhereADialectIsPossible) {
  expect_warnings(
      "g.ebnf", {{"s = \"a\" *b", "--notation ebnf chooses the first reading, and --notation abnf"},
                 {"s = t / u", "looks like ABNF"},
                 {"s = t, u ;\nt = x | y ;", "looks like ISO's EBNF"},
                 {"s = \"a\", white space ;", "looks like ISO's EBNF"},
                 {"s ::= 'a' #xa", "looks like W3C's EBNF"},
                 {"s = \"a\"* b", ""}});
}

TEST(Recognition, DoesNotMendABrokenFileByTakingItForAnother) {
  expect_errors("g.ebnf", {{"a = \"x\" ; b = ( ;", "expected ')'"},
                           {"a = \"x\"; \"y\";", "expected a rule"},
                           {"a ::= \"x\" [ b c ] )", "unexpected ')'"}});
}

TEST(Recognition, RefusesOtherToolsInOneLine) {
  const std::vector<Said> cases{
      {"// A test.\ngrammar G;\ns : 'a' ;", "ANTLR"},
      {"s : ID ;\nID : [a-z]+ ;\nWS : [ ]+ -> skip ;", "ANTLR"},
      {"start: WORD \",\"\n%import common.WORD", "Lark"},
      {"start: NAME\nNAME: /[a-z]+/", "Lark"},
      {"%token_type {int}\nprogram ::= expr.", "Lemon"},
      {"program ::= expr.\nexpr(A) ::= NUM(B). { A = B; }", "Lemon"},
      {"%token <int> INT\n%start <int> main\n%%\nmain: i = INT { i }", "Menhir"},
      {"Sum <- Value ('+' Value)*", "PEG"},
      {"sum = left:value \"+\" sum / value\nvalue = [0-9]+", "PEG"}};
  expect_errors("g.txt", cases);
  for (const Said& each : cases) {
    EXPECT_FALSE(contains(load_error([&] { ebnf_grammar(each.grammar); }), "\n")) << each.grammar;
  }
  expect_errors("g.y", {cases[4], cases[6]});
  expect_errors("g.g4", {{"s : 'a' ;", "g.g4: error: this is an ANTLR grammar"}});
  expect_errors("g.mly", {{"", "Menhir"}});
}

TEST(Recognition, NamesACharacterThatBisonRefuses) {
  expect_errors("g.y", {{"%token N /* é */\n%%\ne:\u00A0N ;",
                         "g.y:3:3: error: Bison does not take the character U+00A0"}});
}

TEST(Recognition, TakesOnlyAGlrParserForOne) {
  const std::string rules = "%%\ns: a 'x' 'y' | b 'x' 'z'; a: 'q'; b: 'q';";
  expect_language(bison_grammar("%skeleton \"glr.c\"\n" + rules), {"q x y"}, {"q x z"});
  expect_language(bison_grammar("%glr-parser\n" + rules), {"q x y", "q x z"}, {});
}

}  // namespace
}  // namespace twinparse::workbench::testing
