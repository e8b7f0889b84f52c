#include "twinparse/crosscheck/findings/collector.h"

#include <algorithm>
#include <set>

namespace twinparse::crosscheck {
namespace {

/// An input this little longer than a finding is cheap to shrink, and may well be another fault.
constexpr std::size_t margin = 4;

/// `1 < 1 < 1` shows more than `1 < 1 >= 1` does.
bool is_clearer(const Input& one, const Input& other) {
  const auto rank = [](const Input& input) {
    return std::tuple(input.size(), std::set(input.begin(), input.end()).size(), input);
  };
  return rank(one) < rank(other);
}

bool is_disagreement_on_invalid(const FailedCase& failure) {
  return !failure.is_valid && (failure.symptom.kind == FindingKind::accepts_invalid ||
                               failure.symptom.kind == FindingKind::differs);
}

}  // namespace

Collector::Collector(const TestedLanguage& language, Reproducer& reproducer,
                     const KnownDifferences& known)
    : word_table_(language.word_table()),
      reproducer_(reproducer),
      known_(known),
      causes_(language) {}

void Collector::add(const FailedCase& failure, std::size_t number, const Allowance& allowance) {
  number_ = number;
  allowance_ = allowance;
  if (reproducer_.output_shows_brackets(failure)) {
    ++showing_brackets_;
  } else if (Group* const group = failure.is_valid ? add_valid(failure) : add_invalid(failure)) {
    ++group->count;
  }
}

/// A long input that has all the rules of a group is put down to that group.
Group* Collector::add_valid(const FailedCase& failure) {
  for (Group* const group : groups_within(failure.input, failure.symptom)) {
    if (failure.input.size() > group->shortest.input.size() + margin) return group;
  }
  return investigate(failure);
}

/// Inputs that are refused at the same place are shrunk until two have ended alike, or until the
/// place has so many groups that they will be one finding anyway.
Group* Collector::add_invalid(const FailedCase& failure) {
  const Cause cause = causes_.cause_of(failure);
  const std::size_t length = failure.input.size();
  std::size_t kin = 0;
  for (Group& group : groups_) {
    if (group.shortest.symptom == failure.symptom && group.cause.wider == cause.wider &&
        length >= group.shortest.input.size() && ++kin == groups_that_widen) {
      return &group;
    }
  }
  Precedent& precedent = by_place_[{failure.symptom.kind, cause.text}];
  if (precedent.agreements >= 2 && length >= precedent.shortest &&
      !is_clearer(word_table_.terminals_of(failure.input), precedent.group->shortest.input)) {
    return precedent.group;
  }
  Group* const group = investigate(failure);
  if (group == nullptr) return nullptr;
  if (group != precedent.group) precedent = {group, 0, length};
  ++precedent.agreements;
  precedent.shortest = std::min(precedent.shortest, length);
  return group;
}

/// The groups whose rules are all in a valid input.
std::vector<Group*> Collector::groups_within(const Input& input, Symptom symptom) {
  const std::vector<RuleId> rules = causes_.rules_of(input);
  std::vector<Group*> found;
  for (const auto& [needed, groups] : by_rules_) {
    if (!std::ranges::includes(rules, needed)) continue;
    for (Group* const group : groups) {
      if (group->shortest.symptom == symptom) found.push_back(group);
    }
  }
  return found;
}

/// Keeps shrinking from sliding off a rare fault to a common one, which would hide the rare one:
/// from `f(1,)` to `1)`, or from anything to the empty input.
Shrinker::Test Collector::stays_with(const FailedCase& failure) {
  if (is_disagreement_on_invalid(failure)) {
    return [this, site = causes_.site_of(failure.input)](const Input& candidate) {
      return causes_.site_of(candidate) == site;
    };
  }
  if (failure.symptom.kind == FindingKind::hang || failure.symptom.kind == FindingKind::crash) {
    // Each hang takes time, so there the shortest way is taken.
    return [is_hang = failure.symptom.kind == FindingKind::hang](const Input& candidate) {
      return is_hang || !candidate.empty();
    };
  }
  const bool is_unexplained = groups_within(failure.input, failure.symptom).empty();
  return [this, is_unexplained, symptom = failure.symptom](const Input& candidate) {
    return !candidate.empty() && (!is_unexplained || groups_within(candidate, symptom).empty());
  };
}

Group* Collector::investigate(FailedCase failure) {
  try {
    reproducer_.shrink(failure, stays_with(failure), allowance_);
    return record(failure, true);
  } catch (const Interrupted&) {
    // Half shrunk, it might only repeat a finding in a longer form.
    if (!has_seen(failure.symptom.kind)) ++record(failure, false)->count;
    throw;
  }
}

Group* Collector::record(FailedCase& failure, bool can_run) {
  const Cause cause = causes_.cause_of(failure);
  const FindingKind kind = failure.symptom.kind;
  const auto found = std::ranges::find_if(groups_, [&](const Group& group) {
    return group.shortest.symptom.kind == kind && group.cause.text == cause.text;
  });
  Group* group = found == groups_.end() ? nullptr : &*found;
  if (group == nullptr ||
      (kind == FindingKind::hang ? failure.input.size() < group->shortest.input.size()
                                 : is_clearer(failure.input, group->shortest.input))) {
    if (can_run &&
        (!reproducer_.reproduces(failure) || reproducer_.output_shows_brackets(failure))) {
      ++unreproduced_;
      return nullptr;
    }
    if (group == nullptr) {
      group = &groups_.emplace_back(
          Group{.cause = cause, .root = can_run ? root_of(failure) : "", .first_seen = number_});
    }
    group->shortest = failure;
    group->is_known |= known_.lists(kind, cause.text, word_table_.spell(failure.input).value()) ||
                       known_.lists(kind, cause.wider) || known_.lists(kind, group->root);
  }
  if (!cause.rules.empty() && std::ranges::count(by_rules_[cause.rules], group) == 0)
    by_rules_[cause.rules].push_back(group);
  return group;
}

std::string Collector::root_of(FailedCase failure) {
  if (!is_disagreement_on_invalid(failure) || failure.input.empty()) return {};
  reproducer_.shrink(
      failure, [](const Input& candidate) { return !candidate.empty(); }, allowance_);
  return causes_.cause_of(failure).wider + ", and errors elsewhere";
}

bool Collector::has_seen(FindingKind kind) const {
  return std::ranges::any_of(
      groups_, [&](const Group& group) { return group.shortest.symptom.kind == kind; });
}

std::size_t Collector::new_groups() const {
  return static_cast<std::size_t>(std::ranges::count(groups_, false, &Group::is_known));
}

std::size_t Collector::new_failures(FindingKind kind) const {
  std::size_t count = 0;
  for (const Group& group : groups_) {
    if (!group.is_known && group.shortest.symptom.kind == kind) count += group.count;
  }
  return count;
}

}  // namespace twinparse::crosscheck
