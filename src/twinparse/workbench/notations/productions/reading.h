#pragma once

#include <algorithm>
#include <iterator>
#include <vector>

#include "twinparse/syntax/diagnostic.h"
#include "twinparse/workbench/model/grammar.h"

namespace twinparse::workbench {

/// What a reader has to tell its user.
struct Remarks {
  std::vector<Diagnostic> warnings{};  ///< The grammar may not be the one that was meant.
  std::vector<Diagnostic> notes{};

  void add_warnings(std::vector<Diagnostic> more) {
    std::ranges::move(more, std::back_inserter(warnings));
  }
};

struct Reading {
  Grammar grammar{};
  Remarks remarks{};
  /// The text is quoted EBNF with nothing amiss, so no sign of a dialect may overrule this reading.
  bool is_settled = false;
};

/// How much a text looks like a dialect.
struct Resemblance {
  enum class Degree : std::uint8_t {
    none,
    broken,    ///< It has a sign of the dialect, but does not parse. That error is the better one.
    fits,      ///< It parses as the dialect, which counts only if it does not parse as EBNF.
    possible,  ///< It parses, and has a sign of the dialect that EBNF would read otherwise.
    certain,   ///< It has a sign that nothing else explains, whether it parses or not.
  };

  Degree degree = Degree::none;
  Span sign{};

  /// Keeps the first of the strongest signs.
  void raise(Degree to, Span at) {
    if (to > degree) *this = {to, at};
  }
};

}  // namespace twinparse::workbench
