#include "twinparse/crosscheck/findings/investigator.h"

#include <algorithm>

namespace twinparse::crosscheck {
namespace {

constexpr std::size_t most_runs_for_one = 1500;
constexpr std::size_t most_results_kept = 200'000;

/// A crash or a hang is a fault on any input; the other kinds speak of valid or of invalid ones.
bool can_fail_alike(const Case& tried, const Failure& original) {
  const Kind kind = original.symptom.kind;
  return kind == Kind::crash || kind == Kind::hang || tried.is_valid == original.is_valid;
}

}  // namespace

Investigator::Investigator(const Language& language, Referee& referee, Examiner& examiner,
                           Seconds timeout)
    : referee_(referee), examiner_(examiner), timeout_(timeout), shrinker_(language) {}

void Investigator::shrink(Failure& failure, const Shrinker::Test& admits,
                          const Allowance& allowance) {
  if (results_.size() > most_results_kept) results_.clear();
  runs_ = 0;
  shrinker_.shrink(failure.input, [&](const Input& candidate) {
    if (runs_ > most_runs_for_one || Clock::now() > allowance.deadline || !admits(candidate))
      return false;
    const std::optional<Failure>& result = examine(failure, candidate, allowance.timeout);
    const bool is_alike = result && result->symptom == failure.symptom &&
                          result->input == candidate && can_fail_alike(*result, failure);
    if (is_alike) failure = *result;
    return is_alike;
  });
}

const std::optional<Failure>& Investigator::examine(const Failure& original, const Input& input,
                                                    Seconds timeout) {
  static const std::optional<Failure> none;
  const std::pair key(original.symptom.kind == Kind::grouping, input);
  if (const auto known = results_.find(key); known != results_.end()) return known->second;
  std::optional<Case> tried = referee_.prepare(input);
  if (!tried || !can_fail_alike(*tried, original)) return none;
  if (key.first) tried->bracketed = referee_.bracketed(input);
  if (key.first && !tried->bracketed) return none;
  ++runs_;
  return results_.emplace(key, examiner_.examine(*tried, timeout)).first->second;
}

bool Investigator::reproduces(Failure& failure) {
  const Kind kind = failure.symptom.kind;
  const bool compares_outputs = kind == Kind::grouping || failure.symptom.parser == Symptom::both;
  // A parser that fails at random would pass one repeat too often. A hang is too slow for more.
  for (int repeats = kind == Kind::hang ? 1 : 3; repeats > 0; --repeats) {
    examiner_.forget();
    const std::optional<Failure> again = examiner_.examine(failure, timeout_);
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

bool Investigator::output_shows_brackets(const Failure& failure) {
  if (failure.symptom.kind != Kind::grouping) return false;
  const std::optional<Spelled> doubled = referee_.bracketed(failure.input, 2);
  if (!doubled) return false;
  const Verdict verdict = examiner_.runner(failure.symptom.parser).run(doubled->text, timeout_);
  return verdict.accepted() && verdict.output != failure.verdicts.back().output;
}

}  // namespace twinparse::crosscheck
