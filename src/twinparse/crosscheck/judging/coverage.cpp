#include "twinparse/crosscheck/judging/coverage.h"

#include <fmt/core.h>

namespace twinparse::crosscheck {
namespace {

bool is_most(std::size_t part, std::size_t whole) {
  constexpr std::size_t too_few_to_tell = 10;
  return whole > too_few_to_tell && 4 * part >= 3 * whole;
}

}  // namespace

Coverage::Coverage(const TestedLanguage& language)
    : language_(language),
      recognizer_(language.resolved()),
      is_missing_(language.grammar().rule_count()) {
  for (const Example& example : language.examples()) {
    if (language.grammar().is_helper(language.grammar().rule(example.rule()).lhs)) continue;
    is_missing_[example.rule()] = true;
    missing_ = ++rules_;
  }
}

void Coverage::count(const Case& tried, const std::optional<FailedCase>& failure) {
  ++(tried.is_valid ? valid_ : invalid_);
  if (failure && failure->symptom.kind == FindingKind::rejects_valid) ++rejected_valid_;
  if (failure && failure->symptom.kind == FindingKind::accepts_invalid) ++accepted_invalid_;
  if (!tried.is_valid || missing_ == 0) return;
  recognizer_.parse(language_.word_table().terminals_of(tried.input), tree_);
  for (const DerivationNode& node : tree_.nodes()) {
    if (node.rule == no_rule || !is_missing_[node.rule]) continue;
    is_missing_[node.rule] = false;
    --missing_;
  }
}

void Coverage::fill(Report& report) const {
  report.inputs = inputs();
  report.rules_total = rules_;
  report.rules_covered = rules_ - missing_;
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
}

}  // namespace twinparse::crosscheck
