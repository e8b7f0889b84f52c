// Files that Flex refuses, and scanners that would never end.
#include <gtest/gtest.h>

#include "harness/files.h"
#include "harness/grammars.h"
#include "harness/program.h"
#include "twinparse/syntax/stated_limits.h"
#include "workbench/scanning/scanners.h"

namespace twinparse::workbench::testing {
namespace {

using twinparse::testing::contains;
using twinparse::testing::repeated;

TEST(FlexFiles, ThatFlexRefusesGetAnErrorWithItsPlace) {
  for (const auto& [text, start] : std::vector<std::pair<std::string, std::string>>{
           {"a b\n", "x.l:1:1: error: no '%%'"},
           {"%token A\n%%\n", "x.l:1:1: error: Flex has no such directive"},
           {"%{\nint a;\n%%\n", "x.l:1:1: error: no '%}'"},
           {"%%\na ;\n{B} ;", "x.l:3:1: error: {B} is not defined"},
           {"%%\n<S>a ;", "x.l:2:2: error: the start condition S is not declared"},
           {"%%\n[a ;", "x.l:2:1: error: expected ']'"},
           {"%%\n[z-a] ;", "x.l:2:1: error: a range"},
           {"%%\n[[:number:]] ;", "x.l:2:1: error: there is no class"},
           {"%%\n(a|) ;", "x.l:2:1: error: unexpected ')'"},
           {"%%\na/b/c ;", "x.l:2:1: error: trailing context is used twice"},
           {"%%\na{3,2} ;", "x.l:2:1: error: Flex refuses these bounds"},
           {"%%\na { return A;\n", "x.l:2:3: error: a '{' of this action is never closed"}}) {
    const std::string& file = text;
    const std::string message = load_error([&] { scanner_of(file); });
    EXPECT_TRUE(message.starts_with(start)) << message;
  }
}

void expect_limit(const std::string& flex_file, const std::string& input, const std::string& part) {
  try {
    scanned(*scanner_of(flex_file), input);
    ADD_FAILURE() << "no limit for " << flex_file.substr(0, 200);
  } catch (const LimitExceeded& error) {
    const std::string message = error.what();
    EXPECT_TRUE(message.starts_with("x.l:") && contains(message, "limit") &&
                contains(message, part))
        << message;
  }
}

TEST(ScannerLimits, StopPatternsAndCodeThatNestTooDeep) {
  expect_limit("A {A}\n%%\n{A} ;", "", "use itself");
  expect_limit("%%\n" + repeated("(", 1000) + "a" + repeated(")", 1000) + " ;", "", "levels");
  expect_limit("%%\na " + repeated("if (x) ", 10'000) + ";", "", "levels");
}

TEST(ScannerLimits, SlowStopWhatExplodes) {
  expect_limit("%%\nx ;\n[ab]*a[ab]{30} ;", "", "x.l:3:1");
  expect_limit("%%\n((a{999}){999}){999} ;", "", "parts");
  std::string macros = "%{\n#define M0 x\n";
  std::string functions = "%{\nvoid f0() { yymore(); }\n";
  for (int i = 0; i < 40; ++i) {
    const std::string next = std::to_string(i + 1);
    macros += "#define M" + next + repeated(" M" + std::to_string(i), 2) + '\n';
    functions += "void f" + next + "() {" + repeated(" f" + std::to_string(i) + "();", 2) + " }\n";
  }
  expect_limit(macros + "%}\n%%\na M40;", "", "macros");
  expect_limit(functions + "%}\n%%\na f40();", "", "inlined");
}

TEST(ScannerLimits, SlowStopWhatNeverEnds) {
  expect_limit("%%\na { for (;;) {} }", "a", "loop for ever");
  expect_limit("%%\na { int n = 0; while (n >= 0) n = (n + 1) % 7; return A; }", "a",
               "loop for ever");
  expect_limit("%%\na { while (input() != EOF) {} }", "ab", "input() gives 0");
  expect_limit("%%\na yyless(0);", "a", "no progress");
  expect_limit("%%\na { unput('a'); unput('a'); return A; }", "a", "no progress");
  expect_limit("%%\nb*/a ;", "a", "no progress");
  expect_limit("%%\n<<EOF>> ;", "", "no progress");
}

// Flex reads a million million bytes for each of these.
TEST(Tokenizers, SlowTakeLinearTime) {
  const std::string input = repeated("a", 1'000'000) + "c";
  for (const char* rules : {"a*b return B;\na ;", "a/a*c ;", "a+ yyless(1);"}) {
    EXPECT_EQ(scanned(*scanner_of(std::string("%%\n") + rules + "\nc return C;"), input).tokens,
              "C")
        << rules;
  }
}

}  // namespace
}  // namespace twinparse::workbench::testing
