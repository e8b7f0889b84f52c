#pragma once

#include <string>
#include <string_view>

#include "twinparse/workbench/analysis/check.h"

namespace twinparse::workbench {

// The wording that the text and the JSON form of a report share.

/// `quoted`, `blackboard` or `bison`.
std::string_view name_of(Notation notation);

/// A few words, such as `common prefix`.
std::string_view name_of(DescentFailure::Cause cause);

/// Why the next token cannot decide.
std::string explain_failure(const GrammarReport& report, const DescentFailure& failure);

/// The rewrite that would help.
std::string advise_on(const GrammarReport& report, const DescentFailure& failure);

/// An input with a dot at a place in it: `if a • else b`.
std::string describe_place(const Grammar& grammar, const Sentence& before, const Sentence& after);

/// `shift/reduce`, `reduce/reduce`, or both.
std::string_view kind_of(const LalrConflict& conflict);

/// The user's nonterminals on a cycle, with the first one again at the end.
std::vector<SymbolId> path_of(const Grammar& grammar, const LeftCycle& cycle);

/// Whether a cycle passes behind symbols that can be empty.
bool is_hidden(const LeftCycle& cycle);

}  // namespace twinparse::workbench
