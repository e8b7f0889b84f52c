#pragma once

#include <regex.h>

#include <string>
#include <string_view>
#include <vector>

namespace twinparse::crosscheck {

/// An extended regular expression, matched line by line as `grep -E` does, with Perl's `\d`.
/// Unlike `std::regex`, it needs no stack in proportion to the text.
class OutputPattern {
 public:
  /// An empty pattern matches nothing. Throws `Error` if the pattern is malformed.
  OutputPattern(std::string_view option, const std::string& pattern);
  OutputPattern(const OutputPattern&) = delete;
  OutputPattern& operator=(const OutputPattern&) = delete;
  ~OutputPattern();

  [[nodiscard]] bool is_found_in(std::string_view text) const;

  [[nodiscard]] bool is_empty() const { return is_empty_; }
  [[nodiscard]] std::size_t group_count() const { return groups_.size(); }
  /// What each group holds in the first match. Empty if there is no match.
  [[nodiscard]] std::vector<std::string> groups_in(std::string_view text) const;

 private:
  bool is_empty_;
  regex_t compiled_{};
  std::vector<std::size_t> groups_;
};

}  // namespace twinparse::crosscheck
