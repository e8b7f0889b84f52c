#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace twinparse::testing {

/// The full path of a file of the project, such as "grammar/calc.y".
std::string project_file(std::string_view relative_path);

std::string read_file(const std::string& path);

std::vector<std::string> lines_of(const std::string& text);

std::string repeated(std::string_view text, std::size_t times);

/// A new folder that is removed with all that it holds.
class TemporaryFolder {
 public:
  TemporaryFolder();
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;
  ~TemporaryFolder();

  const std::string& path() const { return path_; }

  /// Returns the new file's path.
  std::string write(std::string_view name, std::string_view bytes) const;

 private:
  std::string path_;
};

}  // namespace twinparse::testing
