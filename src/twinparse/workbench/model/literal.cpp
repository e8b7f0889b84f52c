#include "twinparse/workbench/model/literal.h"

#include <fmt/core.h>

#include <charconv>

#include "twinparse/support/utf8.h"

namespace twinparse::workbench {
namespace {

constexpr std::string_view escape_letters = "abfnrtv\\\"'?";
constexpr std::string_view escaped_characters = "\a\b\f\n\r\t\v\\\"'?";

bool is_control(char character) {
  return static_cast<unsigned char>(character) < ' ' || character == '\x7f';
}

std::string escaped(char character) {
  const std::size_t index = escaped_characters.find(character);
  if (index != std::string_view::npos) {
    return {'\\', escape_letters[index]};
  }
  return fmt::format("\\{:03o}", static_cast<unsigned char>(character));
}

/// Appends what the text after a backslash stands for, and returns how much of it that took.
std::size_t append_unescaped(std::string_view rest, unsigned char highest, std::string& result) {
  const std::size_t index = escape_letters.find(rest.front());
  if (index != std::string_view::npos) {
    result += escaped_characters[index];
    return 1;
  }
  const bool is_hex = rest.front() == 'x';
  const std::string_view digits = is_hex ? rest.substr(1, 2) : rest.substr(0, 3);
  unsigned char code = 0;
  const auto read =
      std::from_chars(digits.data(), digits.data() + digits.size(), code, is_hex ? 16 : 8);
  if (read.ec != std::errc{} || code == 0 || code > highest) {
    result += '\\';
    return 0;
  }
  result += static_cast<char>(code);
  return static_cast<std::size_t>(read.ptr - rest.data());
}

std::string unescaped(std::string_view text, unsigned char highest) {
  std::string result;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '\\' && i + 1 < text.size()) {
      i += append_unescaped(text.substr(i + 1), highest, result);
    } else {
      result += text[i];
    }
  }
  return result;
}

bool is_utf8(std::string_view text) {
  while (!text.empty() && utf8::valid_length(text) > 0)
    text.remove_prefix(utf8::valid_length(text));
  return text.empty();
}

}  // namespace

std::string literal_name(std::string_view text) {
  std::string name;
  for (const char character : text) {
    name += is_control(character) ? escaped(character) : std::string{character};
  }
  return name;
}

std::string quote_literal(std::string_view text, char quote) {
  std::string result{quote};
  for (const char character : text) {
    const bool is_special = is_control(character) || character == quote || character == '\\';
    result += is_special ? escaped(character) : std::string{character};
  }
  return result + quote;
}

// Escaped bytes past ASCII count only if together they make text.
std::string unescape_literal(std::string_view text) {
  const std::string result = unescaped(text, 0xff);
  return is_utf8(result) ? result : unescaped(text, 0x7f);
}

}  // namespace twinparse::workbench
