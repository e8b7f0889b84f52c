#include "twinparse/crosscheck/judging/tally.h"

#include <fmt/core.h>

namespace twinparse::crosscheck {
namespace {

bool is_most(std::size_t part, std::size_t whole) {
  constexpr std::size_t too_few_to_tell = 10;
  return whole > too_few_to_tell && 4 * part >= 3 * whole;
}

}  // namespace

void Tally::count(const Case& tried, const Outcome& outcome) {
  ++(tried.is_valid ? valid_ : invalid_);
  const std::optional<FailedCase>& failure = outcome.failure;
  if (failure && failure->symptom.kind == FindingKind::rejects_valid) ++rejected_valid_;
  if (failure && failure->symptom.kind == FindingKind::accepts_invalid) ++accepted_invalid_;
  if (outcome.status == Verdict::Status::skipped) ++ignored_;
  if (outcome.status != Verdict::Status::rejected) return;
  if (tried.is_valid) {
    if (failure) refusals_.add_of_valid(outcome.message);
    return;
  }
  ++rejected_invalid_;
  if (!outcome.has_place) ++without_place_;
  refusals_.add_of_invalid(outcome.message);
}

void Tally::fill(bool expects_places, Report& report) const {
  report.inputs = inputs();
  report.ignored = ignored_;
  report.refusals = refusals_.groups();
  if (is_most(rejected_valid_, valid_)) {
    report.notes.push_back(
        fmt::format("the parser rejected {} of {} valid inputs: suspect the spellings "
                    "(--words, --scanner) or the --template",
                    rejected_valid_, valid_));
  }
  if (is_most(accepted_invalid_, invalid_)) {
    report.notes.push_back(
        fmt::format("the parser accepted {} of {} invalid inputs: does it read its input, "
                    "and fail on an error? If it always exits 0, give --reject-pattern",
                    accepted_invalid_, invalid_));
  }
  if (is_most(ignored_, inputs())) {
    report.notes.push_back(
        fmt::format("{} of {} inputs were ignored: does --ignore-pattern match syntax errors too?",
                    ignored_, inputs()));
  }
  if (expects_places && without_place_ > 0) {
    report.notes.push_back(fmt::format("--error-at found no place in {} of {}", without_place_,
                                       counted(rejected_invalid_, "refusal")));
  }
}

}  // namespace twinparse::crosscheck
