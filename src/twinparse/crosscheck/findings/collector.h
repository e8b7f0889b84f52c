#pragma once

// From failures to findings. To *shrink* a failure is to look for a shorter input that fails in the
// same way. Its *cause* is the part of the grammar that the shrunk input points to (see blame.h),
// and a *group* is the failures with one cause. A finding is *known* if the user has recorded it as
// wanted. A valid input is put down to a group only together with a *repair*: the group's construct
// is taken out of it, and if it still fails, the rest has another cause.

#include <set>

#include "twinparse/crosscheck/findings/blame.h"
#include "twinparse/crosscheck/findings/group.h"
#include "twinparse/crosscheck/findings/text_shrinker.h"

namespace twinparse::crosscheck {

/// Sorts failures into groups. It shrinks only those that may show something new.
class Collector {
 public:
  Collector(const Phrasebook& book, Reproducer& reproducer, KnownDifferences& known);

  /// Runs the inputs of the known differences, and makes a group of each that still fails.
  void replay_known(const Allowance& allowance);

  /// `number` counts the inputs from 1.
  void add(const FailedCase& failure, std::size_t number, const Allowance& allowance);
  /// After an interrupt: runs nothing, and keeps the failure only if it is the first of its kind.
  void add_as_it_is(const FailedCase& failure, std::size_t number);

  /// Narrows each construct that this input has, since it has passed.
  void note_pass(const Case& passed, const Allowance& allowance);

  /// Runs each new finding in a fresh process, and drops those that do not fail there.
  void confirm();

  const std::deque<Group>& groups() const { return groups_; }
  /// As the user wrote them: without helpers.
  std::set<RuleId> blamed_rules() const;
  bool has_seen(FindingKind kind) const;
  std::size_t new_groups() const;
  /// The inputs that are put down to new groups of this kind.
  std::size_t new_failures(FindingKind kind) const;
  std::size_t unreproduced() const { return unreproduced_; }
  std::size_t showing_brackets() const { return showing_brackets_; }
  /// Failures that were left since the time was up, in a run that has failed anyway.
  std::size_t unexamined() const { return unexamined_; }

 private:
  /// What invalid inputs that are refused at one place have shrunk to.
  struct Precedent {
    Group* group = nullptr;
    std::size_t agreements = 0;
    std::size_t shortest = 0;
  };

  /// A construct, and the shrunk failure in which it was found.
  struct Suspect {
    Parsed failing{};
    Symptom symptom{};
    Marks marks{};
    Construct construct{};
    Group* group = nullptr;
    std::size_t witnesses = 0;
    bool has_changed = false;  ///< It is that of a known line whose cause is now another.
  };

  /// What a failure was put down to. Only a valid sentence has a suspect.
  struct Explanation {
    Group* group = nullptr;
    const Suspect* suspect = nullptr;
  };

  Group* add_any(const FailedCase& failure);
  Group* add_valid(FailedCase failure);
  Group* add_invalid(const FailedCase& failure);
  Group* add_raw(FailedCase failure);
  const Suspect* suspect_in(const Parsed& parsed, Symptom symptom) const;
  bool is_foreign(const Suspect& suspect, const Parsed& parsed) const;
  Shrinker::Test stays_with(const FailedCase& failure);
  Explanation investigate(FailedCase failure);
  Explanation record(FailedCase& failure, const KnownEntry* entry = nullptr);
  Explanation record_construct(FailedCase& failure, const KnownEntry* entry);
  Marks blame(const Parsed& failing, Symptom symptom, const Parsed* witness = nullptr);
  bool narrow(Suspect& suspect, const Parsed& witness);
  void narrow_by_earlier_passes(Suspect& suspect);
  Cause cause_of(const Suspect& suspect);
  Group* group_for(FailedCase& failure, const Cause& cause, bool is_reproduced = false);
  Group* find_group(FindingKind kind, const std::string& cause);
  bool is_known(const Group& group) const;
  std::optional<FailedCase> replay(const KnownEntry& entry);
  std::string root_of(FailedCase failure);

  const Phrasebook& book_;
  Reproducer& reproducer_;
  KnownDifferences& known_;
  CauseWriter causes_;
  Blamer blamer_;
  TextShrinker text_shrinker_;
  std::size_t number_ = 0;  ///< Of the failure in hand.
  bool can_run_ = true;
  std::deque<Group> groups_;
  std::deque<Suspect> suspects_;
  std::vector<Parsed> witnesses_;  ///< The first inputs that passed. Each is parsed when needed.
  std::map<std::pair<FindingKind, std::string>, Precedent> by_place_;
  std::size_t unreproduced_ = 0;
  std::size_t showing_brackets_ = 0;
  std::size_t unexamined_ = 0;
};

}  // namespace twinparse::crosscheck
