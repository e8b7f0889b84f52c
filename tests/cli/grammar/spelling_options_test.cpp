#include <gtest/gtest.h>

#include "harness/files.h"
#include "harness/program.h"

namespace twinparse::testing {
namespace {

class SpellingOptions : public ::testing::Test {
 protected:
  SpellingOptions() {
    folder_.write("g.ebnf", "e ::= e PLUS e | NUM | IF NUM | ODD\n");
    folder_.write("h.ebnf", "e ::= e PLUS e | NUM | IF NUM | ODD | MORE\n");
    folder_.write("g.l",
                  "%x OVER\n%%\n[0-9] return NUM;\n^\"&\" return PLUS;\n[a-z]+ return "
                  "look(yytext);\n[ \\n] ;\n"
                  "\"!\" { BEGIN(OVER); return STOP; }\n");
    folder_.write("k.h", "int look(const char* s) { return strcmp(s, \"si\") ? YYUNDEF : IF; }\n");
    folder_.write("stop.ebnf", "e ::= NUM | STOP NUM\n");
    folder_.write("w", "MORE plus\n");
  }

  Outcome run(const std::string& arguments) const {
    return run_shell("cd " + shell_quoted(folder_.path()) + " && twinparse " + arguments +
                     " --scanner g.l --keywords k.h");
  }

 private:
  TemporaryFolder folder_;
};

TEST_F(SpellingOptions, SentencesAreTextsThatTheScannerReads) {
  const Outcome outcome = run("grammar sentences g.ebnf --max-length 3");
  EXPECT_EQ(outcome.out, "1\nsi 1\n1\\n& 1\n");
  EXPECT_TRUE(contains(outcome.err, "(--words can give one): ODD")) << outcome.err;
}

TEST_F(SpellingOptions, ASentenceWithNoTextIsCounted) {
  const Outcome outcome = run("grammar sentences stop.ebnf");
  EXPECT_EQ(outcome.out, "1\n");
  EXPECT_TRUE(contains(outcome.err, "such as 'STOP NUM'")) << outcome.err;
}

TEST_F(SpellingOptions, SearchesSpellWhatTheyFind) {
  const std::string found = run("grammar ambiguity g.ebnf --format json").out;
  EXPECT_TRUE(contains(found, R"("text":"1\n& 1\n& 1")")) << found;
  EXPECT_EQ(run("grammar equivalent g.ebnf h.ebnf --words w").out,
            "only h.ebnf has: MORE\nas text: plus\n");
  const Outcome unspelled = run("grammar equivalent g.ebnf h.ebnf");
  EXPECT_EQ(unspelled.status, 1);
  EXPECT_TRUE(contains(unspelled.err, "MORE has no spelling")) << unspelled.err;
}

TEST_F(SpellingOptions, WordsAreWrittenWithoutACommand) {
  const Outcome outcome = run("crosscheck g.ebnf --write-words /dev/stdout");
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_TRUE(contains(outcome.out, "\nIF si\n# left out: ODD\n")) << outcome.out;
  EXPECT_EQ(run("crosscheck g.ebnf").status, 2);
  EXPECT_EQ(run("crosscheck g.ebnf --write-words g.l").status, 2);
}

}  // namespace
}  // namespace twinparse::testing
