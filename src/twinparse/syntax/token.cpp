#include "twinparse/syntax/token.h"

#include <algorithm>
#include <array>

#include "twinparse/syntax/token_set.h"

namespace twinparse {
namespace {

// clang-format off
constexpr auto names = std::to_array<std::string_view>({
  "end of input", "integer", "real", "name", "string",
  "invalid character", "unclosed comment", "unclosed string", "unspaced word",
  "(", ")", "+", "-", "*", "/", "^",
  "<", ">", "<=", ">=", "=", "==", "!=", "<>",
  ",", ":", ";", ".", ":=", "->", "=>",
  "let", "in", "program", "var", "begin", "end", "read", "write",
  "if", "then", "else", "while", "do", "for", "to", "downto",
  "or", "div", "mod", "and", "not", "true", "false", "fn", "bool", "int",
  "FN", "IF", "THEN", "ELSE", "TRUE", "FALSE", "A", "B",
  "0", "1", "2",
  "%", "//", "#", "&", "~", "|", "<<", ">>", "~=",
  "{", "}", "[", "]", "::", "..", "...",
  "break", "elseif", "function", "goto", "local", "nil", "repeat", "return", "until",
  "malformed number", "invalid escape", "malformed long bracket", "unclosed long string",
});
// clang-format on
static_assert(names.size() == token_count);

}  // namespace

std::string_view name_of(Token token) { return names[static_cast<std::size_t>(token)]; }

std::optional<Token> token_named(std::string_view name) {
  const auto* const found = std::find(names.begin(), names.end(), name);
  if (found == names.end()) return std::nullopt;
  return static_cast<Token>(found - names.begin());
}

std::vector<Token> TokenSet::tokens() const {
  std::vector<Token> result;
  for (std::size_t i = 0; i < token_count; ++i) {
    if (contains(static_cast<Token>(i))) result.push_back(static_cast<Token>(i));
  }
  return result;
}

std::vector<std::string_view> TokenSet::sorted_names() const {
  std::vector<std::string_view> result;
  for (const Token token : tokens()) result.push_back(name_of(token));
  std::sort(result.begin(), result.end());
  return result;
}

}  // namespace twinparse
