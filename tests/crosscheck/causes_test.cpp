// What a failure is put down to, and what a known difference covers.

#include "crosscheck/small_cases.h"
#include "twinparse/crosscheck/findings/differing_parts.h"
#include "twinparse/support/text.h"

namespace twinparse::testing {
namespace {

using crosscheck::agrees;
using crosscheck::Report;
using crosscheck::Verdict;

constexpr const char* without_macros = R"([a-z] \[ ([a-z] = [a-z] )*\])";
constexpr const char* without_items = R"([a-z] \[ \])";
constexpr std::string_view paths_grammar = R"(%token ID
%%
s: "use" path | "drop" path | "show" path ;
path: name | name tail ;
tail: '.' name | '.' '*' ;
name: ID | soft ;
soft: "red" | "green" | "blue" | "cyan" ;
)";

using Causes = SmallCase;

TEST_F(Causes, NameTheSmallestConstruct) {
  use(macros_grammar);
  EXPECT_EQ(findings_of(check(without_macros)), Lines{R"(x [ @ x ]  <-  macro ::= "@" ID)"});
}

TEST_F(Causes, OneInSeveralPlacesIsOneFinding) {
  use(paths_grammar);
  EXPECT_EQ(findings_of(
                check(R"((use|drop|show) (x|red|green|blue|cyan)( \. (x|red|green|blue|cyan))?)")),
            Lines{R"(use x . *  <-  tail ::= "." "*")"});
  EXPECT_EQ(findings_of(check(R"((use|drop|show) x( \. [x*])?)")),
            Lines{"use red  <-  name ::= soft"});
}

TEST_F(Causes, HaveTheContextIfTheRulePassesElsewhere) {
  use(paths_grammar);
  const std::string names = "(x|red|green|blue|cyan)";
  const Report report = check("(use|show) " + names + "( \\. (" + names + "|\\*))?|drop " + names +
                              "( \\. " + names + ")?");
  EXPECT_EQ(
      findings_of(report),
      Lines{
          R"(drop x . *  <-  path ::= name tail  with  s ::= "drop" path  with  tail ::= "." "*")"});
}

TEST_F(Causes, AreNarrowedByAnInputThatPassesLater) {
  use("%%\ns: a; a: 'p' b | 'l' a 'e'; b: 'x' | 'k';");
  // `k` is right only inside a loop, which no context of `b` alone shows.
  const Report report = check("p x|l p [xk] e|l l p [xk] e e|l l l .*");
  ASSERT_FALSE(report.findings.empty());
  EXPECT_EQ(report.findings[0].input, "p k");
  EXPECT_TRUE(contains(report.findings[0].cause, R"(b ::= "k"  with  s ::= a)")) << to_text(report);
}

TEST_F(Causes, SayIfAPhraseFailsOnlyAlone) {
  use("%%\nv: 'n' | '[' v ']';");
  EXPECT_EQ(findings_of(check(R"(\[ n \]|\[ \[ n \] \]|\[ \[ \[ .*)")).at(0),
            R"(n  <-  nothing round it  with  v ::= "n")");
}

TEST_F(Causes, NameASpellingAndNotItsRule) {
  use("%token NUM\n%%\ne: NUM | e '+' NUM;");
  options.words = folder.write("words", "NUM 0x\nNUM 1\nNUM 2\n");
  const Report report = check(R"([12]( \+ [12])*)");
  EXPECT_EQ(findings_of(report), Lines{"0x  <-  NUM spelled '0x'"});
  EXPECT_EQ(report.rules_accepted, 2U);
  EXPECT_TRUE(contains(to_text(report), "never accepted, which --words can replace: NUM as 0x\n"));
}

TEST_F(Causes, NameThePartOfAnEbnfRule) {
  use(R"(e ::= "a" { ("+" | "-" | "*") "a" })", "g.ebnf");
  EXPECT_EQ(findings_of(check("a( [-+] a)*")),
            Lines{R"(a * a  <-  "*"  in  e ::= "a" { ( "+" | "-" | "*" ) "a" })"});
}

TEST_F(Causes, SayIfOnlyTheBlanksMatter) {
  use("%%\ns: 'a' | 'a' ':' 'a';");
  const Report report = check("a|a:a");
  ASSERT_EQ(report.findings.size(), 1U);
  EXPECT_TRUE(report.findings[0].cause.starts_with("only the blanks matter")) << to_text(report);
}

class Known : public SmallCase {
 protected:
  void record(const std::string& pattern) {
    options.known = folder.path() + "/known";
    options.update_known = true;
    EXPECT_TRUE(agrees(check(pattern)));
    options.update_known = false;
  }
};

TEST_F(Known, CoversOnlyItsConstruct) {
  use(macros_grammar);
  record(without_macros);
  EXPECT_EQ(read_file(options.known),
            "twinparse-known 2\nrejects-valid\tx [ @ x ]\tmacro ::= \"@\" ID\n");
  for (options.seed = 1; options.seed < 4; ++options.seed) {
    EXPECT_TRUE(agrees(check(without_macros)));
    EXPECT_EQ(findings_of(check(without_items)), Lines{"x [ x = x ]  <-  items ::= items item"});
  }
}

TEST_F(Known, DoesNotHideAFaultInTheSameInput) {
  use(macros_grammar);
  record(without_macros);
  const Report report = check(R"([a-z] \[ ([a-z] = [a-z] ){0,2}\])");
  ASSERT_EQ(report.findings.size(), 1U) << to_text(report);
  EXPECT_EQ(report.findings[0].input, "x [ x = x x = x x = x ]");
  EXPECT_EQ(report.known.size(), 1U);
}

TEST_F(Known, DoesNotCoverTheRuleRoundItsConstruct) {
  use("%token ID\n%%\ns: \"get\" ID tail | \"call\" name; name: ID | ID tail;"
      "tail: part | tail part; part: '.' '*' | '.' ID;");
  const std::string known = R"(get x( \. [x*])+|call x( \. x)*)";
  record(known);
  EXPECT_TRUE(agrees(check(known)));
  EXPECT_EQ(check(R"(get x( \. [x*])+|call x)").findings.at(0).input, "call x . x");
}

TEST_F(Known, DoesNotCoverItsCulpritInAnotherContext) {
  use("%%\ns: 'a' v | 'b' v | 'c' 'c' v; v: 'x' | 'y';");
  record("a x|b [xy]|c c [xy]");
  EXPECT_TRUE(agrees(check("a x|b [xy]|c c [xy]")));
  EXPECT_EQ(check("a x|b [xy]|c c x").findings.at(0).input, "c c y");
}

TEST_F(Known, CoversAnOddTextOnlyBesideItsNeighbour) {
  use("%token NUM\n%%\ns: NUM | s '+' NUM | s '/' NUM;");
  options.scanner = folder.write("g.l", "%%\n[0-9] return NUM;\n[ \\n] ;\n. return yytext[0];\n");
  options.lexical = true;
  options.count = 400;
  const auto refusing = [](std::string pattern) {
    return [pattern = std::move(pattern),
            sums = matching("[0-9]([+/][0-9])*")](std::string_view text) {
      const std::string tight = replace_all(replace_all(text, " ", ""), "\n", "");
      return contains(tight, pattern) ? Verdict::reject() : sums(tight);
    };
  };
  EXPECT_EQ(findings_of(run(options, refusing("/0"))),
            Lines{R"(1 / 0  <-  NUM written like '0' after "/")"});
  options.known = folder.write(
      "known", "twinparse-known 2\nrejects-valid\t1 / 0\tNUM written like '0' after \"/\"\n");
  EXPECT_TRUE(agrees(run(options, refusing("/0"))));
  EXPECT_EQ(findings_of(run(options, refusing("0"))), Lines{"0  <-  NUM written like '0'"});
}

TEST_F(Known, VersionOneIsWorkedOutAfreshAndMigrated) {
  use(macros_grammar);
  const std::string old =
      "twinparse-known 1\nrejects-valid\tx [ @ x ]\tdecl ::= ID \"[\" items \"]\"\n";
  options.known = folder.write("known", old);
  const Report same = check(without_macros);
  EXPECT_TRUE(agrees(same));
  EXPECT_EQ(same.known.at(0).cause, R"(macro ::= "@" ID)");
  const Report worse = check(without_items);
  EXPECT_EQ(worse.findings.at(0).input, "x [ x = x ]");
  EXPECT_EQ(worse.known.at(0).input, "x [ @ x ]");
  EXPECT_EQ(read_file(options.known), old);
  record(without_macros);
  EXPECT_EQ(read_file(options.known),
            "twinparse-known 2\nrejects-valid\tx [ @ x ]\tmacro ::= \"@\" ID\n");
}

TEST_F(Known, AShardKeepsOldLinesButNotTheirOldCauses) {
  use(macros_grammar);
  options.known = folder.write("known", "twinparse-known 1\ncrash\tx [ ]\titems ::= items item\n");
  options.shard = {1, 2};
  record(without_macros);
  EXPECT_EQ(lines_of(read_file(options.known)).back(), "crash\tx [ ]\tonly the input x [ ]");
}

TEST(DifferingParts, AreTheSmallestThatHoldTheDifference) {
  using Parts = std::array<std::string, 2>;
  using crosscheck::differing_parts;
  const std::string before = "(block " + repeated("(call f \")\" 1) ", 400);
  EXPECT_EQ(differing_parts(before + "(- (- 1 2) 3) (end))", before + "(- 1 (- 2 3)) (end))"),
            (Parts{"... (- (- 1 2) 3) ...", "... (- 1 (- 2 3)) ..."}));
  EXPECT_EQ(differing_parts("(+ 1 2)\n", "(- 1 2)\n"), (Parts{"(+ 1 2)", "(- 1 2)"}));
  const Parts flat =
      differing_parts(repeated("push 1\n", 99) + "add", repeated("push 1\n", 99) + "sub");
  EXPECT_TRUE(flat[0].starts_with("... ") && flat[0].ends_with("push 1 add")) << flat[0];
  EXPECT_EQ(differing_parts("a b", "a\tb"), (Parts{"'a b'", "'a\\tb'"}));
}

TEST_F(Causes, OfTwoLongOutputsShowWhereTheyDiffer) {
  use("%%\ns: 'a' | 'b';");
  const auto printing = [](std::string leaf) {
    return [leaf = std::move(leaf)](std::string_view text) {
      return Verdict::accept(repeated("(same) ", 99) + "(leaf " + (text == "b" ? leaf : "") + ")");
    };
  };
  const Report report = run(options, printing("1"), printing("2"));
  EXPECT_EQ(report.findings.at(0).cause, R"(s ::= "b")");
  EXPECT_EQ(report.findings.at(0).parser_says,
            (Lines{"accepts it and gives ... (leaf 1)", "accepts it and gives ... (leaf 2)"}));
}

}  // namespace
}  // namespace twinparse::testing
