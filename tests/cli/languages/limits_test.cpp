// The tests of the suite Large need the optimised build, and run under a cap on address space.
#include <gtest/gtest.h>

#include "harness/files.h"
#include "harness/program.h"

namespace twinparse::testing {
namespace {

constexpr std::size_t million = 1'000'000;

Outcome run_capped(const std::string& line, std::string_view input = {}) {
  return run_shell("ulimit -v 3145728\n" + line, input);
}

std::string nested(std::string_view open, std::string_view core, std::string_view close,
                   std::size_t levels) {
  return repeated(open, levels) + std::string(core) + repeated(close, levels);
}

void expect_limit(const Outcome& outcome, std::string_view name) {
  EXPECT_EQ(outcome.status, 3);
  EXPECT_TRUE(contains(outcome.err, "limit") && contains(outcome.err, name)) << outcome.err;
}

struct Nesting {
  std::string language, before, open, core, close, after;

  std::string text(std::size_t levels) const {
    return before + nested(open, core, close, levels) + after;
  }
};

std::vector<Nesting> nestings() {
  return {
      {"calc", "", "-(", "1", ")"},
      {"calc", "", "f(1+", "1", ")"},
      {"calc", "", "let x=1 in ", "x"},
      {"pascal", "program p;", "if a then begin ", "", " end", "."},
      {"pascal", "program p; x:=", "1-(", "1", ")", "."},
      {"f", "", "f(fn x:int=>", "x", ")"},
      {"d", "", "IF a THEN b ELSE ", "c"},
      {"ty", "", "(", "int", "->int)"},
      {"seq", "", "1", "0"},
      {"ab", "", "1B", "1"},
      {"lua", "return ", "-f{", "1", "}"},
      {"lua", "", "if a then ", "", " end"},
  };
}

TEST(Limits, EveryEngineTakesTwoThousandLevelsOnASmallStack) {
  std::vector<Nesting> all = nestings();
  all.push_back({"prelin", "", "1 ", "0"});
  for (const Nesting& nesting : all) {
    const Outcome outcome =
        run_shell("ulimit -s 2048; twinparse compare -l " + nesting.language, nesting.text(2000));
    EXPECT_EQ(outcome.status, 0) << nesting.open << outcome.err;
    EXPECT_TRUE(contains(outcome.out, " nodes")) << outcome.out;
  }
}

TEST(Limits, TheReferenceParserStopsAtItsStatedDepth) {
  const std::vector<std::string> parse{"parse",     "-l",       "seq",    "--engine",
                                       "reference", "--format", "summary"};
  EXPECT_EQ(run_twinparse(parse, nested("1", "0", "", 49'999)).out, "50000 nodes\n");
  expect_limit(run_twinparse(parse, nested("1", "0", "", 50'000)), "50000 calls");
  expect_limit(run_twinparse({"compare", "-l", "seq"}, nested("1", "0", "", 50'000)),
               "50000 calls");
}

TEST(Large, BisonTakesAMillionLevels) {
  for (const Nesting& nesting : nestings()) {
    const Outcome outcome =
        run_capped("twinparse parse --format source -l " + nesting.language + " >/dev/null",
                   nesting.text(million));
    EXPECT_EQ(outcome.status, 0) << nesting.open << outcome.err;
  }
  for (const std::string format : {"sexp", "json", "dot", "tree"}) {
    const Outcome outcome = run_capped("twinparse parse -l calc --format " + format + " | wc -c",
                                       nested("-(", "1", ")", million));
    EXPECT_EQ(outcome.err, "");
    EXPECT_GT(std::stoul(outcome.out), 5 * million) << format;
    EXPECT_LT(std::stoul(outcome.out), 400 * million) << format;
  }
}

TEST(Large, BisonStopsAtTenMillionStackEntries) {
  const std::string parse = "twinparse parse -l calc --format ";
  EXPECT_EQ(run_capped(parse + "sexp", nested("(", "1", ")", 10 * million - 2)).out, "1\n");
  const std::string too_deep = nested("(", "1", ")", 10 * million);
  expect_limit(run_capped(parse + "sexp", too_deep), "10000000 stack entries");
  EXPECT_TRUE(contains(run_capped(parse + "json", too_deep).out, R"("limit":true)"));
}

TEST(Large, ChainsOfAMillionTermsAgree) {
  const std::string compare = "twinparse compare -l pascal";
  for (const std::string& statement :
       {"x := 1" + repeated("+1", million), "write(1" + repeated(",1,1", million) + ")",
        "begin " + repeated("x := 1;", million) + "end"}) {
    const Outcome outcome = run_capped(compare, "program p; " + statement + ".");
    EXPECT_TRUE(contains(outcome.out, "agree on 200000") ||
                contains(outcome.out, "agree on 300000"))
        << outcome.out << outcome.err;
  }
}

TEST(Large, OneTokenMayHaveAHundredMegabytes) {
  const std::vector<Nesting> tokens{{"pascal", "program p; {", "x", "", "", "}."},
                                    {"pascal", "program p; (*", "*", "", "", "*)."},
                                    {"pascal", "program p; write('", "x", "", "", "')."},
                                    {"calc", "", "7"}};
  for (const Nesting& token : tokens) {
    const Outcome outcome = run_capped(
        "(printf %s " + shell_quoted(token.before) + "; head -c 100000000 /dev/zero | tr '\\0' " +
        shell_quoted(token.open) + "; printf %s " + shell_quoted(token.after) +
        ") | twinparse compare -l " + token.language);
    EXPECT_TRUE(contains(outcome.out, " nodes")) << token.before << outcome.out << outcome.err;
  }
}

TEST(Large, ACommentFullOfNulsIsRefused) {
  const Outcome outcome = run_capped(
      "(printf 'program p; {'; head -c 5000000 /dev/zero) | twinparse compare -l pascal");
  EXPECT_TRUE(contains(outcome.out, "agree on the error: unexpected character NUL")) << outcome.out;
}

TEST(Large, TooMuchTextIsRefused) {
  const TemporaryFolder folder;
  const std::string file = shell_quoted(folder.write("huge.calc", ""));
  expect_limit(run_capped("truncate -s 1537M " + file + "; twinparse parse " + file), "1.5 GiB");
  expect_limit(run_capped("yes 1+ | twinparse parse -l calc"), "1.5 GiB");
}

TEST(Large, RunningOutOfMemoryIsALimit) {
  const Outcome outcome =
      run_shell("ulimit -v 100000; twinparse parse -l calc", "1" + repeated("+1", 10 * million));
  expect_limit(outcome, "memory");
}

}  // namespace
}  // namespace twinparse::testing
