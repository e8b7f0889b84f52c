// Grammars without quotes, as they are copied from books and slides.
#include "workbench/reading/expectations.h"

namespace twinparse::workbench::testing {
namespace {

void expect_same_rules(const std::string& plain, const Texts& others) {
  for (const std::string& text : others) {
    const LoadedGrammar loaded = ebnf_grammar(text);
    EXPECT_EQ(rules_of(*loaded.grammar), rules_of(*ebnf_grammar(plain).grammar)) << text;
    EXPECT_EQ(messages_of(loaded.warnings), "") << text;
  }
}

TEST(Blackboard, ReadsAMarkAfterEveryRuleAsItsEnd) {
  expect_same_rules("S -> A x\nA -> x | ε",
                    {"S -> A x .\nA -> x | .", "S : A x\n  ;\nA : x\n  | /* empty */\n  ;"});
  expect_same_rules("S -> ( A -\nA -> . x", {"S -> ( A -.\nA -> . x."});
  EXPECT_TRUE(contains(messages_of(ebnf_grammar("S -> A ;\nA -> x ;").notes), "terminator"));
}

TEST(Blackboard, KeepsAMarkThatIsATerminal) {
  expect_language(ebnf_grammar("S -> id := E ;"), {"a := E ;"}, {"a := E"});
  expect_language(ebnf_grammar("S -> D go\nD -> x ;"), {"x ; go"}, {"x go"});
  expect_language(ebnf_grammar("S -> D ; | x ;\nD -> y ;"), {"y ; ;", "x ;"}, {"y"});
  expect_language(ebnf_grammar("S -> D ; ε\nD -> y ;"), {"y ; ;"}, {"y"});
}

TEST(Blackboard, ReadsOtherArrows) {
  expect_same_rules("S -> T x\nT -> y", {"S := T x\nT := y", "S --> T x\nT-->y", "S −> T x\nT –> y",
                                         "S => T x\nT => y", "S -> T x\nT := y"});
  expect_same_rules("S -> go | id := E", {"S -> go |\n  id := E", "S -> go |\nid := E"});
  expect_same_rules("s ::= 'a' t\nt ::= 'b'", {"s := 'a' t; t := 'b'"});
}

TEST(Blackboard, ReadsCharactersByTheirLooks) {
  expect_same_rules("S -> a - S | ε", {"S → a − S ∣ 𝜀", "S\u2003->\u202Fa\u200B – S │ ϵ"});
  expect_same_rules("S -> a T\nT -> b", {"S -> a T\u2028T -> b", "S -> a T\u2029T -> b"});
  expect_same_rules("L -> i R′\nR′ -> , i R′ | ε", {"L → i R ′\nR ′ → , i R ′ | ε"});
  expect_same_rules("L -> i R'\nR' -> , i R' | ε", {"L -> i R '\nR ' -> , i R ' | ε"});
  expect_language(ebnf_grammar("t ::= id '->' id '-' id"), {"a → b − c", "a\u2009->\u2028b - c"},
                  {"a b"});
  expect_language(ebnf_grammar("t ::= id '→' id"), {"a -> b", "a → b"}, {});
}

TEST(Blackboard, ReadsNumberedRulesAndBackquotesAsPrimes) {
  expect_same_rules("E -> E + T\nE -> T\nT -> id", {"1. E -> E + T\n2. E -> T\n10. T -> id",
                                                    "(1) E → E + T\n (2) E → T\n3) T → id"});
  const LoadedGrammar primed = ebnf_grammar("E -> id E`\nE` -> + id E` | ε");
  EXPECT_EQ(messages_of(primed.warnings), "");
  expect_language(primed, {"a", "a + b + c"}, {"", "a +"});
}

TEST(Blackboard, WarnsOfRangesAndOptionsThatAreTerminals) {
  expect_warnings("g.ebnf", {{"d -> 0..9", "not a range"},
                             {"d -> 0 | 1 | 2 ... 9", "not a range"},
                             {"d -> 0 | 1 | . . . | 9", "not a range"},
                             {"t -> low .. high", ""},
                             {"call: name ( args_opt )\nargs: x", "an optional part"}});
}

TEST(Blackboard, ReadsARangeOfLettersOrDigits) {
  expect_language(ebnf_grammar("d -> 0 | 1 | ... | 9 | a | … | c"), {"0", "5", "9", "b"},
                  {"...", "d"});
  expect_language(ebnf_grammar("p -> x | ... | ( )"), {"..."}, {"y"});
}

TEST(Blackboard, WarnsWhereTwoReadingsRemain) {
  const std::vector<Said> cases{
      {"S -> a A, A -> b", "could start a rule for 'A'"},
      {"S -> go E\n   id := E", "could start a rule for 'id'"},
      {"call : ARG*", "in EBNF it repeats the item before it; --notation blackboard"},
      {"S -> (a b)+ c", "it repeats"},
      {"S -> a? b", "optional"},
      {"list -> item ( , item ) *", "it repeats"},
      {"opt : ARG ? | b", "optional"},
      {"S -> a S\nS \" -> b", "could start a rule"},
      {"S -> x y  (1)\nS -> z  (2)", "could be that of the rule"},
      {"Statement:\n  go\n  stop", "could be an alternative"},
      {"S -> a { , a }", "'{' and '}' are read as terminals"},
      {"S -> a [ b ]", "'[' and ']' are read as terminals"},
      {"S -> a ( b | c )", "group the alternatives"},
      {"S -> a # the only rule", "starts a comment"},
      {"S -> a /* the only rule */", "starts a comment"},
      {"S -> a -- the only rule", "could start a comment"},
      {"S -> A B .\nA -> x .\nB -> y", "could be the end of a rule"}};
  expect_warnings("g.ebnf", cases);
  for (const Said& each : cases)
    expect_warnings("g.ebnf", {{each.grammar, ""}}, {.notation = Notation::blackboard});
  expect_language(ebnf_grammar("call : ARG* [ end ]", {.notation = Notation::quoted}),
                  {"", "ARG ARG end"}, {"ARG *"});
}

TEST(Blackboard, DoesNotWarnOfTheTextbooks) {
  expect_warnings("g.ebnf", {{"E -> E + T | ( E )", ""},
                             {"E -> E+T | T\nT -> T*F | F\nF -> (E) | id", ""},
                             {"S -> id = E | id : E | id ++ | [ ]", ""},
                             {"S -> E #", ""},
                             {"S -> S S + | S S * | x", ""},
                             {"S -> f(1) | (2)", ""},
                             {"S -> go\n  on", ""},
                             {"L -> L ; S | { S }*", ""},
                             {"t ::= t -> t | int", ""},
                             {"E -> E ? E : E | -- E", ""}});
}

}  // namespace
}  // namespace twinparse::workbench::testing
