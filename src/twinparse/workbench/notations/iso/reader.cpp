#include "twinparse/workbench/notations/iso/reader.h"

#include <algorithm>

#include "twinparse/support/text.h"
#include "twinparse/workbench/notations/productions/builder.h"
#include "twinparse/workbench/notations/productions/layout.h"
#include "twinparse/workbench/notations/productions/prose.h"

namespace twinparse::workbench {
namespace {

using namespace ebnf;
using Degree = Resemblance::Degree;

/// The second operand of `{ a }-` is the empty string, which gets a token without text.
Tokens with_empty_operands(const Tokens& tokens) {
  Tokens result;
  for (const Lexeme& token : tokens) {
    const bool ends_item =
        is_separator(token.kind) || is_closing(token.kind) || token.kind == TokenKind::comma;
    if (ends_item && result.size() > 1 && result.back().kind == TokenKind::minus &&
        result[result.size() - 2].kind == TokenKind::close_curly) {
      result.push_back({TokenKind::symbol, {result.back().span.end, result.back().span.end}});
    }
    result.push_back(token);
  }
  return result;
}

Document scan_iso_document(const Source& source) {
  Document document{source, Notation::iso};
  const std::string_view characters = document.folded.characters;
  const Tokens tokens = with_operators(scan_iso(characters), characters);
  document.tokens =
      with_empty_operands(with_plain_ranges(with_heads(tokens, characters, Notation::iso)));
  return document;
}

std::string with_single_blanks(std::string_view text) {
  std::string result;
  for (const std::string_view word : split_at(text, blanks))
    result.append(result.empty() ? "" : " ") += word;
  return result;
}

Element iso_leaf(const Document& document, std::uint32_t token, Remarks& remarks) {
  const Span span = document.span_of(token);
  const bool is_empty = span.size() == 0 || means_empty(document.text_of(token));
  if (is_empty && document.kind_of(token) != TokenKind::head) return {};
  if (document.tokens[token].is_quoted) return raw_literal(document, token, remarks);
  if (document.first_folded(token) == '?')
    return {Element::Kind::prose, span, with_single_blanks(document.inside(token))};
  return {Element::Kind::name, span, with_single_blanks(document.text_of(token))};
}

bool is_name_of_words(std::string_view token) {
  return token.find(' ') != std::string_view::npos && folded::is_letter(token[0]);
}

}  // namespace

Reading read_iso(const Source& source) {
  Document document = scan_iso_document(source);
  parse_tokens(document);
  Remarks remarks;
  const std::vector<Production> productions = productions_of(
      document, [&](std::uint32_t token) { return iso_leaf(document, token, remarks); }, remarks);
  return build_grammar(source, Notation::iso, productions, std::move(remarks));
}

Resemblance resemblance_to_iso(const Source& source) {
  const Document document = scan_iso_document(source);
  const Tokens& tokens = document.tokens;
  if (tokens.size() < 3 || document.kind_of(0) != TokenKind::head) return {};
  const bool has_commas = std::ranges::count(tokens, TokenKind::comma, &Lexeme::kind) > 0;
  const bool has_quotes = std::ranges::any_of(tokens, &Lexeme::is_quoted);
  const bool has_long_names = std::ranges::any_of(tokens, [&](const Lexeme& token) {
    return is_name_of_words(token.span.in(document.folded.characters));
  });
  const bool parses =
      document.kind_of(tokens.size() - 2) == TokenKind::terminator && is_well_formed(document);
  Resemblance result{parses ? Degree::fits : Degree::none, document.span_of(0)};
  for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
    const TokenKind kind = tokens[i].kind;
    const Span span = document.span_of(i);
    const bool has_words = is_name_of_words(document.folded_of(i));
    if (kind == TokenKind::head && has_words && has_quotes && (parses || has_commas))
      result.raise(parses ? Degree::certain : Degree::broken, span);
    if (!parses) continue;
    if (kind == TokenKind::count)
      result.raise(has_quotes ? Degree::certain : Degree::possible, span);
    if (has_quotes ? has_commas && has_words : kind == TokenKind::comma && !has_long_names) {
      result.raise(Degree::possible, span);
    }
  }
  return result;
}

}  // namespace twinparse::workbench
