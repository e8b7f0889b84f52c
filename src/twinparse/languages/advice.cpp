#include "twinparse/languages/advice.h"

#include <algorithm>
#include <array>

#include "twinparse/support/utf8.h"

namespace twinparse {
namespace {

/// Calls `visit(before, lexeme)` for each token while that answers true.
template <class Visit>
void scan_pairs(Parser& parser, const Source& source, Visit visit) {
  Lexeme before;
  parser.scan(source, [&](Lexeme lexeme) { return visit(std::exchange(before, lexeme), lexeme); });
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

/// Only LF ends a first line with "#", so with CR as the line end it is the whole file.
void warn_of_swallowed_lines(const Source& source, DiagnosticList& warnings) {
  if (!source.text().starts_with('#')) return;
  const std::string_view line = source.text().substr(0, source.text().find('\n'));
  const std::size_t carriage_return = line.find('\r');
  if (line.find_first_not_of('\r', carriage_return) == line.npos) return;
  const auto place = static_cast<std::uint32_t>(carriage_return);
  warnings.add(
      {.span = {place, place + 1},
       .message = "a CR does not end a first line with '#', so Lua skips all up to the first LF"});
}

}  // namespace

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
  warn_of_swallowed_lines(source, result.warnings);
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
