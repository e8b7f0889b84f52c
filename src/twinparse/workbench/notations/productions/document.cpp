#include "twinparse/workbench/notations/productions/document.h"

#include <fmt/core.h>

#include "twinparse/support/utf8.h"
#include "twinparse/syntax/locator.h"
#include "twinparse/workbench/model/grammar_error.h"
#include "twinparse/workbench/notations/productions/layout.h"

namespace twinparse::workbench::ebnf {
namespace {

std::optional<std::size_t> first_too_deep(const Document& document) {
  std::size_t depth = 0;
  for (std::size_t i = 0; i < document.tokens.size(); ++i) {
    const TokenKind kind = document.kind_of(i);
    if (kind == TokenKind::head) depth = 0;
    if (is_closing(kind) && depth > 0) --depth;
    if (is_opening(kind) && ++depth > max_expression_depth) return i;
  }
  return std::nullopt;
}

std::string describe_invalid(const Document& document, std::size_t token) {
  const char first = document.first_folded(token);
  if (first == '/' || first == '(') return "this comment is never closed";
  if (first == '%') return "expected a value such as %x41, %x30-39 or %d13.10";
  if (folded::is_quote(first)) return "this quote is not closed on its line";
  if (first != folded::control) return fmt::format("this '{}' is never closed", first);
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
  const char first = document.kind_of(token) == TokenKind::end ? ' ' : document.first_folded(token);
  const bool has_equals = document.style == Notation::iso || document.style == Notation::abnf;
  const char* const arrows = document.style == Notation::w3c ? "'::='"
                             : has_equals                    ? "'='"
                                                             : "'::=', '->', '=' or ':'";
  if (folded::is_letter(first) || first == '<') {
    return {document.span_of(token + 1), fmt::format("expected {} after {}, found {}", arrows,
                                                     found, describe_found(document, token + 1))};
  }
  return {document.span_of(token),
          fmt::format("expected a rule (a name, then {}), found {}{}", arrows, found,
                      first == '%' ? "; a Bison file is known by a name that ends in .y, or by "
                                     "--notation bison"
                                   : "")};
}

/// Quotes are advised only for a mark that is no operator in a related notation. Round an operator
/// they would let the grammar load, with another language.
std::string_view explain_unexpected(const Document& document, std::size_t token) {
  const TokenKind kind = document.kind_of(token);
  const char first = document.first_folded(token);
  if (kind == TokenKind::ellipsis)
    return R"(a range stands between two characters, as in "a" … "z")";
  if (kind == TokenKind::minus) return "an exception has one item on each side";
  switch (document.style) {
    case Notation::abnf:
      return first == '#'
                 ? "HTTP's list rule is no part of ABNF, and its RFCs give it spelt out too"
                 : R"(ABNF has "/", brackets, and counts before an item, as in 1*DIGIT)";
    case Notation::w3c: return "W3C's EBNF has |, -, round brackets, and ? * + after an item";
    case Notation::iso:
      return kind == TokenKind::arrow ? "the rule before this one needs a ';' at its end"
                                      : "it has no meaning here in ISO's EBNF";
    default: break;
  }
  if (kind == TokenKind::arrow)
    return "a rule starts a line or follows a ';', and a terminal stands in quotes";
  if (first == '/') return "alternatives are split by '|' here, and by '/' with --notation abnf";
  if (std::string_view("!&~^#%\\*+?").find(first) != std::string_view::npos) {
    return "EBNF has no such operator at this place";
  }
  return "this grammar quotes its terminals, so if this is one, put it in quotes";
}

Diagnostic syntax_error_at(const Document& document, std::size_t token) {
  const TokenKind kind = document.tokens[token].kind;
  const Span span = document.span_of(token);
  if (kind == TokenKind::invalid) return {span, describe_invalid(document, token)};
  const std::string found = describe_found(document, token);
  if (token == 0 || document.tokens[token - 1].kind == TokenKind::terminator) {
    return missing_rule_at(document, token);
  }
  const TokenKind before = document.kind_of(token - 1);
  if (before == TokenKind::ellipsis)
    return {document.span_of(token - 1), std::string(explain_unexpected(document, token - 1))};
  if (before == TokenKind::count && document.style == Notation::abnf && kind == TokenKind::mark)
    return {span, fmt::format("unexpected {}; {}", found, explain_unexpected(document, token))};
  if (before == TokenKind::comma || before == TokenKind::count || before == TokenKind::minus) {
    return {span, fmt::format("expected a symbol after {}, found {}",
                              describe_found(document, token - 1), found)};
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
  if (ends_rule || is_closing(kind)) return {span, "unexpected " + found};
  return {span, fmt::format("unexpected {}; {}", found, explain_unexpected(document, token))};
}

}  // namespace

void parse_tokens(Document& document) {
  if (const auto token = first_too_deep(document)) {
    pass_limit(
        document.source, document.span_of(*token),
        fmt::format("brackets are nested past the limit of {} levels", max_expression_depth));
  }
  Parse result = parse(document.tokens);
  if (result.refused) {
    throw GrammarError(document.source, syntax_error_at(document, *result.refused));
  }
  document.definitions = std::move(result.definitions);
}

bool is_well_formed(const Document& document) {
  return !first_too_deep(document) && !parse(document.tokens).refused;
}

void pass_limit(const Source& source, Span span, const std::string& message) {
  const Position place = Locator(source).locate(span.begin);
  throw LimitExceeded(
      fmt::format("{}:{}:{}: {}", source.name(), place.line, place.column, message));
}

}  // namespace twinparse::workbench::ebnf
