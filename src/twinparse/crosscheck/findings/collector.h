#pragma once

#include "twinparse/crosscheck/findings/group.h"
#include "twinparse/crosscheck/findings/investigator.h"

namespace twinparse::crosscheck {

/// Sorts failures into groups. It shrinks only those that may show something new.
class Collector {
 public:
  Collector(const Language& language, Investigator& investigator, const KnownDifferences& known);

  /// `number` counts the inputs from 1.
  void add(const Failure& failure, std::size_t number, const Allowance& allowance);

  const std::deque<Group>& groups() const { return groups_; }
  bool has_seen(Kind kind) const;
  std::size_t new_groups() const;
  /// The inputs that are put down to new groups of this kind.
  std::size_t new_failures(Kind kind) const;
  std::size_t unreproduced() const { return unreproduced_; }
  std::size_t showing_brackets() const { return showing_brackets_; }

 private:
  /// What invalid inputs that are refused at one place have shrunk to.
  struct Precedent {
    Group* group = nullptr;
    std::size_t agreements = 0;
    std::size_t shortest = 0;
  };

  Group* add_valid(const Failure& failure);
  Group* add_invalid(const Failure& failure);
  std::vector<Group*> groups_within(const Input& input, Symptom symptom);
  Shrinker::Test stays_with(const Failure& failure);
  Group* investigate(Failure failure);
  Group* record(Failure& failure, bool can_run);
  std::string root_of(Failure failure);

  const Lexicon& lexicon_;
  Investigator& investigator_;
  const KnownDifferences& known_;
  CauseFinder causes_;
  std::size_t number_ = 0;  ///< Of the failure in hand.
  Allowance allowance_{};
  std::deque<Group> groups_;
  std::map<std::vector<RuleId>, std::vector<Group*>> by_rules_;
  std::map<std::pair<Kind, std::string>, Precedent> by_place_;
  std::size_t unreproduced_ = 0;
  std::size_t showing_brackets_ = 0;
};

}  // namespace twinparse::crosscheck
