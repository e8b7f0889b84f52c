#include "twinparse/languages/advice.h"

#include <algorithm>
#include <array>
#include <cstring>

#include "twinparse/support/utf8.h"

namespace twinparse {
namespace {

constexpr auto full_pascal =
    std::to_array<std::string_view>({"procedure", "function", "const", "type", "uses", "array",
                                     "record", "repeat", "case", "/", "["});

/// Calls `visit(before, lexeme)` for each token while that answers true.
template <class Visit>
void scan_pairs(Parser& parser, const Source& source, Visit visit) {
  Lexeme before;
  parser.scan(source, [&](Lexeme lexeme) { return visit(std::exchange(before, lexeme), lexeme); });
}

bool note_if_full_pascal(const Source& source, Span span, Diagnostic& error) {
  const std::string word = utf8::ascii_lower_case(source.text(span).substr(0, 10));
  if (std::ranges::count(full_pascal, word) == 0) return false;
  const std::string advice = word == "/" ? "; 'div' divides integers" : "";
  error.notes.push_back({span, "this subset of Pascal lacks '" + word + "'" + advice});
  return true;
}

void note_full_pascal(Parser& parser, const Source& source, DiagnosticList& errors) {
  auto error = errors.begin();
  scan_pairs(parser, source, [&](Lexeme before, Lexeme lexeme) {
    if (lexeme.span != error->span) return true;
    if (!error->is_limit && !note_if_full_pascal(source, before.span, *error)) {
      note_if_full_pascal(source, lexeme.span, *error);
    }
    return ++error != errors.end();
  });
}

constexpr std::size_t dash_block = 256;

/// With a fixed length and no branch, the compiler makes this a few vector instructions.
bool block_has_dashes(const char* block) {
  char found = 0;
  for (std::size_t i = 0; i < dash_block; ++i) found |= (block[i] == '-') & (block[i + 1] == '-');
  return found != 0;
}

/// Whether "--" comes directly after anything but a blank, a semicolon or another dash.
bool has_touching_dashes(std::string_view text) {
  for (std::size_t begin = 1; begin < text.size(); begin += dash_block) {
    if (begin + dash_block < text.size() && !block_has_dashes(&text[begin])) continue;
    for (std::size_t i = begin; i < std::min(begin + dash_block, text.size() - 1); ++i) {
      const bool has_dashes = text[i] == '-' && text[i + 1] == '-';
      if (has_dashes && std::strchr(" \t\r\n;-", text[i - 1]) == nullptr) return true;
    }
  }
  return false;
}

void warn_of_dashes(Parser& parser, const Source& source, DiagnosticList& warnings) {
  constexpr TokenSet operand_ends{Token::name, Token::integer, Token::right_paren};
  parser.scan(source, [&](Lexeme lexeme) {
    const std::uint32_t end = lexeme.span.end;
    if (operand_ends.contains(lexeme.token) && source.text().substr(end).starts_with("--")) {
      warnings.add({.span = {end, end + 2},
                    .message = "'--' starts a comment here, but other Pascals read two minus "
                               "signs; put a blank before it, or between the signs"});
    }
    return true;
  });
}

bool is_letter_then_digit(char first, char second) {
  return (first | ('a' - 'A')) >= 'a' && second >= '0' && second <= '9';
}

void note_foreign_operator(const Source& source, Diagnostic& error) {
  constexpr auto translations = std::to_array<std::pair<std::string_view, std::string_view>>(
      {{"!=", "~="}, {"!", "not"}, {"&&", "and"}, {"||", "or"}});
  // The first half of "&&" and "||" is an operator of Lua, so the error is at the second.
  const bool is_second_half = error.found == Token::ampersand || error.found == Token::bar;
  const std::uint32_t begin = error.span.begin - (is_second_half && error.span.begin > 0 ? 1 : 0);
  for (const auto& [foreign, own] : translations) {
    if (!source.text().substr(begin).starts_with(foreign)) continue;
    error.notes.push_back(
        {error.span, "Lua writes " + utf8::quote(foreign) + " as " + utf8::quote(own)});
    return;
  }
}

}  // namespace

void advise_on_pascal(Parser& parser, const Source& source, ParseResult& result) {
  if (!result.ok()) note_full_pascal(parser, source, result.errors);
  if (has_touching_dashes(source.text())) warn_of_dashes(parser, source, result.warnings);
}

void advise_on_f(Parser& parser, const Source& source, ParseResult& result) {
  const std::string_view text = source.text();
  if (std::adjacent_find(text.begin(), text.end(), is_letter_then_digit) == text.end()) return;
  scan_pairs(parser, source, [&](Lexeme before, Lexeme lexeme) {
    if (before.token == Token::name && lexeme.token == Token::integer &&
        before.span.end == lexeme.span.begin && text[lexeme.span.begin] != '~') {
      result.warnings.add({.span = {before.span.begin, lexeme.span.end},
                           .message = "a name has no digits, so this is " +
                                      utf8::quote(source.text(before.span)) + " applied to " +
                                      utf8::excerpt(source.text(lexeme.span)) +
                                      "; --digits-in-names makes it one name"});
    }
    return true;
  });
}

void advise_on_lua(Parser& /*parser*/, const Source& source, ParseResult& result) {
  for (Diagnostic& error : result.errors) note_foreign_operator(source, error);
  if (source.was_utf16()) {
    result.warnings.add({.message = "this file is in UTF-16, which Lua itself does not read"});
  }
  if (source.ended_in_control_z()) {
    const auto end = static_cast<std::uint32_t>(source.text().size());
    result.warnings.add(
        {.span = {end, end},
         .message = "this file ends in a Ctrl-Z, which Lua itself takes only in a comment"});
  }
}

}  // namespace twinparse
