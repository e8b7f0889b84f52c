#pragma once

#include <deque>

#include "twinparse/crosscheck/findings/cause.h"
#include "twinparse/crosscheck/findings/known.h"

namespace twinparse::crosscheck {

/// The failures that have one cause.
struct Group {
  FailedCase shortest{};
  Cause cause{};
  /// Names the fault that shows when an invalid input may shrink to anything. Many groups with one
  /// root come from a parser that hardly checks its input.
  std::string root{};
  std::size_t count = 0;
  std::size_t first_seen = 0;
  bool is_known = false;
};

/// This many groups with the same wider cause are one finding.
inline constexpr std::size_t groups_that_widen = 3;

/// Shortest first. Many groups that have a wider cause or a root in common become one.
std::vector<Group> merge_groups(const std::deque<Group>& groups, const KnownDifferences& known);

}  // namespace twinparse::crosscheck
