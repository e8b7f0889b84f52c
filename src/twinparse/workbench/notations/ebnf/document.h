#pragma once

#include "twinparse/syntax/source.h"
#include "twinparse/workbench/notations/ebnf/syntax.h"

namespace twinparse::workbench::ebnf {

/// An EBNF file, parsed.
struct Document {
  const Source& source;
  FoldedText folded;
  Notation style = Notation::quoted;
  std::vector<Lexeme> tokens;
  std::vector<Definition> definitions;

  Span span_of(std::size_t token) const { return folded.in_source(tokens[token].span); }
  std::string_view text_of(std::size_t token) const { return source.text(span_of(token)); }
  char first_folded(std::size_t token) const { return folded.characters[tokens[token].span.begin]; }
};

/// Finds the style and parses. Throws GrammarError, or LimitExceeded for brackets nested too deep.
Document parse_document(const Source& source);

}  // namespace twinparse::workbench::ebnf
