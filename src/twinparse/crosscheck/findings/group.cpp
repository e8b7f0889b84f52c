#include "twinparse/crosscheck/findings/group.h"

#include <algorithm>
#include <set>

namespace twinparse::crosscheck {
namespace {

constexpr std::size_t causes_of_one_root = 5;

/// The cause under which each group is shown, and is written to the file of known differences.
std::string shown_cause(const Group& group, const std::deque<Group>& groups,
                        const KnownDifferences& known) {
  const FindingKind kind = group.shortest.symptom.kind;
  std::size_t kin = 0;
  std::set<std::string> causes_of_root;
  for (const Group& other : groups) {
    if (other.shortest.symptom.kind != kind || other.is_known != group.is_known) continue;
    if (other.cause.wider == group.cause.wider) ++kin;
    if (other.root == group.root) causes_of_root.insert(other.cause.wider);
  }
  const auto applies = [&](const std::string& cause, bool has_enough) {
    return (has_enough && !cause.empty()) || known.lists(kind, cause);
  };
  if (applies(group.root, causes_of_root.size() >= causes_of_one_root)) return group.root;
  return applies(group.cause.wider, kin >= groups_that_widen) ? group.cause.wider
                                                              : group.cause.text;
}

}  // namespace

std::vector<Group> merge_groups(const std::deque<Group>& groups, const KnownDifferences& known) {
  std::vector<Group> sorted(groups.begin(), groups.end());
  std::ranges::stable_sort(sorted, {},
                           [](const Group& group) { return group.shortest.input.size(); });
  std::vector<Group> merged;
  for (Group& group : sorted) {
    group.cause.text = shown_cause(group, groups, known);
    const auto first = std::ranges::find_if(merged, [&](const Group& other) {
      return other.shortest.symptom.kind == group.shortest.symptom.kind &&
             other.cause.text == group.cause.text && other.is_known == group.is_known;
    });
    if (first == merged.end()) {
      merged.push_back(std::move(group));
    } else {
      first->count += group.count;
      first->first_seen = std::min(first->first_seen, group.first_seen);
    }
  }
  return merged;
}

}  // namespace twinparse::crosscheck
