#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "twinparse/syntax/page_vector.h"
#include "twinparse/syntax/span.h"

namespace twinparse {

/// One input as well-formed UTF-8. No parser changes it, so many threads may read one at once.
class Source {
 public:
  /// Decodes bytes as `Decoder` does. Throws LimitExceeded for too much text.
  static Source from_bytes(std::string_view bytes, std::string name = "<text>");

  /// A NUL follows the text, so that a scanner can stop on it without counting.
  std::string_view text() const { return {text_.begin(), text_.size() - 1}; }
  std::string_view text(Span span) const { return span.in(text()); }

  /// What diagnostics call the input.
  const std::string& name() const { return name_; }

  /// The number of the first line: 1, unless the input is one line of a longer file.
  std::size_t first_line() const { return first_line_; }

 private:
  friend class LineReader;
  friend Source read_source(const std::string& path);

  explicit Source(std::string name) : name_(std::move(name)) {}
  void check_size(std::size_t bytes) const;
  void seal();

  std::string name_;
  PageVector<char> text_;
  std::size_t first_line_ = 1;
};

/// Reads and decodes a file, or standard input for "-". Throws std::runtime_error if that fails,
/// and LimitExceeded for too much text.
Source read_source(const std::string& path);

}  // namespace twinparse
