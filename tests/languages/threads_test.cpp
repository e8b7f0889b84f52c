// CI also runs these under ThreadSanitizer.
#include <gtest/gtest.h>

#include <thread>

#include "twinparse/languages/survey.h"
#include "twinparse/support/workers.h"

namespace twinparse::testing {
namespace {

TEST(Threads, ShareSourcesAndGetTheSameTrees) {
  std::vector<Source> sources;
  for (const Language& language : all_languages()) {
    sources.push_back(Source::from_bytes(language.example));
  }
  const auto parse_all = [&sources](std::vector<Tree>& trees) {
    for (std::size_t i = 0; i < 20 * sources.size(); ++i) {
      const Language& language = all_languages()[i % sources.size()];
      for (const Engine engine : language.engines()) {
        trees.push_back(parse(language, sources[i % sources.size()], engine).tree);
      }
    }
  };
  std::vector<std::vector<Tree>> trees(8);
  std::vector<std::thread> threads;
  for (std::vector<Tree>& own : trees) threads.emplace_back(parse_all, std::ref(own));
  for (std::thread& thread : threads) thread.join();
  ASSERT_FALSE(trees.front().front().empty());
  for (const std::vector<Tree>& own : trees) EXPECT_TRUE(own == trees.front());
}

TEST(Threads, SurveyTheSameInputsEachTime) {
  const Survey survey{language_named("calc")};
  EXPECT_EQ(survey_exhaustively(survey, 4).inputs, survey_exhaustively(survey, 4).inputs);
  EXPECT_EQ(survey_randomly(survey, 40, 1).inputs, 200U);
}

TEST(Threads, PassOnWhatATaskThrows) {
  const auto task = [](std::size_t index) {
    if (index == 7) throw LimitExceeded("limit");
  };
  EXPECT_THROW(run_on_all_cores(100, task), LimitExceeded);
}

}  // namespace
}  // namespace twinparse::testing
