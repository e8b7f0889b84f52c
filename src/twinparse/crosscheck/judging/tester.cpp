#include "twinparse/crosscheck/judging/tester.h"

#include <algorithm>

namespace twinparse::crosscheck {
namespace {

bool is_skip(const Verdict& verdict) { return verdict.status == Verdict::Status::skipped; }

/// What it is to give this verdict where the grammar gives the other.
FindingKind kind_of(const Verdict& wrong) {
  switch (wrong.status) {
    case Verdict::Status::accepted: return FindingKind::accepts_invalid;
    case Verdict::Status::skipped:
    case Verdict::Status::rejected: return FindingKind::rejects_valid;
    case Verdict::Status::crashed: return FindingKind::crash;
    case Verdict::Status::hung: break;
  }
  return FindingKind::hang;
}

}  // namespace

Tester::Tester(const std::vector<Subject>& subjects) : verdicts_(subjects.size()) {
  for (const Subject& subject : subjects) runners_.push_back(subject.make_runner());
}

Outcome Tester::examine(const Case& tried, Seconds timeout) {
  Outcome outcome{Verdict::Status::accepted};
  for (std::size_t parser = 0; parser < runners_.size(); ++parser) {
    const Verdict& verdict = verdicts_[parser] = runners_[parser]->run(tried.text, timeout);
    if (verdict.status == Verdict::Status::crashed || verdict.status == Verdict::Status::hung)
      return {verdict.status, FailedCase{tried, {kind_of(verdict), parser}, {verdict}}};
    has_seen_output_ |= !verdict.output.empty();
    if (verdict.rejected())
      outcome = {verdict.status, {}, verdict.message, outcome.has_place || verdict.offset};
  }
  if (std::ranges::any_of(verdicts_, is_skip)) return {Verdict::Status::skipped};
  std::optional<FailedCase>& failure = outcome.failure;
  failure = compare_verdicts(tried);
  if (!failure && outcome.has_place) failure = compare_places(tried);
  for (std::size_t parser = 0; !failure && tried.bracketed && parser < runners_.size(); ++parser) {
    failure = compare_groupings(tried, parser, timeout);
  }
  return outcome;
}

std::optional<FailedCase> Tester::compare_places(const Case& tried) const {
  for (std::size_t parser = 0; tried.error_place && parser < verdicts_.size(); ++parser) {
    const std::optional<std::size_t> offset = verdicts_[parser].offset;
    if (offset && (*offset < tried.error_place->begin || *offset >= tried.error_place->end))
      return FailedCase{tried, {FindingKind::error_place, parser}, {verdicts_[parser]}};
  }
  return std::nullopt;
}

std::optional<FailedCase> Tester::compare_verdicts(const Case& tried) const {
  const Verdict& first = verdicts_.front();
  const Verdict& last = verdicts_.back();
  if (runners_.size() == 1 && first.accepted() != tried.is_valid) {
    return FailedCase{tried, {kind_of(first)}, verdicts_};
  }
  if (first.accepted() != last.accepted()) {
    return FailedCase{tried, {FindingKind::differs, first.accepted() ? 0U : 1U}, verdicts_};
  }
  if (first.accepted() && first.output != last.output) {
    return FailedCase{tried, {FindingKind::differs, Symptom::both}, verdicts_};
  }
  return std::nullopt;
}

std::optional<FailedCase> Tester::compare_groupings(const Case& tried, std::size_t parser,
                                                    Seconds timeout) {
  const Verdict& plain = verdicts_[parser];
  if (!plain.accepted()) return std::nullopt;
  const Verdict bracketed = runners_[parser]->run(tried.bracketed->text, timeout);
  if (bracketed.accepted()) {
    if (bracketed.output == plain.output) return std::nullopt;
    return FailedCase{tried, {FindingKind::grouping, parser}, {plain, bracketed}};
  }
  // The bracketed text is a sentence in its own right, but between two parsers none must be taken.
  if (is_skip(bracketed) || (bracketed.rejected() && runners_.size() > 1)) return std::nullopt;
  return FailedCase{{*tried.bracketed, true}, {kind_of(bracketed), parser}, {bracketed}};
}

}  // namespace twinparse::crosscheck
