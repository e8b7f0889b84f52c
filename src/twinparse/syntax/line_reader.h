#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "twinparse/syntax/decoder.h"
#include "twinparse/syntax/source.h"

namespace twinparse {

/// Streams bytes as one Source a line, each with its line number and without its line end.
class LineReader {
 public:
  /// `read_some` gives the next bytes, and none at the end.
  LineReader(std::string name, std::function<std::string_view()> read_some);

  /// The next line, valid until the next call, or null at the end.
  const Source* next();

 private:
  bool refill();
  void take(std::size_t count);

  std::function<std::string_view()> read_some_;
  Decoder decoder_;
  PageVector<char> decoded_;
  std::vector<std::uint32_t> recoded_;
  std::size_t taken_ = 0;
  bool at_end_ = false;
  bool after_carriage_return_ = false;
  Source line_;
};

}  // namespace twinparse
