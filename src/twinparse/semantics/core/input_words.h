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

 private:
  bool refill();

  std::function<std::string_view()> read_some_;
  Decoder decoder_;
  PageVector<char> decoded_;
  std::string_view rest_;
  bool at_end_ = false;
};

}  // namespace twinparse::semantics
