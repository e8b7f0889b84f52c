#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "twinparse/print/diagnostics.h"

namespace twinparse::playground {

/// A message for the user, with its place if it has one.
struct Problem {
  std::string_view editor{};  ///< "grammar", "scanner", "input", or empty for none of them.
  Severity severity = Severity::error;
  std::string message{};
  std::optional<Span> span{};
};

/// Takes apart what a compiler would print about `source`. Both of these are understood, and the
/// lines that quote the source are dropped:
///
///     sum.ebnf:3:7: error: ...      twinparse's own, in characters
///     sum.y:3.7-9: error: ...       Bison's, in the cells of a terminal
///
/// A text without any such line is one error that has no place.
std::vector<Problem> problems_in(std::string_view messages, const Source& source,
                                 std::string_view editor);

}  // namespace twinparse::playground
