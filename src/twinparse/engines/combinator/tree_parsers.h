#pragma once

#include "twinparse/engines/combinator/draft.h"
#include "twinparse/engines/combinator/parser.h"

namespace twinparse::combinator {

/// A token that leaves no node.
Parser<TreeDraft> mark(Token kind);

Parser<TreeDraft> leaf(Token token_kind, Kind kind);

/// A node over all that `parts` reads.
Parser<TreeDraft> node(Kind kind, const Parser<TreeDraft>& parts);

/// One part and then the other.
Parser<TreeDraft> operator+(const Parser<TreeDraft>& a, const Parser<TreeDraft>& b);

/// Replaces `result` with the first success of `sentence`, a `complete` parser, or with the error.
void parse_tree(const Parser<TreeDraft>& sentence, const Source& source,
                std::span<const Lexeme> lexemes, ParseResult& result, const TraceSink* trace);

}  // namespace twinparse::combinator
