#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "cli/frame/options.h"
#include "cli/frame/text_options.h"
#include "cli/languages/parse_job.h"

namespace twinparse::cli {

/// `-l`, `--engine` and the scanners' options.
class LanguageOptions {
 public:
  void declare(OptionList& options, bool with_engine = true);

  /// The language that `-l` names, or else that of the path. Throws if there is neither.
  const Language& language(std::string_view path = {}) const;

  InputSettings settings() const;

 private:
  std::optional<std::string> language_;
  std::string engine_;
  ScanOptions scan_;
};

/// The inputs of a command on the built-in languages.
class InputOptions {
 public:
  /// Answers one input.
  using Job = std::function<ExitStatus(ParseJob&)>;

  void declare(OptionList& options, bool with_engine = true);

  /// `--format`, whose default is the first choice. With "json", every failure is answered in JSON.
  void declare_format(OptionList& options, std::vector<std::string> choices = {"text", "json"});
  const std::string& format() const { return format_; }

  const LanguageOptions& language_options() const { return language_options_; }
  bool is_by_lines() const { return sources_.is_by_lines(); }
  bool has_several_files() const { return sources_.has_several_files(); }
  bool has_many() const {
    return is_by_lines() || has_several_files() || sources_.has_several_texts();
  }
  bool reads_standard_input() const { return sources_.reads_standard_input(); }
  bool is_any_named() const { return sources_.is_any_named(); }

  /// Does the job for each input, also after one has failed. Gives the highest status.
  ExitStatus for_each(Console& console, const Job& job) const;

  /// The same with the files on all cores, and the output still in their order.
  ExitStatus for_each_in_parallel(Console& console, const Job& job) const;

 private:
  ExitStatus attempt_file(const std::string& path, Console& console, const Job& job) const;

  TextOptions sources_;
  std::string format_;
  LanguageOptions language_options_;
};

}  // namespace twinparse::cli
