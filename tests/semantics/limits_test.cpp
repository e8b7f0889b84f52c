#include <gtest/gtest.h>

#include "harness/files.h"
#include "harness/program.h"

namespace twinparse::testing {
namespace {

constexpr std::size_t million = 1'000'000;

/// Runs a command on a file with 3 GiB of address space, and the usual 8 MiB of stack.
Outcome capped(const std::string& command, const std::string& name, const std::string& text) {
  const TemporaryFolder folder;
  return run_shell(memory_cap() + "ulimit -s 8192; twinparse " + command + " " +
                   shell_quoted(folder.write(name, text)));
}

void expect_result(const std::string& name, const std::string& text, const std::string& expected,
                   const std::string& command = "run") {
  const Outcome outcome = capped(command, name, text);
  EXPECT_EQ(outcome.status, 0) << name << ": " << outcome.err;
  EXPECT_TRUE(outcome.out == expected + "\n") << name << ": " << outcome.out.substr(0, 100);
}

void expect_limit(const std::string& name, const std::string& text, const std::string& limit,
                  const std::string& command = "run") {
  const Outcome outcome = capped(command, name, text);
  EXPECT_EQ(outcome.status, 3) << name << ": " << outcome.err;
  EXPECT_TRUE(contains(outcome.err, "limit of " + limit)) << name << ": " << outcome.err;
}

std::string nested(std::string_view open, const std::string& core, std::string_view close,
                   std::size_t depth) {
  return repeated(open, depth) + core + repeated(close, depth);
}

/// Counts up to `n` in d, where `step` holds the call for the next number.
std::string counting(std::size_t n, const std::string& step) {
  return "(FN f => f f 0) (FN f => FN n => IF n = " + std::to_string(n) + " THEN n ELSE " + step +
         ")";
}

void expect_deep_programs_to_run(std::size_t depth, const std::string& engine) {
  const std::string run = "run --engine " + engine;
  const std::string count = std::to_string(depth);
  expect_result("sum.calc", nested("1+(", "0", ")", depth), count, run);
  expect_result("let.calc", "let x=0 in " + repeated("let x=x+1 in ", depth) + "x", count, run);
  expect_result("if.fl", nested("if true then ", "1", " else 2", depth), "1 : int", run);
  expect_result("fn.fl", repeated("fn x:int=>", depth) + "x", repeated("int -> ", depth) + "int",
                "check --engine " + engine);
  expect_result("scopes.dl", "(FN a=>" + nested("(FN x=>a+", "0", ")0", depth) + ")1", count, run);
  expect_result("blocks.pas",
                "program p;" + nested("if 1<2 then begin ", "write(1)", " end", depth) + ".", "1",
                run);
  expect_result("conditions.pas",
                "program p; write(" + nested("true and(", "1<2", ")", depth) + ").", "TRUE", run);
  expect_result("sum.pas", "program p; write(" + nested("-1+(", "0", ")", depth) + ").",
                "-" + count, run);
}

TEST(LargeRuns, AMillionLevelsWithBison) { expect_deep_programs_to_run(million, "bison"); }

TEST(RunLimits, TwoThousandLevelsWithTheReferenceParser) {
  expect_deep_programs_to_run(2'000, "reference");
}

TEST(LargeRuns, FlatChainsOfAMillion) {
  expect_result("sum.arith", "0" + repeated("+1", million), "1000000");
  expect_result("arguments.calc", "max(2" + repeated(",1", million) + ")", "2");
  expect_result("statements.pas",
                "program p; begin x:=0;" + repeated("x:=x+1;", million) + "write(x) end.",
                "1000000");
}

TEST(RunLimits, SlowTheSizeOfANumber) {
  EXPECT_EQ(capped("run", "printed.calc", "2^1000000").out.size(), 301'030U + 1);
  expect_result("largest.calc", "2^99999999 > 0", "1");
  for (const char* text :
       {"2^100000000", "9^9^9", "2^10^400", "2^99999999 * 2", "let x = 2^99999999 in x + x"}) {
    expect_limit("large.calc", text, "100,000,000 bits");
  }
  expect_limit("literal.arith", repeated("9", 31 * million), "100,000,000 bits");
}

TEST(LargeRuns, TheValuesHeldAtOnce) {
  const auto holding = [](std::size_t count) {
    return "let x = 2^99999998 in " + repeated("let x = x + 1 in ", count) + "x > 0";
  };
  expect_result("some.calc", holding(10), "1");
  expect_limit("many.calc", holding(45), "512 MiB");
}

TEST(LargeRuns, TheDepthOfRecursion) {
  expect_result("deep.dl", counting(million, "1 + f f (n + 1)"), "2000000");
  expect_limit("endless.dl", "(FN f => f f) (FN f => 1 + f f)", "3,000,000 calls");
  expect_limit("waiting.dl", "(FN f => f f) (FN f => f f" + repeated(" + 1", 1000) + ")",
               "10,000,000 waiting operations");
}

TEST(LargeRuns, TailCallsDoNotCountAsDepth) {
  expect_result("loop.dl", counting(3'100'000, "f f (n + 1)"), "3100000");
}

TEST(RunLimits, SlowALongChainOfClosuresIsFreed) {
  expect_result("chain.dl",
                "(FN f => f f 0 0) (FN f => FN n => FN k => "
                "IF n = 200000 THEN k ELSE f f (n + 1) (FN x => k))",
                "FN");
}

TEST(LargeRuns, WhatAnEndlessLoopLeavesBehind) {
  expect_limit("assigns.pas", "program p; while true do x := 1.", "50,000,000 assignments",
               "run --environment");
  const std::string writes = "program p; while true do write('" + repeated("x", 999) + "').";
  const Outcome outcome = capped("run --format json", "writes.pas", writes);
  EXPECT_EQ(outcome.status, 3);
  EXPECT_TRUE(contains(outcome.out, R"("limit":true)"));
}

}  // namespace
}  // namespace twinparse::testing
