#pragma once

#include <deque>

#include "twinparse/crosscheck/findings/cause.h"
#include "twinparse/crosscheck/findings/investigator.h"
#include "twinparse/crosscheck/findings/known.h"

namespace twinparse::crosscheck {

/// The failures that have one cause.
struct Group {
  Failure shortest{};
  Cause cause{};
  std::size_t count = 0;
  std::size_t first_seen = 0;
  bool is_known = false;
};

/// Sorts failures into groups. It shrinks only those that may show something new.
class Collector {
 public:
  Collector(const Language& language, Investigator& investigator, const KnownDifferences& known);

  /// `number` counts the inputs from 1. Shrinking uses `timeout`, and ends at the deadline.
  void add(Failure failure, std::size_t number, Seconds timeout, Clock::time_point deadline);

  /// Shortest first. Many groups that have a wider cause in common have become one.
  std::vector<Group> merged_groups() const;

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

  Group* explain_by_rules(const Failure& failure);
  Group* explain_by_place(const Failure& failure, std::size_t number, Seconds timeout,
                          Clock::time_point deadline);
  Group* investigate(Failure failure, std::size_t number, Seconds timeout,
                     Clock::time_point deadline);
  Group* record(Failure& failure, std::size_t number, bool can_run);

  const Lexicon& lexicon_;
  Investigator& investigator_;
  const KnownDifferences& known_;
  CauseFinder causes_;
  std::deque<Group> groups_;
  std::map<std::vector<RuleId>, std::vector<Group*>> by_rules_;
  std::map<std::pair<Kind, std::string>, Precedent> by_place_;
  std::size_t unreproduced_ = 0;
  std::size_t showing_brackets_ = 0;
};

}  // namespace twinparse::crosscheck
