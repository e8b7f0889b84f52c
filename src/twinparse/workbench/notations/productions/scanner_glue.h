#pragma once

// For the end of a dialect's Flex file, which defines `next_token` and is `reentrant`.

#include <memory>
#include <new>

#include "twinparse/workbench/notations/productions/syntax.h"

namespace twinparse::workbench::ebnf {

/// The tokens of folded text, with `end` last. They stop after the first invalid one.
static std::vector<Lexeme> scan_dialect(std::string_view characters) {
  yyscan_t scanner = nullptr;
  if (yylex_init(&scanner) != 0) throw std::bad_alloc();
  const std::unique_ptr<void, int (*)(yyscan_t)> owner(scanner, yylex_destroy);
  std::string buffer = std::string(characters).append(2, '\0');
  yy_scan_buffer(buffer.data(), buffer.size(), scanner);

  std::vector<Lexeme> tokens;
  Span span;
  for (TokenKind kind = next_token(scanner); kind != TokenKind::end; kind = next_token(scanner)) {
    span.begin = static_cast<std::uint32_t>(yyget_text(scanner) - buffer.data());
    span.end = span.begin + static_cast<std::uint32_t>(yyget_leng(scanner));
    tokens.push_back(
        {kind, span, kind == TokenKind::symbol && folded::is_quote(buffer[span.begin])});
    if (kind == TokenKind::invalid) break;
  }
  tokens.push_back({TokenKind::end, {span.end, span.end}});
  return tokens;
}

}  // namespace twinparse::workbench::ebnf
