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
  bool is_confirmed = false;  ///< It has failed in a fresh process too.
  bool is_dropped = false;    ///< It has not.

  FindingKind kind() const { return shortest.symptom.kind; }
};

/// This many groups with the same wider cause are one finding.
inline constexpr std::size_t groups_that_widen = 3;

/// One finding: the groups that have a wider cause or a root in common, if they are many.
struct MergedGroup {
  std::size_t first = 0;  ///< The index of the group with the shortest input.
  std::string cause{};
  std::size_t count = 0;
  std::size_t first_seen = 0;
};

/// Shortest first.
std::vector<MergedGroup> merge_groups(const std::deque<Group>& groups);

/// The lines of the file of known differences. Each names one construct, or one place of an error.
std::vector<KnownEntry> entries_for(const std::deque<Group>& groups, const KnownDifferences& known,
                                    const WordTable& word_table);

}  // namespace twinparse::crosscheck
