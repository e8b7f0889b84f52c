#include "twinparse/workbench/notations/ebnf/document.h"

#include <fmt/core.h>

#include <algorithm>

#include "twinparse/support/ascii.h"
#include "twinparse/support/utf8.h"
#include "twinparse/syntax/locator.h"
#include "twinparse/workbench/model/grammar_error.h"
#include "twinparse/workbench/notations/ebnf/layout.h"

namespace twinparse::workbench::ebnf {
namespace {

void scan_in_its_style(Document& document) {
  std::string characters = document.folded.characters;
  std::vector<Lexeme> tokens = scan(characters, Notation::quoted);
  if (std::ranges::none_of(tokens, &Lexeme::is_quoted)) {
    document.style = Notation::blackboard;
    // Before the first rule a comment can be nothing else, so it is allowed in this style too.
    const bool has_token = tokens.front().kind != TokenKind::end;
    std::fill_n(characters.begin(), has_token ? tokens.front().span.begin : characters.size(), ' ');
    tokens = scan(characters, Notation::blackboard);
  }
  document.tokens = settle(tokens, characters, document.style);
}

void check_depth(const Document& document) {
  std::size_t depth = 0;
  for (std::size_t i = 0; i < document.tokens.size(); ++i) {
    const TokenKind kind = document.tokens[i].kind;
    if (kind == TokenKind::head) depth = 0;
    if (is_closing(kind) && depth > 0) --depth;
    if (is_opening(kind) && ++depth > max_expression_depth) {
      const Position place = Locator(document.source).locate(document.span_of(i).begin);
      throw LimitExceeded(fmt::format("{}:{}:{}: brackets are nested past the limit of {} levels",
                                      document.source.name(), place.line, place.column,
                                      max_expression_depth));
    }
  }
}

std::string describe_invalid(const Document& document, std::size_t token) {
  const char first = document.first_folded(token);
  if (first == '/' || first == '(') return "this comment is never closed";
  if (first != folded::control) return "this quote is not closed on its line";
  const auto code = static_cast<std::uint32_t>(utf8::first_code_point(document.text_of(token)));
  return fmt::format("unexpected control character U+{:04X}", code);
}

std::string describe_found(const Document& document, std::size_t token) {
  const TokenKind kind = document.tokens[token].kind;
  if (kind == TokenKind::end) return "end of input";
  const std::string text = utf8::excerpt(document.text_of(token));
  return fmt::format("{}'{}'", kind == TokenKind::head ? "the rule for " : "", text);
}

std::optional<std::size_t> innermost_open_bracket(const Document& document, std::size_t before) {
  std::vector<std::size_t> open;
  for (std::size_t i = 0; i < before; ++i) {
    if (is_opening(document.tokens[i].kind)) open.push_back(i);
    if (is_closing(document.tokens[i].kind)) open.pop_back();
  }
  return open.empty() ? std::nullopt : std::optional(open.back());
}

Diagnostic missing_rule_at(const Document& document, std::size_t token) {
  const std::string found = describe_found(document, token);
  const char first =
      document.tokens[token].kind == TokenKind::end ? ' ' : document.first_folded(token);
  if (ascii::starts_name(first) || first == folded::letter || first == '<') {
    return {document.span_of(token + 1),
            fmt::format("expected '::=', '->', '=' or ':' after {}, found {}", found,
                        describe_found(document, token + 1))};
  }
  if (first == '.' && token > 0) {
    return {document.span_of(token),
            "ranges are not read; list the alternatives, or name the token"};
  }
  return {document.span_of(token),
          "expected a rule (a name, then '::=', '->', '=' or ':'), found " + found +
              (first == '%' ? "; a Bison file is known by a name that ends in .y" : "")};
}

Diagnostic syntax_error_at(const Document& document, std::size_t token) {
  const TokenKind kind = document.tokens[token].kind;
  const Span span = document.span_of(token);
  if (kind == TokenKind::invalid) return {span, describe_invalid(document, token)};
  const std::string found = describe_found(document, token);
  if (token == 0 || document.tokens[token - 1].kind == TokenKind::terminator) {
    return missing_rule_at(document, token);
  }
  if (document.tokens[token - 1].kind == TokenKind::comma) {
    return {span, "expected a symbol after ',', found " + found};
  }
  const auto open = innermost_open_bracket(document, token);
  const bool ends_rule =
      kind == TokenKind::end || kind == TokenKind::head || kind == TokenKind::terminator;
  if (open && (ends_rule || is_closing(kind))) {
    const char bracket = document.first_folded(*open);
    return {
        span,
        fmt::format("expected '{}', found {}", ")]}"[std::string_view("([{").find(bracket)], found),
        {{document.span_of(*open), fmt::format("this '{}' is never closed", bracket)}}};
  }
  return {span, fmt::format("unexpected {}; this grammar quotes its terminals, so if this is one, "
                            "put it in quotes",
                            found)};
}

}  // namespace

Document parse_document(const Source& source) {
  Document document{source, fold(source.text())};
  scan_in_its_style(document);
  check_depth(document);
  Parse result = parse(document.tokens);
  if (result.refused) throw GrammarError(source, syntax_error_at(document, *result.refused));
  document.definitions = std::move(result.definitions);
  return document;
}

}  // namespace twinparse::workbench::ebnf
