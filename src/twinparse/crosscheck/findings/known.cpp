#include "twinparse/crosscheck/findings/known.h"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <filesystem>

#include "twinparse/crosscheck/model/text.h"

namespace twinparse::crosscheck {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view known_format = "twinparse-known";
constexpr int known_version = 1;

[[noreturn]] void fail_to_write(const std::string& path, int error) {
  throw Error(fmt::format("cannot write '{}': {}", path, std::strerror(error)));
}

/// Writes beside the file and renames, so that a reader sees all of the old text or all of the new.
void replace_file(const std::string& path, std::string_view text) {
  const fs::path target = fs::weakly_canonical(path);
  const std::string draft = fmt::format("{}.{}.tmp", target.string(), getpid());
  std::FILE* const file = std::fopen(draft.c_str(), "wx");
  if (file == nullptr) fail_to_write(path, errno);
  std::error_code absent;
  if (const fs::file_status old = fs::status(target, absent); !absent)
    fs::permissions(draft, old.permissions(), absent);
  const bool is_written = std::fwrite(text.data(), 1, text.size(), file) == text.size() &&
                          std::fflush(file) == 0 && fsync(fileno(file)) == 0;
  if (std::fclose(file) != 0 || !is_written || std::rename(draft.c_str(), target.c_str()) != 0) {
    const int error = errno;
    std::remove(draft.c_str());
    fail_to_write(path, error);
  }
}

}  // namespace

KnownDifferences::KnownDifferences(const Options& options) : path_(options.known) {
  if (path_.empty()) return;
  if (options.update_known && !fs::exists(path_)) {
    if (access(fs::absolute(path_).parent_path().c_str(), W_OK) != 0) fail_to_write(path_, errno);
    return;
  }
  if (options.update_known && !fs::is_regular_file(path_)) {
    throw Error(fmt::format("cannot write '{}': it is not a regular file", path_));
  }
  const std::string text = read_text(path_);
  bool has_header = false;
  std::size_t number = 0;
  for (const std::string_view line : split_lines(text)) {
    const std::string place = fmt::format("{}:{}", path_, ++number);
    if (trim(line).empty() || line.starts_with('#')) continue;
    if (has_header) {
      read_line(line, place);
      continue;
    }
    has_header = is_format_header(line, known_format, known_version, place);
    if (!has_header) {
      throw Error(fmt::format("{}: a file of known differences starts with '{} {}'", place,
                              known_format, known_version));
    }
  }
}

void KnownDifferences::read_line(std::string_view line, const std::string& place) {
  const std::size_t first_tab = line.find('\t');
  const std::size_t last_tab = line.rfind('\t');
  for (const FindingKind kind :
       {FindingKind::accepts_invalid, FindingKind::rejects_valid, FindingKind::grouping,
        FindingKind::differs, FindingKind::crash, FindingKind::hang}) {
    if (std::ranges::count(line, '\t') == 2 && line.substr(0, first_tab) == name_of(kind)) {
      inputs_[{kind, unescape(trim(line.substr(last_tab)))}] =
          unescape(line.substr(first_tab + 1, last_tab - first_tab - 1));
      return;
    }
  }
  throw Error(place + ": expected a kind of finding, an input and a cause, separated by tabs");
}

bool KnownDifferences::lists(FindingKind kind, const std::string& cause,
                             const std::string& input) const {
  return lists(kind, cause) || std::ranges::any_of(inputs_, [&](const auto& entry) {
           return entry.first.first == kind && entry.second == input;
         });
}

void KnownDifferences::write(const std::vector<Finding>& findings, bool keeps_old_lines) {
  if (!keeps_old_lines) inputs_.clear();
  for (const Finding& finding : findings) inputs_[{finding.kind, finding.cause}] = finding.input;
  std::string text = fmt::format("{} {}\n", known_format, known_version);
  for (const auto& [key, input] : inputs_) {
    text += fmt::format("{}\t{}\t{}\n", name_of(key.first), escape(input), escape(key.second));
  }
  replace_file(path_, text);
}

}  // namespace twinparse::crosscheck
