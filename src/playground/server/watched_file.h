#pragma once

#include <cstdint>
#include <filesystem>
#include <mutex>
#include <string>

#include "twinparse/print/json.h"

namespace twinparse::playground {

/// A file that the command line names. It is only ever read. Threads may share one.
class WatchedFile {
 public:
  /// Throws std::runtime_error if it cannot be read, and `LimitExceeded` if it is too large.
  explicit WatchedFile(const std::string& path);

  /// Reads it again, and returns a number that grows whenever its text or its trouble changes.
  std::uint64_t refresh();

  /// The members `path`, `name` and `text`, and `trouble` if that text is an older one.
  void write(JsonWriter& json);

 private:
  std::string read() const;

  std::string path_;
  std::mutex mutex_;
  std::string text_;
  std::string trouble_;
  bool is_stream_;  ///< A pipe can be read only once.
  std::uint64_t version_ = 1;
};

}  // namespace twinparse::playground
