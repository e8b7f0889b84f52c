#include "twinparse/support/markup.h"

#include <algorithm>

#include "twinparse/support/utf8.h"

namespace twinparse {
namespace {

constexpr char32_t replacement_character = 0xFFFD;

/// The characters of the text, with one that XML allows in place of each that it does not.
std::u32string characters_of(std::string_view text) {
  std::u32string characters;
  while (!text.empty()) {
    const std::size_t length = utf8::valid_length(text);
    const char32_t character = length == 0
                                   ? replacement_character
                                   : utf8::first_code_point(utf8::visible(text.substr(0, length)));
    characters += character == 0xFFFE || character == 0xFFFF ? replacement_character : character;
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return characters;
}

}  // namespace

std::string escape_markup(std::string_view text) {
  std::string escaped;
  for (const char32_t character : characters_of(text)) {
    switch (character) {
      case '&': escaped += "&amp;"; break;
      case '<': escaped += "&lt;"; break;
      case '>': escaped += "&gt;"; break;
      case '"': escaped += "&quot;"; break;
      default: escaped += utf8::encode(character);
    }
  }
  return escaped;
}

int display_width(std::string_view text) {
  constexpr char32_t first_wide_character = 0x2E80;
  int width = 0;
  for (const char32_t character : characters_of(text)) {
    width += character >= first_wide_character ? 2 : 1;
  }
  return width;
}

}  // namespace twinparse
