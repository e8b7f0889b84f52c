#include "twinparse/workbench/notations/ebnf/blackboard.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"
#include "twinparse/workbench/notations/ebnf/two_readings.h"
#include "twinparse/workbench/notations/productions/layout.h"
#include "twinparse/workbench/notations/productions/prose.h"

namespace twinparse::workbench::ebnf {
namespace {

/// Before the first rule a comment can be nothing else, so it is allowed in this style too.
std::string without_leading_comments(std::string characters) {
  const Lexeme first = scan(characters, Notation::quoted).front();
  std::fill_n(characters.begin(),
              first.kind == TokenKind::end ? characters.size() : first.span.begin, ' ');
  return characters;
}

/// `/* empty */`, in the marks of C, Pascal or Haskell.
void blank_empty_comments(const Document& document, std::string& characters) {
  constexpr std::size_t longest = 24;
  for (const std::string_view marks : {"/**/", "(**)", "{--}"}) {
    for (std::size_t at = 0; (at = characters.find(marks.substr(0, 2), at)) != std::string::npos;
         ++at) {
      const std::size_t end = characters.substr(at, longest).find(marks.substr(2), 2);
      if (end == std::string::npos) continue;
      const Span inside{static_cast<std::uint32_t>(at + 2), static_cast<std::uint32_t>(at + end)};
      if (is_word_for_empty(trim(document.source.text(document.folded.in_source(inside))))) {
        characters.replace(at, end + 2, end + 2, ' ');
      }
    }
  }
}

/// The `.` or `;` at the end of each of several rules. If it ends each alternative too, as in
/// `s -> a ; | b ;`, it is a terminal.
std::vector<std::size_t> find_terminators(const Document& document) {
  std::vector<std::size_t> ends;
  std::size_t bars = 0;
  std::size_t before_bars = 0;
  for (std::size_t i = 1; i < document.tokens.size(); ++i) {
    const TokenKind kind = document.kind_of(i);
    const bool follows_mark = document.kind_of(i - 1) == TokenKind::terminator;
    bars += kind == TokenKind::bar ? 1 : 0;
    before_bars += kind == TokenKind::bar && follows_mark ? 1 : 0;
    if (kind != TokenKind::head && kind != TokenKind::end) continue;
    if (!follows_mark || i < 2) return {};
    const bool is_run = touch(document.tokens[i - 2], document.tokens[i - 1]) &&
                        document.folded_of(i - 2) == document.folded_of(i - 1);
    if (is_run || (!ends.empty() && document.folded_of(ends[0]) != document.folded_of(i - 1)))
      return {};
    ends.push_back(i - 1);
  }
  return ends.size() < 2 || (bars > 0 && before_bars == bars) ? std::vector<std::size_t>{} : ends;
}

void drop_terminators(Document& document, Remarks& remarks) {
  const std::vector<std::size_t> ends = find_terminators(document);
  if (ends.empty()) return;
  remarks.notes.push_back(
      {document.span_of(ends.front()),
       fmt::format("'{}' ends every rule, so it is read as a terminator; if it is "
                   "a terminal, write ε after one of them",
                   document.text_of(ends.front()))});
  Tokens kept;
  for (std::size_t i = 0; i < document.tokens.size(); ++i) {
    if (!std::ranges::binary_search(ends, i)) kept.push_back(document.tokens[i]);
  }
  document.tokens = std::move(kept);
}

/// Marks each `{` whose `}` has a star directly after it, and that `}`.
std::vector<bool> find_repetitions(const Tokens& tokens) {
  std::vector<bool> repeats(tokens.size());
  std::vector<std::size_t> open;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (tokens[i].kind == TokenKind::head) open.clear();
    if (tokens[i].kind == TokenKind::open_curly) open.push_back(i);
    if (tokens[i].kind != TokenKind::close_curly || open.empty()) continue;
    repeats[i] = tokens[i + 1].kind == TokenKind::star && touch(tokens[i], tokens[i + 1]);
    repeats[open.back()] = repeats[i];
    open.pop_back();
  }
  return repeats;
}

bool is_mark(TokenKind kind) {
  return kind != TokenKind::end && kind != TokenKind::head && kind != TokenKind::symbol &&
         kind != TokenKind::bar && kind != TokenKind::invalid;
}

Tokens with_marks_as_symbols(const Tokens& tokens, const std::vector<bool>& repeats) {
  Tokens result;
  bool is_in_run = false;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const Lexeme token = tokens[i];
    const bool joins_runs =
        is_mark(token.kind) && !is_opening(token.kind) && !is_closing(token.kind);
    if (repeats[i] || !is_mark(token.kind)) {
      result.push_back(token);
      if (token.kind == TokenKind::close_curly) ++i;  // Its star.
    } else if (joins_runs && is_in_run && touch(result.back(), token)) {
      result.back().span.end = token.span.end;
    } else {
      result.push_back({TokenKind::symbol, token.span});
    }
    is_in_run = joins_runs;
  }
  return result;
}

/// Dots are a range only as an alternative of their own, between two letters or digits that are.
void mark_ellipses(Document& document) {
  std::set<std::string_view> heads;
  for (std::size_t i = 0; i < document.tokens.size(); ++i) {
    if (document.kind_of(i) == TokenKind::head) heads.insert(document.folded_of(i));
  }
  const auto is_end_of_range = [&](std::size_t i) {
    return document.kind_of(i) == TokenKind::symbol && document.folded_of(i).size() == 1 &&
           !heads.contains(document.folded_of(i)) && is_separator(document.kind_of(i - 1)) &&
           is_separator(document.kind_of(i + 1));
  };
  for (std::size_t i = 3; i + 3 < document.tokens.size(); ++i) {
    const std::string_view text = document.folded_of(i);
    if ((text == "..." || text == ".." || text == "\x89") &&
        document.kind_of(i - 1) == TokenKind::bar && document.kind_of(i + 1) == TokenKind::bar &&
        is_end_of_range(i - 2) && is_end_of_range(i + 2) &&
        is_natural_range(document.first_folded(i - 2), document.first_folded(i + 2))) {
      document.tokens[i].kind = TokenKind::ellipsis;
    }
  }
}

}  // namespace

void scan_blackboard(Document& document, bool chose, Remarks& remarks) {
  std::string characters = without_leading_comments(document.folded.characters);
  blank_empty_comments(document, characters);
  document.tokens =
      with_heads(scan(characters, Notation::blackboard), characters, Notation::blackboard);
  drop_terminators(document, remarks);
  const std::vector<bool> repeats = find_repetitions(document.tokens);
  if (!chose) remarks.add_warnings(find_two_readings(document, repeats));
  document.tokens = with_marks_as_symbols(document.tokens, repeats);
  mark_ellipses(document);
  document.tokens = with_plain_ranges(document.tokens);
}

}  // namespace twinparse::workbench::ebnf
