// A parser that Bison and Flex build from a pair of files must agree with those files.

#include <gtest/gtest.h>

#include <algorithm>
#include <filesystem>

#include "harness/files.h"
#include "harness/program.h"
#include "twinparse/crosscheck/gtest.h"

namespace twinparse::testing {
namespace {

/// Builds the program `parser` in `folder`, from `stem`.y and `stem`.l.
Outcome build_pair(const std::string& stem, const TemporaryFolder& folder) {
  folder.write("whole.cpp", R"(#include <cstdio>
int yylex();
void yyerror(const char*) {}
#include "parser.c"
#include "scanner.c"
int main() { return yyparse(); }
)");
  // A scanner that is compiled as C++ has another name for input().
  return run_shell("cd " + shell_quoted(folder.path()) + " && bison -o parser.c " +
                   shell_quoted(stem + ".y") + " && flex -o scanner.c " +
                   shell_quoted(stem + ".l") + " && " + shell_quoted(CXX_COMPILER) +
                   " -w -Dinput=yyinput -I" + shell_quoted(project_file("tests/crosscheck/pairs")) +
                   " -o parser whole.cpp");
}

class BuiltPair : public ::testing::TestWithParam<const char*> {};

TEST_P(BuiltPair, GivesNoFindingWithEveryRuleAccepted) {
  const std::string name = GetParam();
  const std::string stem =
      project_file(name == "json" ? "docs/examples/json/json" : "tests/crosscheck/pairs/" + name);
  const TemporaryFolder folder;
  const Outcome built = build_pair(stem, folder);
  ASSERT_EQ(built.status, 0) << built.err;
  crosscheck::Options options{
      .grammar = stem + ".y", .scanner = stem + ".l", .count = 300, .lexical = true};
  if (std::filesystem::exists(stem + ".h")) options.keywords = {stem + ".h"};
  const crosscheck::Report report =
      run(options, crosscheck::Commands{.lines = {shell_quoted(folder.path() + "/parser")}});
  EXPECT_TRUE(agrees(report));
  EXPECT_EQ(report.rules_accepted, report.rules_total) << to_text(report);
  EXPECT_EQ(report.notes, std::vector<std::string>());
}

INSTANTIATE_TEST_SUITE_P(Slow, BuiltPair,
                         ::testing::Values("conditional-begin", "error-rule", "input-loop", "json",
                                           "keyword-table", "line-start", "modes", "name-suffix",
                                           "upper-case-class", "yyless"),
                         [](const auto& test) {
                           std::string name = test.param;
                           std::ranges::replace(name, '-', '_');
                           return name;
                         });

}  // namespace
}  // namespace twinparse::testing
