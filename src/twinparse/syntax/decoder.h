#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "twinparse/syntax/page_vector.h"

namespace twinparse {

/// Turns bytes as people save them into well-formed UTF-8, piece by piece: UTF-8 or UTF-16, with or
/// without a byte-order mark. A byte that is not part of valid UTF-8 is read as Windows-1252.
class Decoder {
 public:
  /// Appends the text of `bytes` to `text`. A character that they cut short waits for the next
  /// call.
  void feed(std::string_view bytes, PageVector<char>& text);

  /// Appends what still waits.
  void flush(PageVector<char>& text);

  /// Flushes, and drops a final Ctrl-Z. Answers whether there was one.
  bool finish(PageVector<char>& text);

  /// The offsets in `text` of the characters that were read as Windows-1252 since the last call.
  std::vector<std::uint32_t> take_recoded() { return std::exchange(recoded_, {}); }

  /// The byte that such a character was read from.
  static char original_byte(char32_t character);

  bool has_found_utf16() const { return encoding_ > Encoding::utf8; }

  /// Whether input that starts with these four bytes is UTF-16.
  static bool is_utf16(std::string_view start);

 private:
  enum class Encoding { unknown, utf8, utf16_little, utf16_big };

  static Encoding detect(std::string_view start);
  void decode(std::string_view bytes, bool is_last, PageVector<char>& text);

  Encoding encoding_ = Encoding::unknown;
  std::string waiting_;
  std::vector<std::uint32_t> recoded_;
};

}  // namespace twinparse
