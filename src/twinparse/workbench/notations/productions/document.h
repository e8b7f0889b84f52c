#pragma once

#include "twinparse/syntax/source.h"
#include "twinparse/workbench/notations/productions/syntax.h"

namespace twinparse::workbench::ebnf {

/// A file in EBNF or a dialect of it, scanned and then parsed.
struct Document {
  const Source& source;
  Notation style = Notation::quoted;
  FoldedText folded = fold(source.text());
  std::vector<Lexeme> tokens{};
  std::vector<Definition> definitions{};

  TokenKind kind_of(std::size_t token) const { return tokens[token].kind; }
  Span span_of(std::size_t token) const { return folded.in_source(tokens[token].span); }
  std::string_view text_of(std::size_t token) const { return source.text(span_of(token)); }
  std::string_view folded_of(std::size_t token) const {
    return tokens[token].span.in(folded.characters);
  }
  /// Without its first and last character, such as its quotes.
  std::string_view inside(std::size_t token) const {
    return source.text(
        folded.in_source({tokens[token].span.begin + 1, tokens[token].span.end - 1}));
  }
  char first_folded(std::size_t token) const { return folded.characters[tokens[token].span.begin]; }
};

/// Fills in the definitions. Throws GrammarError, or LimitExceeded for brackets nested too deep.
void parse_tokens(Document& document);

/// Whether `parse_tokens` would succeed.
bool is_well_formed(const Document& document);

/// Throws a LimitExceeded whose message starts with the place.
[[noreturn]] void pass_limit(const Source& source, Span span, const std::string& message);

}  // namespace twinparse::workbench::ebnf
