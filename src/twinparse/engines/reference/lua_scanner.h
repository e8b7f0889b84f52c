#pragma once

#include <cstdint>

#include "twinparse/syntax/source.h"
#include "twinparse/syntax/token.h"

namespace twinparse::reference {

/// The hand-written scanner of Lua 5.4, after section 3.1 of its manual.
class LuaScanner {
 public:
  void start(const Source& source);

  /// At the end, this keeps giving the end of input.
  Lexeme next();

 private:
  [[gnu::always_inline]] inline Lexeme take(Token token, const char* begin, const char* end);
  [[gnu::always_inline]] inline Lexeme word(const char* begin);
  [[gnu::always_inline]] inline Lexeme other(const char* begin);
  Lexeme mark(const char* begin);
  Lexeme numeral(const char* begin);
  Lexeme short_string(const char* begin);
  Lexeme bracket(const char* begin);
  Lexeme stray(const char* begin);

  /// Each gives the place after the text, or null if that is never closed.
  const char* skip_comment(const char* begin) const;
  const char* skip_long_bracket(const char* begin) const;

  const char* text_ = nullptr;
  const char* end_ = nullptr;
  const char* next_ = nullptr;
  std::uint32_t token_end_ = 0;
};

}  // namespace twinparse::reference
