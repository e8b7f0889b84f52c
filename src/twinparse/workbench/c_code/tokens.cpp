#include "twinparse/workbench/c_code/tokens.h"

#include <charconv>
#include <numeric>

#include "twinparse/workbench/model/literal.h"

namespace twinparse::workbench::c {
namespace {

/// Appends the byte for what follows a backslash, and returns how much of `rest` that is.
std::size_t append_escape(std::string_view rest, std::string& value) {
  const bool is_hex = rest.front() == 'x';
  const std::string_view digits = is_hex ? rest.substr(1, 2) : rest.substr(0, 3);
  unsigned code = 0;
  const auto read =
      std::from_chars(digits.data(), digits.data() + digits.size(), code, is_hex ? 16 : 8);
  if (read.ec == std::errc()) {
    value += static_cast<char>(code);
    return static_cast<std::size_t>(read.ptr - rest.data());
  }
  if (rest.front() != '\n') value += unescape_literal(std::string{'\\', rest.front()}).back();
  return 1;
}

}  // namespace

std::vector<std::size_t> match_brackets(TokenSpan tokens) {
  constexpr std::string_view openers = "([{";
  constexpr std::string_view closers = ")]}";
  std::vector<std::size_t> partners(tokens.size());
  std::iota(partners.begin(), partners.end(), 0);
  std::vector<std::size_t> open;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (tokens[i].kind != TokenKind::mark) continue;
    const char mark = tokens[i].text.front();
    if (openers.find(mark) != std::string_view::npos) {
      open.push_back(i);
    } else if (!open.empty() && closers[openers.find(tokens[open.back()].text.front())] == mark) {
      std::swap(partners[i], partners[open.back()]);
      open.pop_back();
    }
  }
  return partners;
}

std::string literal_value(std::string_view literal) {
  const std::size_t quote = literal.find_first_of("\"'");
  std::string_view inside = literal.substr(quote + 1);
  if (inside.ends_with(literal[quote])) inside.remove_suffix(1);
  const bool is_raw = quote > 0 && literal[quote - 1] == 'R' && inside.size() >= 2;
  if (is_raw) return std::string(inside.substr(1, inside.size() - 2));
  std::string value;
  while (!inside.empty()) {
    const bool is_escape = inside.size() > 1 && inside.front() == '\\';
    if (!is_escape) value += inside.front();
    inside.remove_prefix(1);
    if (is_escape) inside.remove_prefix(append_escape(inside, value));
  }
  return value;
}

bool is_one_of(std::string_view word, std::string_view words) {
  if (word.empty()) return false;
  for (auto at = words.find(word); at != std::string_view::npos; at = words.find(word, at + 1)) {
    const std::size_t end = at + word.size();
    if ((at == 0 || words[at - 1] == ' ') && (end == words.size() || words[end] == ' '))
      return true;
  }
  return false;
}

std::string_view last_name(std::string_view qualified) {
  const std::size_t colon = qualified.rfind(':');
  return colon == std::string_view::npos ? qualified : qualified.substr(colon + 1);
}

}  // namespace twinparse::workbench::c
