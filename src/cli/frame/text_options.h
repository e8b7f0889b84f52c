#pragma once

#include <functional>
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
  bool has_several_texts() const { return texts_.size() > 1; }
  bool is_any_named() const { return !texts_.empty() || !paths_.empty(); }
  bool reads_standard_input() const;

  /// "-" stands for all of `-e` too. Throws if both that and files were given.
  std::vector<std::string> paths() const;

  /// Does the job for one of `paths`, or for each of its lines. Gives the highest status.
  ExitStatus read(const std::string& path, Console& console, const Job& job) const;

 private:
  ExitStatus read_file(const std::string& path, Console& console, const Job& job) const;
  ExitStatus read_text(std::size_t index, const Job& job) const;

  std::vector<std::string> paths_;
  std::vector<std::string> texts_;
  bool is_by_lines_ = false;
};

/// Advice for a file name that is not there and looks like an input itself, or nothing.
std::string hint_at_text_option(const std::string& path);

}  // namespace twinparse::cli
