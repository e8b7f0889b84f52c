#include <gtest/gtest.h>

#include "harness/program.h"

namespace twinparse::testing {
namespace {

TEST(Options, NumbersAreDecimalAndNotNegative) {
  const auto list = [](const std::string& length) {
    return run_twinparse({"grammar", "sentences", "-", "--max-length", length}, "S -> a S | a");
  };
  EXPECT_EQ(list("010").out, list("10").out);
  for (const char* wrong : {"-1", "0x10", "1.5", "99999999999999999999"}) {
    EXPECT_EQ(list(wrong).status, 2);
    EXPECT_TRUE(contains(list(wrong).err, "--max-length takes a whole number from 0 up")) << wrong;
  }
}

TEST(Options, AWrongChoiceListsTheRightOnes) {
  const Outcome outcome = run_twinparse({"parse", "-l", "calc", "--engine", "yacc", "-e", "1"});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_TRUE(contains(outcome.err, "one of bison, reference, combinator; not 'yacc'"));
}

}  // namespace
}  // namespace twinparse::testing
