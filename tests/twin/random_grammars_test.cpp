#include "twin/random_grammars.h"

#include <gtest/gtest.h>

#include <array>

#include "twin/agreement.h"
#include "twinparse/twin/checking/guard.h"
#include "twinparse/twin/twin.h"
#include "twinparse/workbench/notations/bison/writer.h"

namespace twinparse::twin::testing {
namespace {

/// `--gtest_shuffle` gives other grammars.
workbench::Random seeded() {
  const bool is_varied = GTEST_FLAG_GET(shuffle);
  return workbench::Random(is_varied ? ::testing::UnitTest::GetInstance()->random_seed() : 0);
}

class RandomTwins : public ::testing::TestWithParam<Sort> {};

// Each grammar counts, with or without conflicts, so that no run of Bison is wasted.
TEST_P(RandomTwins, SlowlyAgreeWithTheAutomaton) {
  workbench::Random random = seeded();
  std::size_t conflict_free = 0;
  std::array<std::size_t, means_count> choices{};
  for (int i = 0; i < 200; ++i) {
    const workbench::LoadedGrammar loaded = random_twin_grammar(random, GetParam());
    SCOPED_TRACE(write_bison(*loaded.grammar).text);
    const workbench::ConflictCounts counts = loaded.automaton->conflict_counts();
    if (find_endless_rule(*loaded.grammar, *loaded.automaton)) {
      EXPECT_TRUE(GetParam() == Sort::with_precedence ||
                  counts.shift_reduce + counts.reduce_reduce > 0);
      continue;
    }
    conflict_free += counts.shift_reduce + counts.reduce_reduce == 0 ? 1 : 0;
    const Plan plan = make_twin(loaded, {.random_sentences = 100}).plan;
    ASSERT_TRUE(agrees_on_short_inputs(plan, *loaded.automaton, 1500));
    for (const Function& function : plan.functions) {
      for_each_step(function.body,
                    [&](const Step& step) { ++choices[static_cast<std::size_t>(means_of(step))]; });
    }
  }
  EXPECT_GE(conflict_free, 20);
  for (const Means means : {Means::lookahead, Means::phrase_read, Means::trial}) {
    EXPECT_GT(choices[static_cast<std::size_t>(means)], 0);
  }
}

INSTANTIATE_TEST_SUITE_P(Twin, RandomTwins,
                         ::testing::Values(Sort::plain, Sort::with_precedence, Sort::with_error));

}  // namespace
}  // namespace twinparse::twin::testing
