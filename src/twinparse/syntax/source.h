#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "twinparse/syntax/page_vector.h"
#include "twinparse/syntax/span.h"

namespace twinparse {

class Decoder;

/// One input as well-formed UTF-8. No parser changes it, so many threads may read one at once.
class Source {
 public:
  /// Decodes bytes as `Decoder` does. Throws LimitExceeded for too much text.
  static Source from_bytes(std::string_view bytes, std::string name = "<text>");

  /// So many NULs follow the text. A scanner can stop on one without counting, and read a block of
  /// bytes from any place.
  static constexpr std::size_t padding = 32;

  std::string_view text() const { return {text_.begin(), text_.size() - padding}; }
  std::string_view text(Span span) const { return span.in(text()); }

  /// The text, with each byte that was not valid UTF-8 as it stood in the input.
  std::string original_bytes(Span span) const;

  /// What else decoding has changed, which matters to a language whose own tools read bytes.
  bool was_utf16() const { return was_utf16_; }
  bool ended_in_control_z() const { return ended_in_control_z_; }

  /// What diagnostics call the input.
  const std::string& name() const { return name_; }

  /// The number of the first line: 1, unless the input is one line of a longer file.
  std::size_t first_line() const { return first_line_; }

 private:
  friend class LineReader;
  friend Source read_source(const std::string& path);

  explicit Source(std::string name) : name_(std::move(name)) {}
  void check_size(std::size_t bytes) const;
  void finish(Decoder& decoder);
  void seal();

  std::string name_;
  PageVector<char> text_;
  std::size_t first_line_ = 1;
  std::vector<std::uint32_t> recoded_;  ///< Where characters stand for bytes that were not UTF-8.
  bool was_utf16_ = false;
  bool ended_in_control_z_ = false;
};

/// Reads and decodes a file, or standard input for "-". Throws std::runtime_error if that fails,
/// and LimitExceeded for too much text.
Source read_source(const std::string& path);

}  // namespace twinparse
