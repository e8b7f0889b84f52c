#pragma once

#include <array>
#include <charconv>
#include <concepts>
#include <cstring>
#include <functional>
#include <memory>
#include <string>
#include <string_view>

namespace twinparse {

/// A buffered writer, much cheaper per call than a std::ostream. Call `flush` at the end: a
/// destructor could not report a failed write.
class Output {
 public:
  /// Gets the text in large pieces, and may throw.
  using Sink = std::function<void(std::string_view)>;

  explicit Output(Sink sink);

  Output& operator<<(char character) {
    if (next_ == limit_) flush();
    *next_++ = character;
    return *this;
  }

  Output& operator<<(std::string_view text) {
    if (text.size() > static_cast<std::size_t>(limit_ - next_)) return write_long(text);
    next_ += text.copy(next_, text.size());
    return *this;
  }

  template <std::integral Number>
  Output& operator<<(Number number) {
    constexpr std::ptrdiff_t longest_number = 20;
    if (limit_ - next_ < longest_number) flush();
    next_ = std::to_chars(next_, limit_, number).ptr;
    return *this;
  }

  static constexpr std::size_t block_size = 16;

  /// Writes the first `size` bytes of a whole block that may be read. A copy of fixed size has no
  /// branch, and the lengths of words are hard to predict.
  void write_from_block(const char* block, std::size_t size) {
    if (static_cast<std::size_t>(limit_ - next_) < block_size) flush();
    std::memcpy(next_, block, block_size);
    next_ += size;
  }

  void flush();

 private:
  using Buffer = std::array<char, 65536>;

  Output& write_long(std::string_view text);

  Sink sink_;
  std::unique_ptr<Buffer> buffer_;
  char* next_;
  char* limit_;
};

/// What `print` writes, as a string.
std::string printed(const std::function<void(Output&)>& print);

}  // namespace twinparse
