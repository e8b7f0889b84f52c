// `grammar parse --trace --method ll1`.
#include "twinparse/workbench/tables/predictive_trace.h"

#include <gtest/gtest.h>

#include "harness/grammars.h"
#include "harness/program.h"

namespace twinparse::workbench::testing {
namespace {

using twinparse::testing::contains;
using twinparse::testing::Outcome;

Outcome predict(const std::string& grammar, const std::string& input) {
  return twinparse::testing::run_twinparse(
      {"grammar", "parse", "-", "--trace", "--method", "ll1", "-e", input}, grammar);
}

TEST(PredictiveTrace, ShowsEachExpansionAndMatch) {
  const Outcome outcome = predict("S -> a S b | ε", "a b");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.out,
            "stack | input | action\n"
            "    S |   a b | expand S ::= a S b\n"
            "a S b |   a b | match a\n"
            "  S b |     b | expand S ::= ε\n"
            "    b |     b | match b\n"
            "      |       | accept\n");
}

TEST(PredictiveTrace, EndsAtAnError) {
  for (const char* input : {"a", "b", "a b b", "a ?"}) {
    const Outcome outcome = predict("S -> a S b | ε", input);
    EXPECT_EQ(outcome.status, 1) << input;
    EXPECT_FALSE(contains(outcome.out, "accept")) << outcome.out;
  }
}

TEST(PredictiveTrace, StopsWhereTheTableDoesNotDecide) {
  for (const char* grammar : {"S -> S a | a", "S -> S a | ε", "S -> a | a a"}) {
    const Outcome outcome = predict(grammar, "a a");
    EXPECT_EQ(outcome.status, 1) << grammar;
    EXPECT_TRUE(contains(outcome.out, "| conflict: S ::= ")) << outcome.out;
    EXPECT_TRUE(contains(outcome.err, "not LL(1)")) << outcome.err;
  }
}

TEST(PredictiveTrace, TakesADanglingElseAndSaysSo) {
  const Outcome outcome = predict("S -> i S R | x\nR -> e S | ε", "i i x e x");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_TRUE(contains(outcome.out, "expand R ::= e S, by default: the grammar is not LL(1)"))
      << outcome.out;
}

TEST(PredictiveTrace, NeedsTheTraceOption) {
  const Outcome outcome = twinparse::testing::run_twinparse(
      {"grammar", "parse", "-", "--method", "ll1", "-e", "a"}, "S -> a");
  EXPECT_EQ(outcome.status, 2);
}

TEST(PredictiveTrace, AcceptsTheSentencesOfSlowRandomLl1Grammars) {
  Random random(33);
  for (int tried = 0; tried < 60 && !HasFailure();) {
    const Grammar grammar = random_grammar(random);
    const LlTable table = build_ll_table(grammar);
    if (table.conflict_count() > 0) continue;
    ++tried;
    SCOPED_TRACE(rules_of(grammar));
    const auto sentences = brute_force_sentences(grammar, 4);
    Output out([](std::string_view /*text*/) {});
    for (const Sentence& string : all_strings(grammar, 4)) {
      EXPECT_EQ(print_predictive_trace(out, table, string, true).is_accepted,
                sentences.contains(string));
    }
  }
}

}  // namespace
}  // namespace twinparse::workbench::testing
