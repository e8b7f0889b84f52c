#pragma once

#include <span>
#include <vector>

#include "twinparse/print/output.h"
#include "twinparse/workbench/model/grammar.h"

namespace twinparse::workbench {

/// Which of the user's rules some trees have used. Rules with `error` do not count, since no tree
/// has them. Keeps a reference to the grammar.
class RuleCoverage {
 public:
  explicit RuleCoverage(const Grammar& grammar);

  /// Takes the `rules` of a `ParsedText`.
  void add(std::span<const RuleId> rules);

  std::size_t total() const { return total_; }
  /// In the order of the grammar.
  std::vector<RuleId> unused() const;

  /// A count, and then each unused rule with its line.
  void print(Output& out) const;
  /// `{"coverage":{"used":1,"total":2,"unused":[{"rule":"s ::= a","line":3}]}}`, on a line.
  void print_json(Output& out) const;

 private:
  const Grammar& grammar_;
  std::vector<bool> is_unused_;
  std::size_t total_ = 0;
};

}  // namespace twinparse::workbench
