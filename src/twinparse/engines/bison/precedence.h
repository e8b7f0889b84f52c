#pragma once

#include <span>
#include <string>
#include <string_view>

#include "twinparse/syntax/token.h"

namespace twinparse::bison {

/// A symbol on a line of `%left`, `%right`, `%nonassoc` or `%precedence`.
struct Declaration {
  std::string_view symbol;         ///< An alias with its quotes, or a name.
  std::string_view associativity;  ///< "left"
};

/// A conflict between shifting a token and reducing, which precedence has settled.
struct SettledConflict {
  int state;
  std::string_view token;
  std::string_view reason;  ///< In Bison's notation: `%left "+"`, or `"+" < "*"`.
};

/// What Bison's report says of one grammar's precedence. cmake/PrecedenceTable.cmake writes it.
struct PrecedenceTable {
  std::span<const Declaration> declarations;
  std::span<const SettledConflict> resolutions;

  /// ", because '-' is %left", or nothing if precedence has no say in this state.
  std::string explain(int state, Token next) const;
};

}  // namespace twinparse::bison
