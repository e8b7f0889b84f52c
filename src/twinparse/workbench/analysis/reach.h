#pragma once

#include <optional>
#include <string>

#include "twinparse/workbench/model/grammar.h"

namespace twinparse::workbench {

/// How much of a grammar a verdict covers: only what the start reaches. As in `--rule`, a rule is
/// one of the user's nonterminals with all of its alternatives.
struct Reach {
  std::size_t rules = 0;
  std::size_t covered = 0;
  /// If most rules are unreachable: the start that reaches most, and how many that is.
  std::optional<SymbolId> better_start{};
  std::size_t covered_by_better = 0;

  bool is_whole() const { return covered == rules; }
};

Reach measure_reach(const Grammar& grammar);

/// `1 of 3 rules`.
std::string describe_share(const Reach& reach);

/// `--start unit reaches 3 of 3 rules`, or nothing.
std::string advise_on_start(const Grammar& grammar, const Reach& reach);

}  // namespace twinparse::workbench
