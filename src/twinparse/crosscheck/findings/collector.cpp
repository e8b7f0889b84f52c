#include "twinparse/crosscheck/findings/collector.h"

#include <algorithm>

namespace twinparse::crosscheck {
namespace {

/// An input this little longer than a finding is cheap to shrink, and may well be another fault.
constexpr std::size_t margin = 4;
constexpr std::size_t groups_that_make_one = 3;

bool comes_first(const Group& one, const Group& other) {
  const auto rank = [](const Group& group) {
    return std::pair(group.shortest.input.size(), group.first_seen);
  };
  return rank(one) < rank(other);
}

}  // namespace

Collector::Collector(const Language& language, Investigator& investigator,
                     const KnownDifferences& known)
    : lexicon_(language.lexicon()), investigator_(investigator), known_(known), causes_(language) {}

void Collector::add(Failure failure, std::size_t number, Seconds timeout,
                    Clock::time_point deadline) {
  if (investigator_.output_shows_brackets(failure)) {
    ++showing_brackets_;
    return;
  }
  Group* group = failure.is_valid ? explain_by_rules(failure)
                                  : explain_by_place(failure, number, timeout, deadline);
  if (group == nullptr && failure.is_valid)
    group = investigate(std::move(failure), number, timeout, deadline);
  if (group != nullptr) ++group->count;
}

/// The group, if there is one, whose rules are all in a long valid input.
Group* Collector::explain_by_rules(const Failure& failure) {
  const std::vector<RuleId> rules = causes_.rules_of(failure.input);
  for (const auto& [needed, groups] : by_rules_) {
    if (!std::ranges::includes(rules, needed)) continue;
    for (Group* const group : groups) {
      const Failure& shortest = group->shortest;
      if (shortest.symptom == failure.symptom &&
          failure.input.size() > shortest.input.size() + margin)
        return group;
    }
  }
  return nullptr;
}

/// Invalid inputs that are refused at the same place are shrunk until two have ended alike.
Group* Collector::explain_by_place(const Failure& failure, std::size_t number, Seconds timeout,
                                   Clock::time_point deadline) {
  Precedent& precedent = by_place_[{failure.symptom.kind, causes_.cause_of(failure).text}];
  if (precedent.agreements >= 2 && failure.input.size() >= precedent.shortest)
    return precedent.group;
  Group* const group = investigate(failure, number, timeout, deadline);
  if (group == nullptr) return nullptr;
  if (group != precedent.group) precedent = {group, 0, failure.input.size()};
  ++precedent.agreements;
  precedent.shortest = std::min(precedent.shortest, failure.input.size());
  return group;
}

Group* Collector::investigate(Failure failure, std::size_t number, Seconds timeout,
                              Clock::time_point deadline) {
  try {
    investigator_.shrink(failure, timeout, deadline);
    return record(failure, number, true);
  } catch (const Interrupted&) {
    // Half shrunk, it might only repeat a finding in a longer form.
    const auto is_alike = [&](const Group& group) {
      return group.shortest.symptom == failure.symptom;
    };
    if (std::ranges::none_of(groups_, is_alike)) ++record(failure, number, false)->count;
    throw;
  }
}

Group* Collector::record(Failure& failure, std::size_t number, bool can_run) {
  const Cause cause = causes_.cause_of(failure);
  const Kind kind = failure.symptom.kind;
  const auto found = std::ranges::find_if(groups_, [&](const Group& group) {
    return group.shortest.symptom.kind == kind && group.cause.text == cause.text;
  });
  Group* group = found == groups_.end() ? nullptr : &*found;
  if (group == nullptr || failure.input.size() < group->shortest.input.size()) {
    if (can_run &&
        (!investigator_.reproduces(failure) || investigator_.output_shows_brackets(failure))) {
      ++unreproduced_;
      return nullptr;
    }
    if (group == nullptr)
      group = &groups_.emplace_back(Group{.cause = cause, .first_seen = number});
    group->shortest = failure;
    group->is_known |= known_.lists(kind, cause.text, lexicon_.spell(failure.input).value()) ||
                       (!cause.wider.empty() && known_.lists(kind, cause.wider));
  }
  if (failure.is_valid && std::ranges::count(by_rules_[cause.rules], group) == 0)
    by_rules_[cause.rules].push_back(group);
  return group;
}

std::vector<Group> Collector::merged_groups() const {
  std::vector<Group> sorted(groups_.begin(), groups_.end());
  std::ranges::sort(sorted, comes_first);
  std::vector<Group> merged;
  for (const Group& group : sorted) {
    const Kind kind = group.shortest.symptom.kind;
    const auto is_kin = [&](const Group& other) {
      return other.shortest.symptom.kind == kind && other.cause.wider == group.cause.wider &&
             other.is_known == group.is_known;
    };
    const auto kin = static_cast<std::size_t>(std::ranges::count_if(sorted, is_kin));
    const bool widens = !group.cause.wider.empty() &&
                        (kin >= groups_that_make_one || known_.lists(kind, group.cause.wider));
    if (const auto first = std::ranges::find_if(merged, is_kin); widens && first != merged.end()) {
      first->count += group.count;
      first->first_seen = std::min(first->first_seen, group.first_seen);
    } else {
      merged.push_back(group);
      if (widens) merged.back().cause.text = group.cause.wider;
    }
  }
  return merged;
}

bool Collector::has_seen(Kind kind) const {
  return std::ranges::any_of(
      groups_, [&](const Group& group) { return group.shortest.symptom.kind == kind; });
}

std::size_t Collector::new_groups() const {
  return static_cast<std::size_t>(std::ranges::count(groups_, false, &Group::is_known));
}

std::size_t Collector::new_failures(Kind kind) const {
  std::size_t count = 0;
  for (const Group& group : groups_) {
    if (!group.is_known && group.shortest.symptom.kind == kind) count += group.count;
  }
  return count;
}

}  // namespace twinparse::crosscheck
