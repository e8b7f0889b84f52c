// What the program says to someone who does not know its commands yet.
#include <gtest/gtest.h>

#include "harness/program.h"

namespace twinparse::testing {
namespace {

TEST(Guidance, HelpIsACommand) {
  for (const std::string topic : {"", "parse", "grammar", "grammar check"}) {
    const Outcome outcome = run_shell("twinparse help " + topic);
    EXPECT_EQ(outcome.status, 0);
    EXPECT_TRUE(contains(outcome.out, "Usage: twinparse"));
    EXPECT_EQ(outcome.out, run_shell("twinparse " + topic + " --help").out);
  }
}

TEST(Guidance, ASlipGetsWhatWasMeant) {
  const std::vector<std::pair<std::string, std::string>> slips{
      {"prase", "did you mean 'parse'?"},
      {"--hlep", "did you mean '--help'?"},
      {"help prase", "did you mean 'parse'?"},
      {"gramar check", "did you mean 'grammar'?"},
      {"grammar chekc", "did you mean 'grammar check'?"},
      {"rewrite", "did you mean 'grammar rewrite'?"},
      {"grammar crosscheck", "did you mean 'crosscheck'?"},
      {"parse --fromat json", "did you mean '--format'?"},
      {"parse --lang=calc", "did you mean '--language'?"},
      {"grammar check --requier", "did you mean '--require'?"},
      {"parse -l calc 1+2", "write -e '1+2'"},
      {"run '1.5 * 2'", "write -e '1.5 * 2'"},
      {"check x.y", "'twinparse grammar check x.y'"},
  };
  for (const auto& [line, advice] : slips) {
    const Outcome outcome = run_shell("twinparse " + line);
    EXPECT_EQ(outcome.status, 2) << line;
    EXPECT_TRUE(contains(outcome.err, advice)) << outcome.err;
  }
}

TEST(Guidance, IsNotGivenAtRandom) {
  for (const std::string line : {"frobnicate", "parse --colour", "parse missing.calc"}) {
    const std::string message = run_shell("twinparse " + line).err;
    EXPECT_FALSE(contains(message, "did you mean") || contains(message, "-e ")) << message;
  }
}

TEST(Guidance, EachTextIsAnInputOfItsOwn) {
  const Outcome outcome = run_twinparse({"run", "-l", "calc", "-e", "1+", "-e", "2", "-e", "-3"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_EQ(outcome.out, "2\n-3\n");
  EXPECT_TRUE(outcome.err.starts_with("<text 1>:1:3: error"));
}

TEST(Guidance, TheReplKnowsHelpAndQuitUnlessTheyAreBound) {
  EXPECT_TRUE(contains(run_shell("twinparse repl -l calc", "help\n").out, "'quit'"));
  EXPECT_EQ(run_shell("twinparse repl -l calc", "1\n quit \n2\n").out, "1\n");
  EXPECT_EQ(run_shell("twinparse repl -l calc -D quit=5", "quit\nexit\n2\n").out, "5\n");
  EXPECT_EQ(run_shell("twinparse repl -l calc", "let quit = 4 in\nquit\n").out, "4\n");
}

TEST(Guidance, TheReplSaysHowToDefineAName) {
  for (const std::string definition : {"x = 3", "let x = 3"}) {
    const Outcome outcome = run_shell("twinparse repl -l calc", definition + "\n1 + 1\n");
    EXPECT_EQ(outcome.out, "2\n");
    EXPECT_TRUE(contains(outcome.err, "'let x = VALUE in EXPRESSION'")) << outcome.err;
  }
  EXPECT_EQ(run_shell("twinparse repl -l calc", "let x = 3\n* 2\nin x\n").out, "6\n");
}

}  // namespace
}  // namespace twinparse::testing
