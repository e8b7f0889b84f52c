#pragma once

// From failures to findings. To *shrink* a failure is to look for a shorter input that fails in the
// same way. Its *cause* is the part of the grammar that the shrunk input points to, and a *group*
// is the failures with one cause. A finding is *known* if the user has recorded it as wanted.

#include "twinparse/crosscheck/findings/group.h"
#include "twinparse/crosscheck/findings/reproducer.h"

namespace twinparse::crosscheck {

/// Sorts failures into groups. It shrinks only those that may show something new.
class Collector {
 public:
  Collector(const TestedLanguage& language, Reproducer& reproducer, const KnownDifferences& known);

  /// `number` counts the inputs from 1.
  void add(const FailedCase& failure, std::size_t number, const Allowance& allowance);

  const std::deque<Group>& groups() const { return groups_; }
  bool has_seen(FindingKind kind) const;
  std::size_t new_groups() const;
  /// The inputs that are put down to new groups of this kind.
  std::size_t new_failures(FindingKind kind) const;
  std::size_t unreproduced() const { return unreproduced_; }
  std::size_t showing_brackets() const { return showing_brackets_; }

 private:
  /// What invalid inputs that are refused at one place have shrunk to.
  struct Precedent {
    Group* group = nullptr;
    std::size_t agreements = 0;
    std::size_t shortest = 0;
  };

  Group* add_valid(const FailedCase& failure);
  Group* add_invalid(const FailedCase& failure);
  std::vector<Group*> groups_within(const Input& input, Symptom symptom);
  Shrinker::Test stays_with(const FailedCase& failure);
  Group* investigate(FailedCase failure);
  Group* record(FailedCase& failure, bool can_run);
  std::string root_of(FailedCase failure);

  const WordTable& word_table_;
  Reproducer& reproducer_;
  const KnownDifferences& known_;
  CauseFinder causes_;
  std::size_t number_ = 0;  ///< Of the failure in hand.
  Allowance allowance_{};
  std::deque<Group> groups_;
  std::map<std::vector<RuleId>, std::vector<Group*>> by_rules_;
  std::map<std::pair<FindingKind, std::string>, Precedent> by_place_;
  std::size_t unreproduced_ = 0;
  std::size_t showing_brackets_ = 0;
};

}  // namespace twinparse::crosscheck
