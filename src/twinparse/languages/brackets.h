// The tokens that come in pairs.
#pragma once

#include <array>
#include <span>

#include "twinparse/languages/language.h"
#include "twinparse/syntax/diagnostic.h"

namespace twinparse {

struct Brackets {
  TokenSet openers;
  Token closer;
  TokenSet barriers;  ///< Tokens that cannot stand between the two.

  bool may_explain(const Diagnostic& error) const {
    return error.expected.contains(closer) ||
           (error.found == Token::end_of_input && !barriers.empty());
  }
};

inline constexpr auto usual_brackets = std::to_array<Brackets>({
    {{Token::left_paren}, Token::right_paren, {Token::semicolon, Token::kw_begin, Token::kw_end}},
    {{Token::kw_begin}, Token::kw_end},
});

// An expression may hold a function, so any token can stand between any two of these.
inline constexpr auto lua_brackets = std::to_array<Brackets>({
    {{Token::left_paren}, Token::right_paren},
    {{Token::left_bracket}, Token::right_bracket},
    {{Token::left_brace}, Token::right_brace},
    {{Token::kw_function, Token::kw_if, Token::kw_do}, Token::kw_end},
    {{Token::kw_repeat}, Token::kw_until},
});

inline std::span<const Brackets> brackets_of(SourceStyle notation) {
  if (notation == SourceStyle::lua) return lua_brackets;
  return usual_brackets;
}

}  // namespace twinparse
