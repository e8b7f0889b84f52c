// What a run has tested, and how it steers round what the parser refuses.

#include <set>

#include "crosscheck/small_cases.h"

namespace twinparse::testing {
namespace {

using crosscheck::agrees;
using crosscheck::Report;
using crosscheck::Verdict;

constexpr const char* any_unit = R"((alias|func) x \{ (loop )*(skip|print x|give x ;) \})";
constexpr const char* few_units = R"(func [a-z] \{ (loop )*(skip|print [a-z]) \})";

std::vector<std::string> untested_in(const Report& report) {
  std::vector<std::string> lines;
  lines.reserve(report.untested.size());
  for (const auto& [rule, reason] : report.untested) lines.push_back(rule + ": " + reason);
  return lines;
}

using Coverage = SmallCase;

TEST_F(Coverage, ARefusedWrapperHidesNothing) {
  use(units_grammar);
  options.count = 60;
  const Report report = check(few_units);
  EXPECT_EQ(findings_of(report), (Lines{R"(alias x { skip }  <-  kind ::= "alias")",
                                        R"(func x { give x ; }  <-  stmt ::= "give" ID ";")"}));
  EXPECT_EQ(report.rules_accepted, 5U);
  EXPECT_EQ(untested_in(report), Lines());
}

TEST_F(Coverage, NearMissesAreMadeInAWrapperThatPasses) {
  use(units_grammar);
  const Report report = check(R"(func x \{ (loop )*(skip|print x|give x( ;)?) \})");
  EXPECT_TRUE(contains(to_text(report), "accepts-invalid: func x { give x }\n")) << to_text(report);
}

TEST_F(Coverage, TwoPartsMayHaveToChangeAtOnce) {
  use(R"(%%
      unit: 'v' | kind name '{' stmt '}';
      kind: 'a' | 'b' 'b';  name: 'n' | 'n' '(' ')';  stmt: 's' | 'i' stmt | 'w' stmt;)");
  const Report report = check(R"(v|b b n \( \) \{ ([iw] )*s \})");
  EXPECT_EQ(report.rules_accepted, report.rules_total - 2) << to_text(report);
}

TEST_F(Coverage, JobsAndShardsSteerAlike) {
  use(units_grammar);
  const auto inputs_and_report = [&] {
    std::set<std::string> inputs;
    const auto parser = matching(few_units);
    const Report report = run(options, [&](std::string_view text) {
      inputs.emplace(text);
      return parser(text).accepted() ? Verdict::accept() : Verdict::skip();
    });
    return std::pair(inputs, report);
  };
  const auto [whole, report] = inputs_and_report();
  const std::string alone = to_json(check(few_units));
  std::set<std::string> together;
  std::size_t counted = 0;
  for (std::size_t index = 1; index <= 3; ++index) {
    options.shard = {index, 3};
    const auto [inputs, part] = inputs_and_report();
    EXPECT_LT(inputs.size(), whole.size() / 2);
    together.insert(inputs.begin(), inputs.end());
    counted += part.inputs;
  }
  EXPECT_EQ(together, whole);
  EXPECT_EQ(counted, report.inputs);
  options.shard = {};
  options.jobs = 3;
  EXPECT_EQ(to_json(check(few_units)), alone);
}

TEST_F(Coverage, AnIgnoredRuleIsUntested) {
  use(units_grammar);
  const auto parser = [right = matching(any_unit)](std::string_view text) {
    return contains(text, "give") ? Verdict::skip("not yet") : right(text);
  };
  const Report report = run(options, parser);
  EXPECT_TRUE(agrees(report));
  EXPECT_GT(report.ignored, 0U);
  EXPECT_EQ(untested_in(report),
            Lines{R"(stmt ::= "give" ID ";": each input with it was ignored or refused)"});
  EXPECT_TRUE(to_text(report).ends_with("7 of 7 rules covered, 6 accepted, 1 untested; seed 1\n"));
  options.require_coverage = true;
  EXPECT_FALSE(agrees(options, parser));
  EXPECT_TRUE(agrees(options, matching(any_unit)));
}

TEST_F(Coverage, WhatIsLeftOutStaysInTheTotal) {
  use(macros_grammar);
  for (const char* const name : {"@", "macro"}) {
    options.skip = {name};
    const Report report = check(R"(x \[ (x = x )*\])");
    EXPECT_TRUE(agrees(report));
    EXPECT_EQ(report.rules_total, 7U);
    EXPECT_EQ(untested_in(report), (Lines{"item ::= macro: it needs what --skip leaves out",
                                          R"(macro ::= "@" ID: it needs what --skip leaves out)"}));
  }
}

TEST_F(Coverage, ASkippedNonterminalIsNeitherValidNorInvalid) {
  use("s ::= \"a\" | \"a\" \"b\" | twice\ntwice ::= \"a\" \"a\"\n", "g.ebnf");
  options.skip = {"twice"};
  EXPECT_TRUE(agrees(check("a|a b")));
  EXPECT_TRUE(agrees(check("a|a b|a a")));
}

TEST_F(Coverage, SlowADefaultRunTriesEveryRule) {
  std::string grammar = "%%\ns: 'z'";
  for (int rule = 0; rule < 2200; ++rule)
    grammar += " | \"a" + std::to_string(rule / 50) + "\" \"b" + std::to_string(rule % 50) + '"';
  use(grammar + ';');
  options.count.reset();
  const Report report = check("z|a[0-9]+ b[0-9]+");
  EXPECT_TRUE(agrees(report));
  EXPECT_EQ(report.rules_accepted, 2201U);
  options.count = 100;
  EXPECT_EQ(check("z|a[0-9]+ b[0-9]+").untested.at(0).reason, "the run ended before it was tried");
}

}  // namespace
}  // namespace twinparse::testing
