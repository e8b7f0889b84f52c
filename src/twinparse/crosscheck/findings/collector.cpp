#include "twinparse/crosscheck/findings/collector.h"

#include <algorithm>
#include <utility>

#include "twinparse/workbench/model/describe.h"

namespace twinparse::crosscheck {
namespace {

/// A longer raw text is shrunk even if what is odd in it first is that of a group.
constexpr std::size_t most_tokens_of_a_short_text = 16;

/// `1 < 1 < 1` shows more than `1 < 1 >= 1` does.
bool is_clearer(const Input& one, const Input& other) {
  const auto rank = [](const Input& input) {
    return std::tuple(input.size(), std::set(input.begin(), input.end()).size(), input);
  };
  return rank(one) < rank(other);
}

/// Each new example of a hang costs a time-out.
bool is_better_example(const FailedCase& one, const FailedCase& other) {
  if (one.raw || other.raw || one.symptom.kind == FindingKind::hang)
    return one.text.size() < other.text.size();
  return is_clearer(one.input, other.input);
}

bool has_construct(const FailedCase& failure) {
  return failure.is_valid && failure.is_sentence() && !failure.raw;
}

bool is_disagreement_on_invalid(const FailedCase& failure) {
  return !failure.is_valid && (failure.symptom.kind == FindingKind::accepts_invalid ||
                               failure.symptom.kind == FindingKind::differs);
}

}  // namespace

Collector::Collector(const Phrasebook& book, Reproducer& reproducer, KnownDifferences& known)
    : book_(book),
      reproducer_(reproducer),
      known_(known),
      causes_(book.language()),
      blamer_(book),
      text_shrinker_(book, reproducer) {}

void Collector::add(const FailedCase& failure, std::size_t number, const Allowance& allowance) {
  number_ = number;
  reproducer_.allow(allowance);
  if (reproducer_.is_late() && new_failures(failure.symptom.kind) > 0) {
    ++unexamined_;
  } else if (reproducer_.output_shows_brackets(failure)) {
    ++showing_brackets_;
  } else if (Group* const group = add_any(failure)) {
    ++group->count;
  }
}

void Collector::add_as_it_is(const FailedCase& failure, std::size_t number) {
  // Unshrunk, it might only repeat a finding in a longer form.
  if (has_seen(failure.symptom.kind)) return;
  number_ = number;
  can_run_ = false;
  FailedCase copy = failure;
  ++record(copy).group->count;
}

Group* Collector::add_any(const FailedCase& failure) {
  if (failure.raw) return add_raw(failure);
  return has_construct(failure) ? add_valid(failure) : add_invalid(failure);
}

/// Returns the first of the groups that the failure belongs to.
Group* Collector::add_valid(FailedCase failure) {
  constexpr std::size_t most_causes = 32;
  Group* first = nullptr;
  for (std::size_t step = 0; step < most_causes && has_construct(failure); ++step) {
    const Parsed parsed = blamer_.parse(failure.input).value();
    const std::size_t suspects_before = suspects_.size();
    const Suspect* const matching = suspect_in(parsed, failure.symptom);
    const auto [group, suspect] =
        matching != nullptr ? Explanation{matching->group, matching} : investigate(failure);
    if (suspect == nullptr) return first != nullptr ? first : group;
    // Shrinking has slid to a fault that this input does not have. It will not do so again.
    if (suspects_.size() > suspects_before && is_foreign(*suspect, parsed)) continue;
    if (first == nullptr) first = group;
    const std::optional<Input> rest = blamer_.repaired(parsed, suspect->construct, suspect->marks);
    const Outcome* const outcome = rest ? reproducer_.outcome_of(*rest, failure.symptom) : nullptr;
    if (outcome == nullptr || !outcome->failure) break;
    failure = *outcome->failure;
  }
  return first;
}

/// Inputs that are refused at the same place are shrunk until two have ended alike, or until the
/// place has so many groups that they will be one finding anyway.
Group* Collector::add_invalid(const FailedCase& failure) {
  const Cause cause = causes_.refusal_cause(failure);
  const std::size_t length = failure.input.size();
  std::size_t kin = 0;
  for (Group& group : groups_) {
    if (group.shortest.symptom == failure.symptom && group.cause.wider == cause.wider &&
        !cause.wider.empty() && length >= group.shortest.input.size() &&
        ++kin == groups_that_widen) {
      return &group;
    }
  }
  Precedent& precedent = by_place_[{failure.symptom.kind, cause.text}];
  if (precedent.agreements >= 2 && length >= precedent.shortest &&
      !is_clearer(book_.word_table().terminals_of(failure.input),
                  precedent.group->shortest.input)) {
    return precedent.group;
  }
  Group* const group = investigate(failure).group;
  if (group == nullptr) return nullptr;
  if (group != precedent.group) precedent = {group, 0, length};
  ++precedent.agreements;
  precedent.shortest = std::min(precedent.shortest, length);
  return group;
}

Group* Collector::add_raw(FailedCase failure) {
  if (const FailedCase* const plain = text_shrinker_.plain_failure(failure)) return add_any(*plain);
  if (failure.input.size() < most_tokens_of_a_short_text) {
    Group* const group =
        find_group(failure.symptom.kind, text_shrinker_.cause_of(failure, false).text);
    if (group != nullptr) return group;
  }
  return investigate(std::move(failure)).group;
}

const Collector::Suspect* Collector::suspect_in(const Parsed& parsed, Symptom symptom) const {
  const auto found = std::ranges::find_if(suspects_, [&](const Suspect& suspect) {
    return suspect.symptom == symptom && suspect.construct.find(parsed);
  });
  return found == suspects_.end() ? nullptr : &*found;
}

/// Whether the input lacks the suspect's fault. Its culprit in another context is most likely the
/// same fault, which saves a finding. But a known line must not cover a context that it does not
/// name.
bool Collector::is_foreign(const Suspect& suspect, const Parsed& parsed) const {
  const bool has_exact_context = !suspect.marks.is_whole && !suspect.symptom.is_in_output();
  return suspect.has_changed || (known_.is_in_use() && has_exact_context)
             ? !suspect.construct.find(parsed)
             : suspect.construct.culprits_in(parsed).empty();
}

/// Keeps shrinking from sliding off a rare fault to a common one, which would hide the rare one:
/// from `f(1,)` to `1)`, to a construct of another group, or from anything to the empty input.
Shrinker::Test Collector::stays_with(const FailedCase& failure) {
  const FindingKind kind = failure.symptom.kind;
  if (is_disagreement_on_invalid(failure) || kind == FindingKind::error_place) {
    return [this, site = causes_.site_of(failure.input)](const Input& candidate) {
      return causes_.site_of(candidate) == site;
    };
  }
  std::vector<const Construct*> foreign;
  const std::optional<Parsed> parsed = blamer_.parse(failure.input);
  for (const Suspect& suspect : suspects_) {
    if (parsed && suspect.symptom == failure.symptom && is_foreign(suspect, *parsed))
      foreign.push_back(&suspect.construct);
  }
  return [this, foreign, kind](const Input& candidate) {
    // Each hang takes time, so there the shortest way is taken.
    if (candidate.empty()) return kind == FindingKind::hang;
    const std::optional<Parsed> tree = foreign.empty() ? std::nullopt : blamer_.parse(candidate);
    return !tree || std::ranges::none_of(foreign, [&](const Construct* construct) {
      return construct->find(*tree).has_value();
    });
  };
}

Collector::Explanation Collector::investigate(FailedCase failure) {
  try {
    if (failure.raw) {
      text_shrinker_.shrink(failure);
    } else {
      reproducer_.shrink(failure, stays_with(failure));
    }
    return record(failure);
  } catch (const Interrupted&) {
    add_as_it_is(failure, number_);
    throw;
  }
}

/// `entry` is the known difference of which `failure` is the input.
Collector::Explanation Collector::record(FailedCase& failure, const KnownEntry* entry) {
  if (has_construct(failure)) return record_construct(failure, entry);
  if (!failure.raw) return {group_for(failure, causes_.refusal_cause(failure))};
  Cause cause = text_shrinker_.cause_of(failure, can_run_);
  // As with a construct, a cause that has changed since it was recorded does not become known.
  if (entry != nullptr && !known_.has_old_causes() && entry->cause != cause.text &&
      std::ranges::count(cause.wider, entry->cause) == 0) {
    cause = {entry->cause};
  }
  return {group_for(failure, cause)};
}

Collector::Explanation Collector::record_construct(FailedCase& failure, const KnownEntry* entry) {
  Suspect suspect{blamer_.parse(failure.input).value(), failure.symptom};
  if (const Suspect* const same = suspect_in(suspect.failing, failure.symptom))
    return {group_for(failure, same->group->cause) != nullptr ? same->group : nullptr, same};
  if (can_run_ && entry == nullptr && !reproducer_.reproduces(failure)) {
    ++unreproduced_;
    return {};
  }
  suspect.marks = blame(suspect.failing, failure.symptom);
  narrow_by_earlier_passes(suspect);
  Cause cause = cause_of(suspect);
  // The parser may refuse more than it did then, and that must not become known with the entry.
  if (entry != nullptr && known_.has_old_causes()) {
    const RuleId culprit = suspect.failing.tree.nodes()[suspect.marks.culprits[0]].rule;
    blamer_.mark_what_was_needed(suspect.failing, !causes_.mentions(entry->cause, culprit),
                                 suspect.marks);
    cause = cause_of(suspect);
  } else if (entry != nullptr && entry->cause != cause.text) {
    blamer_.mark_all(suspect.failing, suspect.marks);
    cause = {entry->cause, cause.wider, cause_of(suspect).rules};
    suspect.has_changed = true;
  }
  suspect.construct = Construct(suspect.failing, suspect.marks);
  suspect.group = group_for(failure, cause, true);
  if (suspect.group == nullptr) return {};
  const Suspect& kept = suspects_.emplace_back(std::move(suspect));
  return {kept.group, &kept};
}

Marks Collector::blame(const Parsed& failing, Symptom symptom, const Parsed* witness) {
  const auto passes = [&](const Input& candidate) {
    const Outcome* const outcome = can_run_ ? reproducer_.outcome_of(candidate, symptom) : nullptr;
    return outcome != nullptr && outcome->passes();
  };
  return blamer_.blame(failing, symptom.is_in_output(), passes, witness);
}

Cause Collector::cause_of(const Suspect& suspect) {
  Cause cause = causes_.construct_cause(suspect.failing, suspect.marks, suspect.symptom);
  if (!can_run_ || suspect.symptom.kind != FindingKind::rejects_valid) return cause;
  for (const Case& tight : reproducer_.case_builder().tight_forms(suspect.failing.input)) {
    const Outcome* const outcome = reproducer_.outcome_of(tight, suspect.symptom);
    if (outcome == nullptr || !outcome->passes()) continue;
    cause.text.insert(0, "only the blanks matter: it passes with fewer, in ");
    cause.wider = {"only the blanks matter: it passes with fewer, in several rules"};
    break;
  }
  return cause;
}

void Collector::note_pass(const Case& passed, const Allowance& allowance) {
  constexpr std::size_t most_kept = 8192;
  if (passed.raw || !passed.is_valid || !passed.is_sentence()) return;
  if (witnesses_.size() < most_kept) witnesses_.push_back({passed.input});
  const std::optional<Parsed> witness =
      suspects_.empty() ? std::nullopt : blamer_.parse(passed.input);
  if (!witness) return;
  reproducer_.allow(allowance);
  for (Suspect& suspect : suspects_) {
    if (!narrow(suspect, *witness)) continue;
    const auto shares_group = [&](const Suspect& other) { return other.group == suspect.group; };
    if (&*std::ranges::find_if(suspects_, shares_group) != &suspect) continue;
    suspect.group->cause = cause_of(suspect);
    suspect.group->is_known |= is_known(*suspect.group);
  }
}

/// Returns whether the witness has the construct, which must then be too wide.
bool Collector::narrow(Suspect& suspect, const Parsed& witness) {
  constexpr std::size_t most_witnesses = 4;
  if (suspect.symptom.is_in_output() || suspect.witnesses == most_witnesses ||
      !suspect.construct.find(witness)) {
    return false;
  }
  suspect.marks = blame(suspect.failing, suspect.symptom, &witness);
  if (++suspect.witnesses == most_witnesses ||
      Construct(suspect.failing, suspect.marks).find(witness))
    blamer_.mark_all(suspect.failing, suspect.marks);
  suspect.construct = Construct(suspect.failing, suspect.marks);
  return true;
}

void Collector::narrow_by_earlier_passes(Suspect& suspect) {
  suspect.construct = Construct(suspect.failing, suspect.marks);
  for (Parsed& witness : witnesses_) {
    if (witness.tree.nodes().empty()) witness = blamer_.parse(witness.input).value();
    narrow(suspect, witness);
  }
}

Group* Collector::find_group(FindingKind kind, const std::string& cause) {
  const auto found = std::ranges::find_if(groups_, [&](const Group& group) {
    return group.kind() == kind && group.cause.text == cause;
  });
  return found == groups_.end() ? nullptr : &*found;
}

/// Null if the failure would be the group's example, and does not fail alike again.
Group* Collector::group_for(FailedCase& failure, const Cause& cause, bool is_reproduced) {
  Group* group = find_group(failure.symptom.kind, cause.text);
  if (group == nullptr || is_better_example(failure, group->shortest)) {
    if (can_run_ && ((!is_reproduced && !reproducer_.reproduces(failure)) ||
                     reproducer_.output_shows_brackets(failure))) {
      ++unreproduced_;
      return nullptr;
    }
    if (group == nullptr) {
      group = &groups_.emplace_back(
          Group{.cause = cause, .root = root_of(failure), .first_seen = number_});
    }
    group->shortest = failure;
    group->is_known |= is_known(*group);
  }
  for (const RuleId rule : cause.rules) {
    if (std::ranges::count(group->cause.rules, rule) == 0) group->cause.rules.push_back(rule);
  }
  return group;
}

bool Collector::is_known(const Group& group) const {
  const auto covers = [&](const std::string& cause) { return known_.covers(group.kind(), cause); };
  if (covers(group.cause.text) || std::ranges::any_of(group.cause.wider, covers)) return true;
  const std::string input = group.shortest.bare_text(book_.word_table());
  return std::ranges::any_of(known_.entries(), [&](const KnownEntry& entry) {
    return entry.kind == group.kind() && entry.input == input;
  });
}

void Collector::replay_known(const Allowance& allowance) {
  for (const KnownEntry& entry : known_.entries()) {
    reproducer_.allow(allowance);
    std::optional<FailedCase> failure = replay(entry);
    Group* const group = failure ? record(*failure, &entry).group : nullptr;
    if (group == nullptr) continue;
    group->is_known = true;
    if (std::ranges::count(group->cause.wider, entry.cause) != 0) known_.trust(entry);
  }
}

std::optional<FailedCase> Collector::replay(const KnownEntry& entry) {
  CaseBuilder& case_builder = reproducer_.case_builder();
  const std::optional<Case> raw = case_builder.prepare_reading(case_builder.read(entry.input));
  if (!raw) return std::nullopt;
  for (const std::optional<Case>& form : {case_builder.plain_form(*raw), raw}) {
    const Outcome* const outcome = reproducer_.outcome_of(form, {entry.kind});
    if (outcome != nullptr && outcome->failure && outcome->failure->symptom.kind == entry.kind)
      return outcome->failure;
  }
  return std::nullopt;
}

std::string Collector::root_of(FailedCase failure) {
  if (!can_run_ || !is_disagreement_on_invalid(failure) || failure.raw || failure.input.empty())
    return {};
  reproducer_.shrink(failure, [](const Input& candidate) { return !candidate.empty(); });
  return joined(causes_.refusal_cause(failure).wider, "") + ", and errors elsewhere";
}

void Collector::confirm() {
  for (bool has_dropped = true; std::exchange(has_dropped, false);) {
    for (const MergedGroup& merged : merge_groups(groups_)) {
      Group& group = groups_[merged.first];
      // After a crash or a hang the process was a fresh one anyway.
      if (group.is_known || std::exchange(group.is_confirmed, true) ||
          group.kind() == FindingKind::hang || group.kind() == FindingKind::crash ||
          reproducer_.reproduces_afresh(group.shortest)) {
        continue;
      }
      group.is_dropped = has_dropped = true;
      unreproduced_ += std::max<std::size_t>(group.count, 1);
    }
  }
}

std::set<RuleId> Collector::blamed_rules() const {
  std::set<RuleId> rules;
  for (const Group& group : groups_) {
    if (group.is_dropped) continue;
    for (const RuleId rule : group.cause.rules)
      rules.insert(workbench::visible_rule(book_.grammar(), rule));
  }
  return rules;
}

bool Collector::has_seen(FindingKind kind) const {
  return std::ranges::count(groups_, kind, &Group::kind) != 0;
}

std::size_t Collector::new_groups() const {
  return static_cast<std::size_t>(std::ranges::count(groups_, false, &Group::is_known));
}

std::size_t Collector::new_failures(FindingKind kind) const {
  std::size_t count = 0;
  for (const Group& group : groups_) {
    if (!group.is_known && group.kind() == kind) count += group.count;
  }
  return count;
}

}  // namespace twinparse::crosscheck
