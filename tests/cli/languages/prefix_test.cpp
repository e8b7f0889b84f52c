#include <gtest/gtest.h>

#include "harness/files.h"
#include "harness/program.h"

namespace twinparse::testing {
namespace {

TEST(Prefix, PrintsTheTreeAndThenTheRest) {
  for (const std::string engine : {"bison", "reference"}) {
    const std::string parse = "twinparse parse --prefix --engine " + engine;
    EXPECT_EQ(run_shell(parse + " -l ty -e 'int->bool)'").out, "(-> int bool)\n)\n");
    EXPECT_EQ(run_shell(parse + " -l ty -e int").out, "int\n\n");
    EXPECT_EQ(run_shell(parse + " -l calc -e '1+2*(3+4 $'").out, "(+ 1 2)\n* ( 3 + 4 $\n");
    EXPECT_EQ(run_shell(parse + " -l calc -e 'f(1) * let x = 2'").out, "(call f 1)\n* let x = 2\n");
  }
}

TEST(Prefix, AddsTheRestToJson) {
  EXPECT_EQ(run_shell("twinparse parse --prefix -l calc -e '1 2)' --format json").out,
            R"x({"ok":true,"tree":{"kind":"integer","span":[0,1],"text":"1"},"rest":["2",")"]})x"
            "\n");
}

TEST(Prefix, GivesTheUsualErrorIfThereIsNone) {
  const Outcome outcome = run_shell("twinparse parse --prefix -l calc -e '(1 +'");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_EQ(outcome.err, run_shell("twinparse parse -l calc -e '(1 +'").err);
}

TEST(Prefix, AllIsTheListOfSuccesses) {
  EXPECT_EQ(run_shell("twinparse parse --engine combinator --all -l calc -e '1+2*3'").out,
            "(+ 1 (* 2 3))\n\n(+ 1 2)\n* 3\n1\n+ 2 * 3\n");
  EXPECT_EQ(run_shell("twinparse parse --engine combinator --all -l prelin -e '1 0 7'").out,
            "(T (T))\n7\n");
}

TEST(Prefix, PassesOverBlocksThatAreNeverClosed) {
  const std::string filler = repeated(std::string(1000, ' ') + ";", 1000);
  EXPECT_EQ(
      run_twinparse({"parse", "--prefix", "-l", "pascal"}, "program p; begin" + filler).status, 1);
  for (const std::string opener : {"do", "repeat", "if a then", "for k in t do", "function f()"}) {
    const Outcome outcome =
        run_twinparse({"parse", "--prefix", "-l", "lua"}, "do end " + opener + filler);
    EXPECT_EQ(lines_of(outcome.out).at(0), "(block (do (block)))") << opener;
  }
}

TEST(Prefix, SlowSearchEndsAtItsLimit) {
  const std::string text = repeated(std::string(1000, ' ') + "-", 1000);
  const Outcome outcome = run_twinparse({"parse", "--prefix", "-l", "calc"}, text);
  EXPECT_EQ(outcome.status, 3);
  EXPECT_TRUE(contains(outcome.err, "limit of 256 MiB"));
}

}  // namespace
}  // namespace twinparse::testing
