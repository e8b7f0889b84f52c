#pragma once

#include <span>

#include "twinparse/syntax/parser.h"

namespace twinparse::combinator {

/// Each replaces `result`. The last of `lexemes` is the end of input, and `trace` may be null.
void parse_calc(const Source& source, std::span<const Lexeme> lexemes, ParseResult& result,
                const TraceSink* trace);
void parse_prelin(const Source& source, std::span<const Lexeme> lexemes, ParseResult& result,
                  const TraceSink* trace);

}  // namespace twinparse::combinator
