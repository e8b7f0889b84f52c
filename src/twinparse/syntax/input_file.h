#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace twinparse {

/// A file or pipe, read in pieces. Failures throw std::runtime_error with the file's name.
class InputFile {
 public:
  /// The path "-" is standard input.
  explicit InputFile(const std::string& path);
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;
  ~InputFile();

  /// The path, or "<stdin>".
  const std::string& name() const { return name_; }

  /// The size of a regular file.
  std::optional<std::size_t> size() const;

  /// Whatever bytes are there, valid until the next call. Empty only at the end.
  std::string_view read_some();

 private:
  [[noreturn]] void fail() const;

  std::string name_;
  bool is_standard_input_;
  int descriptor_;
  std::vector<char> buffer_;
};

}  // namespace twinparse
