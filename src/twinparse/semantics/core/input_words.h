#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "twinparse/syntax/decoder.h"

namespace twinparse::semantics {

/// Splits a stream into the blank-separated words that Pascal's `read` takes. The bytes are decoded
/// as a program's are, and none is asked for before it is needed.
class InputWords {
 public:
  /// A word this long is cut, so that input without a blank cannot fill the memory.
  static constexpr std::size_t longest_word = 4096;

  /// `read_some` gives the next bytes, and none at the end.
  explicit InputWords(std::function<std::string_view()> read_some)
      : read_some_(std::move(read_some)) {}

  /// None at the end.
  std::optional<std::string> next();

  /// Drops the rest of the line. That waits until the next word is wanted, so that the `readln` at
  /// the end of a program needs no input.
  void skip_line() { ++lines_to_skip_; }

 private:
  bool has_more() { return !rest_.empty() || refill(); }
  bool refill();
  void drop_line();

  std::function<std::string_view()> read_some_;
  Decoder decoder_;
  PageVector<char> decoded_;
  std::string_view rest_;
  std::size_t lines_to_skip_ = 0;
  bool at_end_ = false;
};

}  // namespace twinparse::semantics
