#include "twinparse/syntax/diagnostic.h"

#include <algorithm>
#include <array>
#include <cstdio>
#include <utility>

#include "twinparse/support/utf8.h"

namespace twinparse {
namespace {

using enum Token;

constexpr TokenSet operators{
    plus,       minus,         star,        slash,        caret,        less,         greater,
    less_equal, greater_equal, equal,       double_equal, bang_equal,   less_greater, kw_div,
    kw_mod,     kw_and,        kw_or,       percent,      double_slash, ampersand,    tilde,
    bar,        shift_left,    shift_right, tilde_equal,  double_dot};

/// A dozen tokens can start each of these, and a message that listed them would hide the others.
constexpr std::array<std::pair<std::string_view, TokenSet>, 2> lua_phrases{{
    {"an expression",
     {integer, real, name, string, kw_nil, kw_true, kw_false, ellipsis, kw_function, left_paren,
      left_brace, minus, kw_not, hash, tilde}},
    {"a statement",
     {name, left_paren, semicolon, double_colon, kw_break, kw_goto, kw_do, kw_while, kw_repeat,
      kw_if, kw_for, kw_function, kw_local, kw_return}},
}};

using utf8::quote;

std::string describe(Token token) {
  if (has_fixed_spelling(token)) return quote(name_of(token));
  const char* const article = token == end_of_input ? "" : token == integer ? "an " : "a ";
  return article + std::string(name_of(token));
}

std::string describe_character(std::string_view text) {
  const char32_t code_point = utf8::first_code_point(text);
  std::array<char, 16> number{};
  std::snprintf(number.data(), number.size(), " (U+%04X)", static_cast<unsigned>(code_point));
  return (code_point == 0 ? "NUL" : quote(text)) + number.data();
}

std::string describe_found(Token token, std::string_view text) {
  if (token == end_of_input) return describe(token);
  if (has_fixed_spelling(token)) return quote(text);
  return std::string(name_of(token)) + " " + (token == string ? utf8::excerpt(text) : quote(text));
}

std::string describe_expected(TokenSet expected, Token found) {
  // "Expected an operator, found '<'" would puzzle, so then they are all listed.
  const bool sums_up = (expected & operators).size() > 2 && !operators.contains(found);
  TokenSet listed = expected - (sums_up ? operators : TokenSet{}) - TokenSet{end_of_input};
  std::vector<std::string> phrases;
  for (const auto& [phrase, starts] : lua_phrases) {
    if ((expected & starts) != starts) continue;
    phrases.emplace_back(phrase);
    listed = listed - starts;
  }
  std::vector<std::string> choices;
  for (const Token token : listed.tokens()) choices.push_back(describe(token));
  choices.insert(choices.end(), phrases.begin(), phrases.end());
  if (sums_up) choices.emplace_back("an operator");
  if (expected.contains(end_of_input)) choices.push_back(describe(end_of_input));

  std::string text;
  for (std::size_t i = 0; i < choices.size(); ++i) {
    if (i > 0) text += i + 1 == choices.size() ? " or " : ", ";
    text += choices[i];
  }
  return text;
}

std::string message_for(Token found, std::string_view text, TokenSet expected) {
  switch (found) {
    case invalid_character: return "unexpected character " + describe_character(text);
    case unclosed_comment: return "this comment is never closed";
    case unclosed_string: return "this string is not closed on its line";
    case unspaced_word: return "a blank must separate " + quote(text) + " from the word before it";
    case malformed_number: return "malformed number " + quote(text);
    case invalid_escape: return "this string has an invalid escape";
    case malformed_long_bracket:
      return "a second '[' must follow " + quote(text) + " to open a long string";
    case unclosed_long_string: return "this long string is never closed";
    default:
      return "expected " + describe_expected(expected, found) + ", found " +
             describe_found(found, text);
  }
}

}  // namespace

Diagnostic syntax_error(const Source& source, Lexeme found, TokenSet expected) {
  return {.span = found.span,
          .message = message_for(found.token, source.text(found.span), expected),
          .found = found.token,
          .expected = expected};
}

Diagnostic limit_error(Span span, std::string message) {
  return {.span = span, .message = std::move(message), .is_limit = true};
}

void DiagnosticList::add(Diagnostic diagnostic) {
  // Static rules are applied one after another, but people read from the top. A limit ends the work
  // and decides the exit status, so it comes last and is never left out.
  const auto order = [](const Diagnostic& each) {
    return std::pair(each.is_limit, each.span.begin);
  };
  const auto place = std::ranges::upper_bound(kept_, order(diagnostic), {}, order);
  kept_.insert(place, std::move(diagnostic));
  if (kept_.size() > max_diagnostics && !kept_[max_diagnostics].is_limit) {
    kept_.erase(kept_.begin() + max_diagnostics);
    ++omitted_;
  }
}

}  // namespace twinparse
