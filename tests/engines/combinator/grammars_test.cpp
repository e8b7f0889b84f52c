#include <gtest/gtest.h>

#include "harness/files.h"
#include "harness/program.h"
#include "twinparse/languages/compare.h"
#include "twinparse/support/utf8.h"

// The shared cases, and the exhaustive and random comparisons, run on every engine elsewhere. These
// are the inputs on which backtracking could go wrong.
namespace twinparse {
namespace {

using testing::contains;
using testing::repeated;

struct Case {
  std::string_view language;
  std::string text;
};

std::string nested(std::string_view open, std::size_t depth, std::string_view close = "") {
  return repeated(open, depth) + "1" + repeated(close, depth);
}

void expect_agreement(const Case& input, bool is_sentence) {
  SCOPED_TRACE(utf8::excerpt(input.text));
  Comparer comparer(contenders_of(language_named(input.language)));
  ASSERT_EQ(comparer.contenders().back().name, "combinator");
  EXPECT_TRUE(comparer.compare(Source::from_bytes(input.text)).agrees());
  EXPECT_EQ(comparer.result().ok(), is_sentence);
}

std::vector<std::string> trace_of(const Case& input) {
  std::vector<std::string> lines;
  ParseResult result;
  language_named(input.language)
      .make_parser(Engine::combinator)
      ->trace(Source::from_bytes(input.text), result,
              [&](std::string_view line) { lines.emplace_back(line); });
  return lines;
}

TEST(CombinatorGrammars, LetBodyTakesEveryOperatorAfterIt) {
  for (const char* text : {"let x=1 in a^b*c+d<e", "2*-let x=1 in a+b", "1<let x=1 in 2<3",
                           "2^let x=1 in let y=2 in a<b", "(let x=1 in a<b)<c",
                           "f(let x=1 in a, let y=let z=2 in z in y)+1"}) {
    expect_agreement({"calc", text}, true);
  }
  for (const char* text : {"let x=1 in a<b<c", "let x=1 in a<b)", "(1+-let x=1 in a<b 2",
                           "f(2^let x=1 in a<b<c)", "let x=let y=1 in a<b<c in x"}) {
    expect_agreement({"calc", text}, false);
  }
}

TEST(CombinatorGrammars, PrelinCountsOfAnySize) {
  expect_agreement({"prelin", "002 0 00"}, true);
  expect_agreement({"prelin", "18446744073709551617 0"}, false);
  expect_agreement({"prelin", "4294967296"}, false);
}

TEST(CombinatorGrammars, SlowFailingInputTakesLinearlyManySteps) {
  for (const char* open : {"(", "f(1,", "1+(", "let x=1 in 1+", "let x=", "2^", "-1*(1<"}) {
    const auto steps = [&](std::size_t depth) {
      return trace_of({"calc", repeated(open, depth) + "1 ?"}).size();
    };
    EXPECT_EQ(steps(200) - steps(100), 10 * (steps(20) - steps(10))) << open;
    expect_agreement({"calc", repeated(open, 200) + "1 ?"}, false);
  }
}

TEST(CombinatorGrammars, ParseTwoThousandLevels) {
  expect_agreement({"calc", nested("(", 2000, ")")}, true);
  expect_agreement({"calc", nested("1<1+1*-2^f(1,", 2000, ")")}, true);
  expect_agreement({"calc", nested("let x=1 in ", 2000)}, true);
  expect_agreement({"prelin", repeated("1 ", 2000) + "0"}, true);
}

TEST(CombinatorGrammars, StopAtTheirStatedDepth) {
  expect_agreement({"prelin", repeated("1 ", max_combinator_rules - 1) + "0"}, true);
  for (const Case& input : {Case{"prelin", repeated("1 ", max_combinator_rules) + "0"},
                            Case{"calc", nested("1+f(1,", 5000, ")")},
                            Case{"calc", nested("2^", max_combinator_rules)}}) {
    const ParseResult result =
        parse(language_named(input.language), Source::from_bytes(input.text), Engine::combinator);
    ASSERT_TRUE(result.errors.has_limit());
    EXPECT_TRUE(contains(result.errors.front().message, "limit of 20000 rules"));
    EXPECT_TRUE(result.tree.empty());
  }
}

TEST(CombinatorGrammars, SlowParseChainsOfAHundredThousand) {
  expect_agreement({"calc", nested("1+", 100'000)}, true);
  expect_agreement({"calc", "f(" + nested("1,", 100'000)}, false);
  expect_agreement({"prelin", "100000" + repeated(" 0", 100'000)}, true);
}

TEST(CombinatorGrammars, TraceShowsWhatWasTried) {
  const std::vector<std::string> lines = trace_of({"calc", "x"});
  std::vector<std::string> steps;
  for (const std::string& line : lines)
    steps.push_back(line.substr(line.find_first_not_of(' ', 26)));
  const std::vector<std::string> start{"action",          "try exp", "try sum", "try product",
                                       "try unary",       "no '-'",  "no '+'",  "try primary",
                                       "no integer",      "no real", "take x",  "no '('",
                                       "primary succeeds"};
  steps.resize(start.size());
  EXPECT_EQ(steps, start);
}

TEST(CombinatorGrammars, TraceLinesAreCapped) {
  for (const std::string& line : trace_of({"calc", nested(repeated("f", 500) + "(", 100, ")")})) {
    ASSERT_LE(line.size(), 130) << line;
  }
}

}  // namespace
}  // namespace twinparse
