#include "playground/answers/problems.h"

#include <algorithm>
#include <charconv>

#include "twinparse/support/markup.h"
#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"
#include "twinparse/syntax/locator.h"
#include "twinparse/syntax/stated_limits.h"

namespace twinparse::playground {
namespace {

bool skip(std::string_view& rest, std::string_view prefix) {
  if (!rest.starts_with(prefix)) return false;
  rest.remove_prefix(prefix.size());
  return true;
}

/// 0 if no number stands there.
std::size_t take_number(std::string_view& rest) {
  std::size_t number = 0;
  const char* const end = std::from_chars(rest.data(), rest.data() + rest.size(), number).ptr;
  rest.remove_prefix(static_cast<std::size_t>(end - rest.data()));
  return number;
}

std::size_t cells_of(std::string_view character, std::size_t column) {
  constexpr std::size_t tab_stop = 8;
  if (character == "\t") return tab_stop - (column - 1) % tab_stop;
  return static_cast<std::size_t>(display_width(character));
}

std::uint32_t offset_of(std::string_view text, Position place, bool counts_cells) {
  std::size_t offset = 0;
  for (std::size_t line = 1; line < place.line && offset < text.size(); ++line) {
    offset = std::min(text.find('\n', offset), text.size() - 1) + 1;
  }
  for (std::size_t column = 1; column < place.column && offset < text.size();) {
    const std::string_view character = utf8::first_characters(text.substr(offset), 1);
    if (character == "\n") break;
    column += counts_cells ? cells_of(character, column) : 1;
    offset += character.size();
  }
  return static_cast<std::uint32_t>(offset);
}

/// `3`, `3:7`, `3.7`, `3.7-9` or `3.7-4.2`.
Span take_span(std::string_view& rest, std::string_view text) {
  Position first{take_number(rest), 1};
  const bool is_bisons = skip(rest, ".");
  if (is_bisons || skip(rest, ":")) first.column = take_number(rest);
  Position last = first;
  if (skip(rest, "-")) {
    last.column = take_number(rest);
    if (skip(rest, ".")) last = {last.column, take_number(rest)};
  }
  ++last.column;
  return {offset_of(text, first, is_bisons), offset_of(text, last, is_bisons)};
}

Severity take_severity(std::string_view& rest) {
  if (skip(rest, "warning:")) return Severity::warning;
  if (skip(rest, "note:")) return Severity::note;
  if (!skip(rest, "error:")) skip(rest, "fatal error:");
  return Severity::error;
}

}  // namespace

std::vector<Problem> problems_in(std::string_view messages, const Source& source,
                                 std::string_view editor) {
  std::vector<Problem> problems;
  for (std::string_view rest : split_lines(messages)) {
    if (problems.size() == max_diagnostics) break;
    if (!skip(rest, source.name()) || !skip(rest, ":")) continue;
    std::optional<Span> span;
    if (!rest.starts_with(' ')) span = take_span(rest, source.text());
    skip(rest, ":");
    rest = trim(rest);
    const Severity severity = take_severity(rest);
    problems.push_back({editor, severity, std::string(trim(rest)), span});
  }
  if (problems.empty()) problems.push_back({editor, Severity::error, std::string(messages)});
  return problems;
}

}  // namespace twinparse::playground
