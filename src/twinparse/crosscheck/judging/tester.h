#pragma once

// Holding a parser's answer against the grammar. A *case* is an input with its text and the
// grammar's answer. A *tester* runs a case, and the *symptom* says how it failed. The *preflight*
// makes sure that the parser answers at all, and *coverage* is the rules that the valid inputs
// used: those that were sent, and those that were accepted.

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

  /// Whether the parsers accept the input, and the fault is in what they print.
  bool is_in_output() const { return kind == FindingKind::grouping || parser == both; }

  bool operator==(const Symptom&) const = default;
};

struct FailedCase : Case {
  Symptom symptom{};
  /// Of each parser for `differs`; without and with brackets for `grouping`; else just one.
  std::vector<Verdict> verdicts{};
};

/// What came of one case.
struct Outcome {
  /// Of two parsers, `accepted` if both accept.
  Verdict::Status status = Verdict::Status::rejected;
  std::optional<FailedCase> failure{};
  std::string message{};   ///< Of a rejection.
  bool has_place = false;  ///< A rejection has said where the error is.

  bool is_accepted() const { return status == Verdict::Status::accepted; }
  /// The parser has accepted it, and nothing is wrong with that.
  bool passes() const { return is_accepted() && !failure; }
};

/// Gives cases to the parsers under test. Each thread has its own.
class Tester {
 public:
  explicit Tester(const std::vector<Subject>& subjects);

  Outcome examine(const Case& tried, Seconds timeout);

  Runner& runner(std::size_t parser) { return *runners_[parser]; }

  /// Makes the next input the first that each parser sees.
  void forget() {
    for (const auto& runner : runners_) runner->forget();
  }

  /// Whether some accepted input has had output.
  bool has_seen_output() const { return has_seen_output_; }

 private:
  std::optional<FailedCase> compare_verdicts(const Case& tried) const;
  std::optional<FailedCase> compare_places(const Case& tried) const;
  std::optional<FailedCase> compare_groupings(const Case& tried, std::size_t parser,
                                              Seconds timeout);

  std::vector<std::unique_ptr<Runner>> runners_;
  std::vector<Verdict> verdicts_;
  bool has_seen_output_ = false;
};

}  // namespace twinparse::crosscheck
