#include "twinparse/crosscheck/findings/group.h"

#include <algorithm>
#include <set>

namespace twinparse::crosscheck {
namespace {

constexpr std::size_t causes_of_one_root = 5;

std::vector<std::size_t> shortest_first(const std::deque<Group>& groups) {
  std::vector<std::size_t> order;
  for (std::size_t index = 0; index < groups.size(); ++index) {
    if (!groups[index].is_dropped) order.push_back(index);
  }
  std::ranges::stable_sort(order, {},
                           [&](std::size_t index) { return groups[index].shortest.input.size(); });
  return order;
}

bool are_comparable(const Group& one, const Group& other) {
  return one.kind() == other.kind() && one.is_known == other.is_known && !other.is_dropped;
}

/// The wider cause that the most groups share; of several such, the narrowest.
const std::string& widened_cause(const Group& group, const std::deque<Group>& groups) {
  const std::string* best = &group.cause.text;
  std::size_t most = groups_that_widen - 1;
  for (const std::string& wider : group.cause.wider) {
    const auto kin =
        static_cast<std::size_t>(std::ranges::count_if(groups, [&](const Group& other) {
          return are_comparable(group, other) && std::ranges::count(other.cause.wider, wider) != 0;
        }));
    if (kin > most) best = &wider;
    most = std::max(most, kin);
  }
  return *best;
}

const std::string& shown_cause(const Group& group, const std::deque<Group>& groups) {
  std::set<std::vector<std::string>> causes_of_root;
  for (const Group& other : groups) {
    if (!group.root.empty() && are_comparable(group, other) && other.root == group.root)
      causes_of_root.insert(other.cause.wider);
  }
  return causes_of_root.size() >= causes_of_one_root ? group.root : widened_cause(group, groups);
}

}  // namespace

std::vector<MergedGroup> merge_groups(const std::deque<Group>& groups) {
  std::vector<MergedGroup> merged;
  for (const std::size_t index : shortest_first(groups)) {
    const Group& group = groups[index];
    const std::string& cause = shown_cause(group, groups);
    auto same = std::ranges::find_if(merged, [&](const MergedGroup& other) {
      return other.cause == cause && are_comparable(group, groups[other.first]);
    });
    if (same == merged.end()) same = merged.insert(same, {index, cause, 0, group.first_seen});
    same->count += group.count;
    same->first_seen = std::min(same->first_seen, group.first_seen);
  }
  return merged;
}

std::vector<KnownEntry> entries_for(const std::deque<Group>& groups, const KnownDifferences& known,
                                    const WordTable& word_table) {
  std::vector<KnownEntry> entries;
  std::set<std::pair<FindingKind, std::string>> causes;
  for (const std::size_t index : shortest_first(groups)) {
    const Group& group = groups[index];
    std::string cause = group.cause.text;
    if (group.cause.rules.empty() && !group.cause.wider.empty()) {
      const std::string& wider = group.cause.wider.front();
      cause = known.covers(group.kind(), wider) ? wider : widened_cause(group, groups);
    }
    if (causes.emplace(group.kind(), cause).second)
      entries.push_back({group.kind(), group.shortest.bare_text(word_table), cause});
  }
  return entries;
}

}  // namespace twinparse::crosscheck
