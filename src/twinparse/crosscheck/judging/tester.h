#pragma once

// Holding a parser's answer against the grammar. A *case* is an input with its text and the
// grammar's answer. A *tester* runs a case, and the *symptom* says how it failed. The *preflight*
// makes sure that the parser answers at all, and *coverage* is the rules that the valid inputs
// used.

#include "twinparse/crosscheck/judging/case_builder.h"
#include "twinparse/crosscheck/model/report.h"
#include "twinparse/crosscheck/running/runner.h"

namespace twinparse::crosscheck {

/// How an input fails. Shrinking keeps it.
struct Symptom {
  static constexpr std::size_t both = 2;

  FindingKind kind = FindingKind::differs;
  /// The parser at fault; for `differs`, the one that accepts, or `both`.
  std::size_t parser = 0;

  bool operator==(const Symptom&) const = default;
};

struct FailedCase : Case {
  Symptom symptom{};
  /// Of each parser for `differs`; without and with brackets for `grouping`; else just one.
  std::vector<Verdict> verdicts{};
};

/// Gives cases to the parsers under test. Each thread has its own.
class Tester {
 public:
  explicit Tester(const std::vector<Subject>& subjects);

  std::optional<FailedCase> examine(const Case& tried, Seconds timeout);

  Runner& runner(std::size_t parser) { return *runners_[parser]; }

  /// Makes the next input the first that each parser sees.
  void forget() {
    for (const auto& runner : runners_) runner->forget();
  }

  /// Whether some accepted input has had output.
  bool has_seen_output() const { return has_seen_output_; }

 private:
  std::optional<FailedCase> compare_verdicts(const Case& tried) const;
  std::optional<FailedCase> compare_groupings(const Case& tried, std::size_t parser,
                                              Seconds timeout);

  std::vector<std::unique_ptr<Runner>> runners_;
  std::vector<Verdict> verdicts_;
  bool has_seen_output_ = false;
};

}  // namespace twinparse::crosscheck
