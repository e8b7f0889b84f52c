#include "twinparse/support/utf8.h"

#include <algorithm>
#include <array>
#include <bit>

namespace twinparse::utf8 {
namespace {

std::size_t announced_length(char lead) {
  return std::max(1, std::countl_one(static_cast<unsigned char>(lead)));
}

char32_t visible_form(char32_t code_point) {
  constexpr char32_t control_pictures = 0x2400;
  if (code_point < 0x20 && code_point != '\t') return control_pictures + code_point;
  const bool is_control = code_point >= 0x7F && code_point < 0xA0;
  const bool reorders = (code_point >= 0x2028 && code_point <= 0x202E) ||
                        (code_point >= 0x2066 && code_point <= 0x2069);
  return is_control || reorders ? 0xFFFD : code_point;
}

}  // namespace

std::size_t valid_length(std::string_view bytes) {
  if (bytes.empty() || is_continuation(bytes[0])) return 0;
  const std::size_t length = announced_length(bytes[0]);
  if (length > 4 || length > bytes.size()) return 0;
  if (!std::all_of(bytes.begin() + 1, bytes.begin() + length, is_continuation)) return 0;
  constexpr std::array<char32_t, 5> smallest{0, 0, 0x80, 0x800, 0x10000};
  const char32_t code_point = first_code_point(bytes);
  const bool is_surrogate = code_point >= 0xD800 && code_point <= 0xDFFF;
  return code_point >= smallest[length] && code_point <= 0x10FFFF && !is_surrogate ? length : 0;
}

char32_t first_code_point(std::string_view text) {
  const std::size_t length = announced_length(text[0]);
  char32_t code_point = static_cast<unsigned char>(text[0]) & (0xFFU >> length);
  for (const char byte : text.substr(1, length - 1)) code_point = code_point << 6 | (byte & 0x3F);
  return code_point;
}

std::u32string code_points(std::string_view text) {
  std::u32string result;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (!is_continuation(text[at])) result += first_code_point(text.substr(at));
  }
  return result;
}

bool is_white_space(char32_t code_point) {
  constexpr std::u32string_view scattered =
      U" \x85\xA0\x1680\x2028\x2029\x202F\x205F\x2060\x3000\xFEFF";
  return (code_point >= U'\t' && code_point <= U'\r') ||
         (code_point >= 0x2000 && code_point <= 0x200B) ||
         scattered.find(code_point) != std::u32string_view::npos;
}

std::string encode(char32_t code_point) {
  if (code_point < 0x80) return {static_cast<char>(code_point)};
  const std::size_t length = code_point < 0x800 ? 2 : code_point < 0x10000 ? 3 : 4;
  std::string bytes(length, '\0');
  for (std::size_t i = length - 1; i > 0; --i, code_point >>= 6) {
    bytes[i] = static_cast<char>(0x80 | (code_point & 0x3F));
  }
  bytes[0] = static_cast<char>(0xFF00U >> length | code_point);
  return bytes;
}

std::size_t count_characters(std::string_view text) {
  return text.size() - std::count_if(text.begin(), text.end(), is_continuation);
}

std::string ascii_lower_case(std::string_view text) {
  std::string lower(text);
  for (char& byte : lower) {
    if (byte >= 'A' && byte <= 'Z') byte += 'a' - 'A';
  }
  return lower;
}

std::string_view first_characters(std::string_view text, std::size_t count) {
  std::size_t end = 0;
  for (; end < text.size(); ++end) {
    if (!is_continuation(text[end]) && count-- == 0) break;
  }
  return text.substr(0, end);
}

std::string_view last_characters(std::string_view text, std::size_t count) {
  std::size_t begin = text.size();
  while (begin > 0 && count > 0) {
    if (!is_continuation(text[--begin])) --count;
  }
  return text.substr(begin);
}

std::string visible(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    const std::size_t length = valid_length(text);
    result += encode(length == 0 ? 0xFFFD : visible_form(first_code_point(text)));
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return result;
}

std::string excerpt(std::string_view text, std::size_t count) {
  const std::string_view start = first_characters(text, count);
  return visible(start) + (start.size() < text.size() ? "..." : "");
}

std::string quote(std::string_view text) { return "'" + excerpt(text) + "'"; }

}  // namespace twinparse::utf8
