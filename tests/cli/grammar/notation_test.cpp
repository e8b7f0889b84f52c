// --notation, and grammars of characters, in each command.
#include <gtest/gtest.h>

#include "harness/files.h"
#include "harness/program.h"

namespace twinparse::testing {
namespace {

class NotationCommands : public ::testing::Test {
 protected:
  Outcome run(const std::string& arguments) const {
    return run_shell("cd " + shell_quoted(folder_.path()) + " && twinparse " + arguments);
  }

  TemporaryFolder folder_;
  std::string star_ = folder_.write("star.txt", "s -> a b*\n");
  std::string pair_ = folder_.write("pair.abnf", "pair = 1*3%x61-63 \"=\" [%x30-32]\n");
};

TEST_F(NotationCommands, EachWarnsOfTwoReadingsUntilOneIsChosenSlow) {
  for (const std::string command :
       {"grammar check star.txt", "grammar sentences star.txt", "grammar parse star.txt -e a",
        "grammar ambiguity star.txt", "grammar equivalent star.txt star.txt",
        "grammar diagram star.txt", "grammar rewrite star.txt",
        "grammar tables star.txt --kind ll1", "grammar tokens star.txt -e a",
        "crosscheck star.txt --count 3 --command 'grep -q a'"}) {
    EXPECT_TRUE(contains(run(command).err, "star.txt:1:9: warning: '*' is read as a terminal"))
        << command;
    const Outcome chosen = run(command + " --notation ebnf");
    EXPECT_FALSE(contains(chosen.err, "warning")) << command;
    EXPECT_LT(chosen.status, 2) << command;
  }
  EXPECT_EQ(run("grammar check star.txt --notation antlr").status, 2);
}

TEST_F(NotationCommands, EquivalentLeavesAFileTheNotationOfItsExtension) {
  folder_.write("star.y", "%%\ns: 'a' | s 'b';\n");
  EXPECT_EQ(run("grammar equivalent star.y star.txt --notation ebnf").status, 0);
  EXPECT_EQ(run("grammar equivalent star.y star.txt --notation blackboard").status, 1);
}

TEST_F(NotationCommands, NeitherAddNorSkipBlanks) {
  EXPECT_EQ(run("grammar sentences pair.abnf --max-length 3").out, "a=\naa=\na=0\n");
  EXPECT_EQ(run("grammar sentences pair.abnf --max-length 2 --names").out, "[abc] =\n");
  EXPECT_EQ(run("grammar parse pair.abnf -e cb=2 --format source").out, "cb=2\n");
  const Outcome blank = run("grammar parse pair.abnf -e 'a =2'");
  EXPECT_EQ(blank.status, 1);
  EXPECT_TRUE(contains(blank.err, "white space is not skipped")) << blank.err;
  EXPECT_TRUE(contains(run("grammar diagram pair.abnf").out, "pair ::= 1*3%x61-63"));
}

TEST_F(NotationCommands, WriteNoTwinThatWouldSkipBlanks) {
  const Outcome outcome = run("grammar twin pair.abnf -o twin");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_TRUE(contains(outcome.err, "a twin reads tokens")) << outcome.err;
}

TEST_F(NotationCommands, CrosscheckFindsSlipsInCharactersSlow) {
  const auto check = [&](const std::string& pattern) {
    return run("crosscheck pair.abnf --count 300 --command \"grep -Eqx '" + pattern + "'\"");
  };
  EXPECT_EQ(check("[abc]{1,3}=[012]?").status, 0);
  for (const char* slip : {"[ab]{1,3}=[012]?", "[abc]{1,2}=[012]?", "[abc]{1,3} ?=[012]?"}) {
    EXPECT_EQ(check(slip).status, 1) << slip;
  }
  EXPECT_TRUE(contains(check("[abc]{1,3}\x01?=[012]?").out, R"(printf '%b\n' 'a\0001=')"));
}

}  // namespace
}  // namespace twinparse::testing
