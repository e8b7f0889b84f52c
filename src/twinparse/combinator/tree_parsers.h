#pragma once

#include "twinparse/combinator/draft.h"
#include "twinparse/combinator/parser.h"

namespace twinparse::combinator {

/// A token that leaves no node.
Parser<Draft> mark(Token kind);

Parser<Draft> leaf(Token token_kind, Kind kind);

/// A node over all that `parts` reads.
Parser<Draft> node(Kind kind, const Parser<Draft>& parts);

/// One part and then the other.
Parser<Draft> operator+(const Parser<Draft>& a, const Parser<Draft>& b);

/// Replaces `result` with the first success of `sentence`, a `complete` parser, or with the error.
void parse_tree(const Parser<Draft>& sentence, const Source& source,
                std::span<const Lexeme> lexemes, ParseResult& result, const TraceSink* trace);

}  // namespace twinparse::combinator
