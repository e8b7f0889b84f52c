#include "twinparse/crosscheck/judging/tester.h"

namespace twinparse::crosscheck {
namespace {

bool is_answer(const Verdict& verdict) { return verdict.accepted() || verdict.rejected(); }

/// What it is to give this verdict where the grammar gives the other.
FindingKind kind_of(const Verdict& wrong) {
  switch (wrong.status) {
    case Verdict::Status::accepted: return FindingKind::accepts_invalid;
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

std::optional<FailedCase> Tester::examine(const Case& tried, Seconds timeout) {
  for (std::size_t parser = 0; parser < runners_.size(); ++parser) {
    const Verdict& verdict = verdicts_[parser] = runners_[parser]->run(tried.text, timeout);
    if (!is_answer(verdict)) return FailedCase{tried, {kind_of(verdict), parser}, {verdict}};
    has_seen_output_ |= !verdict.output.empty();
  }
  std::optional<FailedCase> failure = compare_verdicts(tried);
  for (std::size_t parser = 0; !failure && tried.bracketed && parser < runners_.size(); ++parser) {
    failure = compare_groupings(tried, parser, timeout);
  }
  return failure;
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
  if (bracketed.rejected() && runners_.size() > 1) return std::nullopt;
  return FailedCase{{*tried.bracketed, true}, {kind_of(bracketed), parser}, {bracketed}};
}

}  // namespace twinparse::crosscheck
