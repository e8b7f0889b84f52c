#include "twinparse/syntax/decoder.h"

#include <cstdint>
#include <cstring>

#include "twinparse/support/utf8.h"

namespace twinparse {
namespace {

constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";
constexpr std::string_view little_endian_mark = "\xFF\xFE";
constexpr std::string_view big_endian_mark = "\xFE\xFF";
constexpr char control_z = '\x1A';
constexpr char32_t replacement_character = 0xFFFD;
constexpr std::size_t longest_character = 4;

// Windows-1252 is Latin-1 but for 0x80 to 0x9F, of which five are unassigned and stay controls.
constexpr std::u16string_view windows_row = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

char32_t from_windows_1252(char byte) {
  const auto value = static_cast<unsigned char>(byte);
  return value >= 0x80 && value < 0xA0 ? windows_row[value - 0x80] : value;
}

std::size_t valid_utf8_prefix(std::string_view bytes) {
  std::size_t at = 0;
  while (at < bytes.size()) {
    for (std::uint64_t word = 0; at + sizeof word <= bytes.size(); at += sizeof word) {
      std::memcpy(&word, bytes.data() + at, sizeof word);
      if ((word & 0x8080808080808080) != 0) break;
    }
    const bool is_ascii = at < bytes.size() && (bytes[at] & 0x80) == 0;
    const std::size_t length = is_ascii ? 1 : utf8::valid_length(bytes.substr(at));
    if (length == 0) break;
    at += length;
  }
  return at;
}

bool may_be_cut_short(std::string_view bytes) {
  return bytes.size() < longest_character &&
         std::all_of(bytes.begin() + 1, bytes.end(), utf8::is_continuation);
}

/// Returns the bytes that must wait for more.
std::string_view decode_utf8(std::string_view bytes, bool is_last, PageVector<char>& text,
                             std::vector<std::uint32_t>& recoded) {
  while (true) {
    const std::size_t valid = valid_utf8_prefix(bytes);
    text.append(bytes.substr(0, valid));
    bytes.remove_prefix(valid);
    if (bytes.empty() || (!is_last && may_be_cut_short(bytes))) return bytes;
    recoded.push_back(static_cast<std::uint32_t>(text.size()));
    text.append(utf8::encode(from_windows_1252(bytes[0])));
    bytes.remove_prefix(1);
  }
}

/// Returns the bytes that must wait for more. Half a character becomes U+FFFD.
std::string_view decode_utf16(std::string_view bytes, bool is_big_endian, bool is_last,
                              PageVector<char>& text) {
  const auto next_unit = [&] {
    const auto first = static_cast<unsigned char>(bytes[0]);
    const auto second = static_cast<unsigned char>(bytes[1]);
    return static_cast<char32_t>(is_big_endian ? first << 8 | second : second << 8 | first);
  };
  const auto is_high = [](char32_t unit) { return (unit & ~0x3FFU) == 0xD800; };
  const auto is_low = [](char32_t unit) { return (unit & ~0x3FFU) == 0xDC00; };
  while (bytes.size() >= 2) {
    char32_t unit = next_unit();
    if (is_high(unit) && bytes.size() < 4 && !is_last) return bytes;
    bytes.remove_prefix(2);
    if (is_high(unit) && bytes.size() >= 2 && is_low(next_unit())) {
      unit = 0x10000 + ((unit & 0x3FF) << 10 | (next_unit() & 0x3FF));
      bytes.remove_prefix(2);
    }
    text.append(utf8::encode(is_high(unit) || is_low(unit) ? replacement_character : unit));
  }
  if (!is_last || bytes.empty()) return bytes;
  text.append(utf8::encode(bytes[0] == control_z ? control_z : replacement_character));
  return {};
}

/// A short first line, typed at a terminal, must not wait for four bytes.
bool is_enough_to_detect(std::string_view start) {
  const auto is_plain = [](char byte) { return byte != '\0' && (byte & 0x80) == 0; };
  return start.size() >= 4 || (start.size() >= 2 && is_plain(start[0]) && is_plain(start[1]));
}

std::size_t mark_length(std::string_view start) {
  for (const std::string_view mark : {utf8_mark, little_endian_mark, big_endian_mark}) {
    if (start.starts_with(mark)) return mark.size();
  }
  return 0;
}

}  // namespace

void Decoder::feed(std::string_view bytes, PageVector<char>& text) {
  if (waiting_.empty()) return decode(bytes, false, text);
  decode(std::exchange(waiting_, {}).append(bytes), false, text);
}

void Decoder::flush(PageVector<char>& text) { decode(std::exchange(waiting_, {}), true, text); }

bool Decoder::finish(PageVector<char>& text) {
  flush(text);
  const bool has_control_z = !text.empty() && text.back() == control_z;
  if (has_control_z) text.truncate(text.size() - 1);
  return has_control_z;
}

char Decoder::original_byte(char32_t character) {
  const std::size_t column = windows_row.find(static_cast<char16_t>(character));
  return static_cast<char>(column == windows_row.npos ? character : 0x80 + column);
}

bool Decoder::is_utf16(std::string_view start) { return detect(start) != Encoding::utf8; }

Decoder::Encoding Decoder::detect(std::string_view start) {
  if (start.starts_with(little_endian_mark)) return Encoding::utf16_little;
  if (start.starts_with(big_endian_mark)) return Encoding::utf16_big;
  if (start.size() < 4) return Encoding::utf8;
  const bool even_are_zero = start[0] == '\0' && start[2] == '\0';
  const bool odd_are_zero = start[1] == '\0' && start[3] == '\0';
  if (even_are_zero == odd_are_zero) return Encoding::utf8;
  return odd_are_zero ? Encoding::utf16_little : Encoding::utf16_big;
}

void Decoder::decode(std::string_view bytes, bool is_last, PageVector<char>& text) {
  if (encoding_ == Encoding::unknown) {
    if (!is_last && !is_enough_to_detect(bytes)) {
      waiting_ = bytes;
      return;
    }
    encoding_ = detect(bytes);
    bytes.remove_prefix(mark_length(bytes));
  }
  waiting_ = encoding_ == Encoding::utf8
                 ? decode_utf8(bytes, is_last, text, recoded_)
                 : decode_utf16(bytes, encoding_ == Encoding::utf16_big, is_last, text);
}

}  // namespace twinparse
