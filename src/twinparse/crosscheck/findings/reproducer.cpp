#include "twinparse/crosscheck/findings/reproducer.h"

#include <algorithm>

namespace twinparse::crosscheck {
namespace {

constexpr std::size_t most_runs_for_one = 1500;
constexpr std::size_t most_bytes_kept = 64'000'000;

/// A crash or a hang is a fault on any input; the other kinds speak of valid or of invalid ones.
bool can_fail_alike(const Case& tried, const FailedCase& original) {
  const FindingKind kind = original.symptom.kind;
  return kind == FindingKind::crash || kind == FindingKind::hang ||
         (tried.is_valid == original.is_valid && tried.is_overruled == original.is_overruled);
}

}  // namespace

Reproducer::Reproducer(const Phrasebook& book, CaseBuilder& case_builder, Tester& tester,
                       Seconds timeout)
    : case_builder_(case_builder),
      tester_(tester),
      timeout_(timeout),
      allowance_{timeout, Clock::time_point::max()},
      shrinker_(book) {}

void Reproducer::allow(const Allowance& allowance) {
  allowance_ = allowance;
  if (bytes_kept_ <= most_bytes_kept) return;
  results_.clear();
  bytes_kept_ = 0;
}

const Outcome* Reproducer::outcome_of(const Input& input, Symptom looked_for) {
  return is_late() ? nullptr : outcome_of(case_builder_.prepare(input), looked_for);
}

const Outcome* Reproducer::outcome_of(const std::optional<Case>& tried, Symptom looked_for) {
  if (!tried || is_late()) return nullptr;
  const bool with_brackets = looked_for.kind == FindingKind::grouping && !tried->raw &&
                             tried->is_valid && tried->is_sentence();
  // A raw text and a row of words may be the same text, but their failures differ.
  std::tuple key(with_brackets, tried->text, tried->raw ? Input{no_symbol} : tried->input);
  if (const auto known = results_.find(key); known != results_.end()) return &known->second;
  Case whole = *tried;
  if (with_brackets) whole.bracketed = case_builder_.bracketed(whole.input);
  ++runs_;
  bytes_kept_ += sizeof(Outcome) + 8 * whole.text.size();
  return &results_.emplace(std::move(key), tester_.examine(whole, allowance_.timeout))
              .first->second;
}

const FailedCase* Reproducer::failure_like(const std::optional<Case>& tried,
                                           const FailedCase& original) {
  if (!tried || !can_fail_alike(*tried, original)) return nullptr;
  const Outcome* const outcome = outcome_of(tried, original.symptom);
  const bool is_alike = outcome != nullptr && outcome->failure &&
                        outcome->failure->symptom == original.symptom &&
                        outcome->failure->text == tried->text;
  return is_alike ? &*outcome->failure : nullptr;
}

void Reproducer::shrink(FailedCase& failure, const Shrinker::Test& admits) {
  runs_ = 0;
  shrinker_.shrink(failure.input, [&](const Input& candidate) {
    if (runs_ > most_runs_for_one || is_late() || !admits(candidate)) return false;
    const FailedCase* const simpler = failure_like(case_builder_.prepare(candidate), failure);
    if (simpler != nullptr) failure = *simpler;
    return simpler != nullptr;
  });
}

bool Reproducer::fails_again(FailedCase& failure) {
  const std::optional<FailedCase> again = tester_.examine(failure, timeout_).failure;
  if (!again || again->symptom != failure.symptom ||
      (failure.symptom.is_in_output() && !std::ranges::equal(again->verdicts, failure.verdicts, {},
                                                             &Verdict::output, &Verdict::output))) {
    bytes_kept_ = most_bytes_kept + 1;  // The answers so far are not to be trusted either.
    return false;
  }
  failure.verdicts = again->verdicts;
  return true;
}

bool Reproducer::reproduces(FailedCase& failure) {
  // A parser that fails at random would pass one repeat too often. A hang is too slow for more.
  return fails_again(failure) && (failure.symptom.kind == FindingKind::hang ||
                                  (fails_again(failure) && fails_again(failure)));
}

bool Reproducer::reproduces_afresh(FailedCase& failure) {
  tester_.forget();
  return fails_again(failure);
}

bool Reproducer::output_shows_brackets(const FailedCase& failure) {
  if (failure.symptom.kind != FindingKind::grouping) return false;
  const std::optional<Spelled> doubled = case_builder_.bracketed(failure.input, 2);
  if (!doubled) return false;
  const Verdict verdict = tester_.runner(failure.symptom.parser).run(doubled->text, timeout_);
  return verdict.accepted() && verdict.output != failure.verdicts.back().output;
}

}  // namespace twinparse::crosscheck
