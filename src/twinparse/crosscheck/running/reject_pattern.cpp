#include "twinparse/crosscheck/running/reject_pattern.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "twinparse/crosscheck/options.h"

namespace twinparse::crosscheck {
namespace {

/// POSIX would silently read `\d` as the letter.
std::string with_digit_classes(std::string_view pattern) {
  std::string result;
  while (!pattern.empty()) {
    const std::string_view item = pattern.substr(0, pattern.front() == '\\' ? 2 : 1);
    result += item == "\\d" ? "[0-9]" : item;
    pattern.remove_prefix(item.size());
  }
  return result;
}

}  // namespace

RejectPattern::RejectPattern(const std::string& pattern) : is_empty_(pattern.empty()) {
  if (is_empty_) return;
  constexpr std::string_view ignore_case = "(?i)";
  const bool ignores_case = pattern.starts_with(ignore_case);
  const std::string posix =
      with_digit_classes(std::string_view(pattern).substr(ignores_case ? ignore_case.size() : 0));
  const int flags = REG_EXTENDED | REG_NOSUB | REG_NEWLINE | (ignores_case ? REG_ICASE : 0);
  if (const int error = regcomp(&compiled_, posix.c_str(), flags); error != 0) {
    std::array<char, 128> reason{};
    regerror(error, &compiled_, reason.data(), reason.size());
    throw Error(fmt::format("--reject-pattern '{}': {}", pattern, reason.data()));
  }
}

RejectPattern::~RejectPattern() {
  if (!is_empty_) regfree(&compiled_);
}

bool RejectPattern::is_found_in(std::string_view text) const {
  if (is_empty_ || text.empty()) return false;
  std::string lines(text.substr(0, text.size() - (text.ends_with('\n') ? 1 : 0)));
  std::ranges::replace(lines, '\0', '\n');
  return regexec(&compiled_, lines.c_str(), 0, nullptr, 0) == 0;
}

}  // namespace twinparse::crosscheck
