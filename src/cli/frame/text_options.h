#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "cli/frame/console.h"
#include "cli/frame/options.h"

namespace twinparse::cli {

/// Where a command's texts come from: files, standard input or `-e`, whole or line by line.
class TextOptions {
 public:
  using Job = std::function<ExitStatus(const Source&)>;

  void declare(OptionList& options);

  bool is_by_lines() const { return is_by_lines_; }
  bool has_several_files() const { return paths_.size() > 1; }
  bool is_any_named() const { return text_ || !paths_.empty(); }
  bool reads_standard_input() const;

  /// "-" stands for `-e` too. Throws if both that and files were given.
  std::vector<std::string> paths() const;

  /// Does the job for one of `paths`, or for each of its lines. Gives the highest status.
  ExitStatus read(const std::string& path, Console& console, const Job& job) const;

 private:
  std::vector<std::string> paths_;
  std::optional<std::string> text_;
  bool is_by_lines_ = false;
};

}  // namespace twinparse::cli
