#pragma once

#include <gtest/gtest.h>

#include <utility>

#include "twinparse/crosscheck/crosscheck.h"

namespace twinparse::crosscheck {

/// Succeeds if the report passes. The message is the text report.
inline ::testing::AssertionResult agrees(const Report& report) {
  return ::testing::AssertionResult(report.passes()) << "\n" << to_text(report);
}

/// `EXPECT_TRUE(agrees({.grammar = "calc.y", .scanner = "calc.l"}, parser));`
/// In place of the one parser there may be two, or `Commands`.
template <class... Parsers>
::testing::AssertionResult agrees(const Options& options, Parsers&&... parsers) {
  try {
    return agrees(run(options, std::forward<Parsers>(parsers)...));
  } catch (const std::runtime_error& error) {
    return ::testing::AssertionFailure() << "crosscheck could not run: " << error.what();
  }
}

}  // namespace twinparse::crosscheck
