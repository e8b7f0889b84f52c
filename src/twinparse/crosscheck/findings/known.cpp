#include "twinparse/crosscheck/findings/known.h"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <filesystem>
#include <tuple>

#include "twinparse/crosscheck/model/text.h"
#include "twinparse/support/format_header.h"

namespace twinparse::crosscheck {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view known_format = "twinparse-known";
constexpr int known_version = 2;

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
  std::size_t number = 0;
  for (const std::string_view line : split_lines(text)) {
    const std::string place = fmt::format("{}:{}", path_, ++number);
    if (trim(line).empty() || line.starts_with('#')) continue;
    if (version_ != 0) {
      read_line(line, place);
      continue;
    }
    version_ = format_version<Error>(line, known_format, known_version, place).value_or(0);
    if (version_ == 0) {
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
        FindingKind::differs, FindingKind::crash, FindingKind::hang, FindingKind::error_place}) {
    if (std::ranges::count(line, '\t') == 2 && line.substr(0, first_tab) == name_of(kind)) {
      entries_.push_back({kind, unescape(line.substr(first_tab + 1, last_tab - first_tab - 1)),
                          unescape(trim(line.substr(last_tab)))});
      if (!has_old_causes()) trust(entries_.back());
      return;
    }
  }
  throw Error(place + ": expected a kind of finding, an input and a cause, separated by tabs");
}

std::size_t KnownDifferences::write(std::vector<KnownEntry> entries, bool keeps_old_entries) const {
  for (KnownEntry old : keeps_old_entries ? entries_ : std::vector<KnownEntry>()) {
    const auto is_the_same = [&](const KnownEntry& entry) {
      return entry.kind == old.kind &&
             (has_old_causes() ? entry.input == old.input : entry.cause == old.cause);
    };
    if (std::ranges::any_of(entries, is_the_same)) continue;
    if (has_old_causes()) old.cause = "only the input " + old.input;
    entries.push_back(std::move(old));
  }
  std::ranges::sort(entries, {},
                    [](const KnownEntry& entry) { return std::tie(entry.kind, entry.cause); });
  std::string text = fmt::format("{} {}\n", known_format, known_version);
  for (const KnownEntry& entry : entries) {
    text +=
        fmt::format("{}\t{}\t{}\n", name_of(entry.kind), escape(entry.input), escape(entry.cause));
  }
  replace_file(path_, text);
  return entries.size();
}

}  // namespace twinparse::crosscheck
