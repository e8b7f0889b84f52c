#include <gtest/gtest.h>
#include <sys/wait.h>

#include <atomic>
#include <stdexcept>
#include <system_error>

#include "twinparse/support/markup.h"
#include "twinparse/support/spawn.h"
#include "twinparse/support/text.h"
#include "twinparse/support/workers.h"

namespace twinparse {
namespace {

TEST(Support, EscapesComeBackUnchanged) {
  EXPECT_EQ(escape("a\tb\\n\n"), "a\\tb\\\\n\\n");
  EXPECT_EQ(unescape(escape("a\tb\\n\n")), "a\tb\\n\n");
}

TEST(Support, MarkupHoldsOnlyWhatXmlAllows) {
  EXPECT_EQ(escape_markup("<a b=\"&\">"), "&lt;a b=&quot;&amp;&quot;&gt;");
  EXPECT_EQ(escape_markup("\xFF\uFFFE"), "\uFFFD\uFFFD");
}

TEST(Support, AChildGetsItsOwnVariablesInPlaceOfTheInheritedOnes) {
  const int status = wait_for(spawn({{"/bin/sh", "-c", "exit $HOME"}, {"HOME=7"}}));
  EXPECT_EQ(WEXITSTATUS(status), 7);
  EXPECT_THROW(spawn({{"/no/such/program"}}), std::system_error);
}

TEST(Support, EachWorkerRunsAndAFailureReachesTheCaller) {
  std::atomic<std::size_t> seen = 0;
  const auto work = [&](std::size_t worker) {
    seen |= std::size_t{1} << worker;
    if (worker == 2) throw std::runtime_error("failed");
  };
  EXPECT_THROW(run_workers(3, work), std::runtime_error);
  EXPECT_EQ(seen, 0b111U);
}

}  // namespace
}  // namespace twinparse
