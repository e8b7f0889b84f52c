#pragma once

#include <regex.h>

#include <string>
#include <string_view>

namespace twinparse::crosscheck {

/// An extended regular expression, matched line by line as `grep -E` does, with Perl's `\d`.
/// Unlike `std::regex`, it needs no stack in proportion to the text.
class RejectPattern {
 public:
  /// An empty pattern matches nothing. Throws `Error` if the pattern is malformed.
  explicit RejectPattern(const std::string& pattern);
  RejectPattern(const RejectPattern&) = delete;
  RejectPattern& operator=(const RejectPattern&) = delete;
  ~RejectPattern();

  [[nodiscard]] bool is_found_in(std::string_view text) const;

 private:
  bool is_empty_;
  regex_t compiled_{};
};

}  // namespace twinparse::crosscheck
