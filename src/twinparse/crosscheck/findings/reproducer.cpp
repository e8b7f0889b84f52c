#include "twinparse/crosscheck/findings/reproducer.h"

#include <algorithm>

namespace twinparse::crosscheck {
namespace {

constexpr std::size_t most_runs_for_one = 1500;
constexpr std::size_t most_results_kept = 200'000;

/// A crash or a hang is a fault on any input; the other kinds speak of valid or of invalid ones.
bool can_fail_alike(const Case& tried, const FailedCase& original) {
  const FindingKind kind = original.symptom.kind;
  return kind == FindingKind::crash || kind == FindingKind::hang ||
         tried.is_valid == original.is_valid;
}

}  // namespace

Reproducer::Reproducer(const TestedLanguage& language, CaseBuilder& case_builder, Tester& tester,
                       Seconds timeout)
    : case_builder_(case_builder), tester_(tester), timeout_(timeout), shrinker_(language) {}

void Reproducer::shrink(FailedCase& failure, const Shrinker::Test& admits,
                        const Allowance& allowance) {
  if (results_.size() > most_results_kept) results_.clear();
  runs_ = 0;
  shrinker_.shrink(failure.input, [&](const Input& candidate) {
    if (runs_ > most_runs_for_one || Clock::now() > allowance.deadline || !admits(candidate))
      return false;
    const std::optional<FailedCase>& result = examine(failure, candidate, allowance.timeout);
    const bool is_alike = result && result->symptom == failure.symptom &&
                          result->input == candidate && can_fail_alike(*result, failure);
    if (is_alike) failure = *result;
    return is_alike;
  });
}

const std::optional<FailedCase>& Reproducer::examine(const FailedCase& original, const Input& input,
                                                     Seconds timeout) {
  static const std::optional<FailedCase> none;
  const std::pair key(original.symptom.kind == FindingKind::grouping, input);
  if (const auto known = results_.find(key); known != results_.end()) return known->second;
  std::optional<Case> tried = case_builder_.prepare(input);
  if (!tried || !can_fail_alike(*tried, original)) return none;
  if (key.first) tried->bracketed = case_builder_.bracketed(input);
  if (key.first && !tried->bracketed) return none;
  ++runs_;
  return results_.emplace(key, tester_.examine(*tried, timeout)).first->second;
}

bool Reproducer::reproduces(FailedCase& failure) {
  const FindingKind kind = failure.symptom.kind;
  const bool compares_outputs =
      kind == FindingKind::grouping || failure.symptom.parser == Symptom::both;
  // A parser that fails at random would pass one repeat too often. A hang is too slow for more.
  for (int repeats = kind == FindingKind::hang ? 1 : 3; repeats > 0; --repeats) {
    tester_.forget();
    const std::optional<FailedCase> again = tester_.examine(failure, timeout_);
    if (!again || again->symptom != failure.symptom ||
        (compares_outputs && !std::ranges::equal(again->verdicts, failure.verdicts, {},
                                                 &Verdict::output, &Verdict::output))) {
      results_.clear();
      return false;
    }
    failure.verdicts = again->verdicts;
  }
  return true;
}

bool Reproducer::output_shows_brackets(const FailedCase& failure) {
  if (failure.symptom.kind != FindingKind::grouping) return false;
  const std::optional<Spelled> doubled = case_builder_.bracketed(failure.input, 2);
  if (!doubled) return false;
  const Verdict verdict = tester_.runner(failure.symptom.parser).run(doubled->text, timeout_);
  return verdict.accepted() && verdict.output != failure.verdicts.back().output;
}

}  // namespace twinparse::crosscheck
