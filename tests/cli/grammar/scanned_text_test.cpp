// grammar parse and grammar tokens with a scanner, a words file or token lines.
#include <gtest/gtest.h>

#include "harness/files.h"
#include "harness/program.h"

namespace twinparse::testing {
namespace {

constexpr std::string_view declarations_y = R"(%token NAME TYPE_NAME NUMBER TEXT
%left '+'
%%
file: %empty | file item ';' ;
item: NAME '=' value | TYPE_NAME NAME | '[' values ']' | error ;
values: value | values ',' value ;
value: atom | value '+' value ;
atom: NUMBER | TEXT ;
)";

constexpr std::string_view declarations_l = R"(%x QUOTED
%%
[ \t\r\n]+|#.*     ;
[a-z]+             return is_type(yytext) ? TYPE_NAME : NAME;
[0-9]+             return NUMBER;
\"                 BEGIN(QUOTED);
<QUOTED>[^"]+      keep(yytext);
<QUOTED>\"         { BEGIN(INITIAL); return TEXT; }
[][=;,+]           return yytext[0];
.                  exit(1);
)";

class ScannedText : public ::testing::Test {
 protected:
  ScannedText() {
    folder_.write("d.y", declarations_y);
    folder_.write("d.l", declarations_l);
  }

  /// Runs `line` in the folder. `parse` and `tokens` are the commands with the two files.
  Outcome run(const std::string& line, std::string_view input = {}) const {
    return run_shell("cd " + shell_quoted(folder_.path()) + R"(
      parse() { twinparse grammar parse d.y --scanner d.l "$@"; }
      tokens() { twinparse grammar tokens d.y --scanner d.l "$@"; }
      )" + line,
                     input);
  }

  void write(std::string_view name, std::string_view text) const { folder_.write(name, text); }

 private:
  TemporaryFolder folder_;
};

TEST_F(ScannedText, TokensHaveTheirPlaceAndEscapedText) {
  EXPECT_EQ(run("tokens", "# note\n [\"a\tb\n\\\", 12]").out,
            "2:2\t[\t[\n2:3\tTEXT\t\"a\\tb\\n\\\\\"\n3:3\t,\t,\n3:5\tNUMBER\t12\n3:7\t]\t]\n");
}

TEST_F(ScannedText, TheParserSettlesAChoiceAndTheTokenListSaysSo) {
  const Outcome parsed = run("parse --compact", "size n; n = 1;");
  EXPECT_EQ(parsed.out + parsed.err, "(file (item size n) ; (item n = 1) ;)\n");
  const Outcome listed = run("tokens", "size");
  EXPECT_EQ(listed.out, "1:1\tNAME\tsize\n");
  EXPECT_TRUE(contains(listed.err, "warning: d.l:4: ")) << listed.err;
}

TEST_F(ScannedText, AnErrorSaysIfReadingsWereDropped) {
  write("d.y", "%token NAME TYPE_NAME NUMBER TEXT\n%%\ns: %empty | NAME s '=' | TYPE_NAME s ';' ;");
  EXPECT_EQ(run("parse", "a b c d e f ;;;;;;").status, 0);
  EXPECT_FALSE(contains(run("parse", "a b c d e f ;;;;;").err, "may be false"));
  EXPECT_TRUE(contains(run("parse", "a b c d e f g ;;;;;;;").err, "the error may be false"));
}

TEST_F(ScannedText, AChoiceIsSettledHoweverLateItShows) {
  write("d.y", R"(%token NAME TYPE_NAME NUMBER TEXT
%%
file: %empty | file item ;
item: NAME rest '=' | TYPE_NAME rest ';' ;
rest: %empty | rest NUMBER | rest '[' item ']' ;)");
  std::string numbers;
  for (int i = 0; i < 3000; ++i) numbers += " 1";  // several blocks of tokens
  const Outcome parsed = run("parse --format json | grep -o '\"[A-Z_]*NAME\"' | xargs",
                             "a [b" + numbers + "=] [c" + numbers + ";]; d = e" + numbers + ";");
  EXPECT_EQ(parsed.out + parsed.err, "TYPE_NAME NAME TYPE_NAME NAME TYPE_NAME\n");
  EXPECT_TRUE(run("parse", "a" + numbers + "\n,").err.starts_with("<stdin>:2:1: error: "));
}

TEST_F(ScannedText, AnErrorHasItsPlaceAndTheExactExpectedSet) {
  const Outcome refused = run("parse", "[1];\n[1 2];");
  EXPECT_EQ(refused.status, 1);
  EXPECT_TRUE(refused.err.starts_with("<stdin>:2:4: error: expected ")) << refused.err;
  EXPECT_TRUE(contains(run("parse --format json", "[1 2];").out, R"("expected":["+",",","]"])"));

  const Outcome failed = run("parse", "[1 ? 2];");
  EXPECT_EQ(failed.status, 1);
  EXPECT_TRUE(failed.err.starts_with("<stdin>:1:4: error: ")) << failed.err;
}

TEST_F(ScannedText, CompactFlattensListsButNotOperators) {
  EXPECT_EQ(run("parse --compact", "[1, 2, 3 + 4 + 5];").out,
            "(file (item [ (values 1 , 2 , (value (value 3 + 4) + 5)) ]) ;)\n");
}

TEST_F(ScannedText, EveryAnswerWorksOnScannedTokens) {
  const std::string text = "[1 + 2 + 3]; # sum";
  EXPECT_EQ(run("parse --count", text).out, "1\n");
  EXPECT_EQ(run("parse --count --ignore-precedence", text).out, "2\n");
  EXPECT_EQ(run("parse --all", text).out, run("parse", text).out);
  EXPECT_TRUE(run("parse --trace", text).out.ends_with("accept\n"));
  EXPECT_EQ(run("parse --format source | parse", text).out, run("parse", text).out);
}

TEST_F(ScannedText, AnEbnfGrammarTakesAScannerToo) {
  write("d.ebnf", "list ::= \"[\" NUMBER { \",\" ( NUMBER | TEXT ) } \"]\"");
  EXPECT_EQ(run("twinparse grammar parse d.ebnf --scanner d.l", "[1, # one\n2]").out,
            "(list [ 1 , 2 ])\n");
}

TEST_F(ScannedText, SeveralFilesEndWithACountAndTheUnusedRules) {
  write("a.txt", "[1, 2];");
  write("b.txt", "x = 1 + 2;");
  write("c.txt", "x = \"only in a refused file\"");
  const Outcome outcome = run("parse --format summary --coverage a.txt b.txt c.txt missing.txt");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_TRUE(outcome.err.ends_with("4 files: 2 accepted, 1 rejected, 1 not read\n"));
  EXPECT_TRUE(
      outcome.out.ends_with("9 of 11 rules used; never used:\n"
                            "  item ::= TYPE_NAME NAME  (line 5)\n"
                            "  atom ::= TEXT  (line 8)\n"))
      << outcome.out;
}

TEST_F(ScannedText, TokenLinesGiveTheSameTreeAndPlaces) {
  const std::string through_lines = "tokens | twinparse grammar parse d.y --tokens";
  const std::string text = "[1,\n  \"a\tb\\\n\"];";
  EXPECT_EQ(run(through_lines, text).out, run("parse", text).out);
  EXPECT_TRUE(contains(run(through_lines, "[1,\n  ,").err, "<stdin>:2:3: error: "));

  const Outcome unknown =
      run("twinparse grammar parse d.y --tokens", "1:1\t[\t[\n1:2\tREAL\t1.0\n");
  EXPECT_EQ(unknown.status, 2);
  EXPECT_TRUE(contains(unknown.err, "2:5: error: the grammar has no terminal 'REAL'"));
}

TEST_F(ScannedText, AWordsFileAddsSpellingsWithAndWithoutAScanner) {
  write("d.words", "NUMBER seven\n");
  EXPECT_EQ(run("parse --words d.words --compact", "[seven];").out, "(file (item [ seven ]) ;)\n");
  EXPECT_EQ(run("twinparse grammar parse d.y --words d.words --compact", "[seven];").out,
            "(file (item [ seven ]) ;)\n");
}

}  // namespace
}  // namespace twinparse::testing
