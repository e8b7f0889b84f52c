#pragma once

#include <span>
#include <string_view>

#include "twinparse/syntax/token_set.h"

namespace twinparse::reference {

struct Comment {
  std::string_view opening;
  std::string_view closing;  ///< Empty for the end of the line.
};

struct FixedToken {
  std::string_view text;
  Token token;
};

/// What the words of a language are. The scanner spells each mark and keyword as its token's name.
struct Lexicon {
  TokenSet tokens;
  std::span<const FixedToken> synonyms;
  std::span<const Comment> comments;
  bool names_have_digits = false;
  bool names_have_marks = false;  ///< `_` and `'`
  bool ignores_case = false;
  bool has_tilde_sign = false;  ///< `~1` is an integer.
  bool needs_blanks = false;    ///< `intbool` is an error.
};

}  // namespace twinparse::reference
