#pragma once

#include <map>

#include "twinparse/crosscheck/judging/tester.h"

namespace twinparse::crosscheck {

/// Groups a parser's messages by their *shape*: a pattern that matches the message whatever numbers
/// and quoted names it holds. `no table "t" at 1:7` has the shape `no table .* at [0-9]+:[0-9]+`.
class Refusals {
 public:
  void add_of_valid(std::string_view message);
  /// These show what the parser's syntax errors look like.
  void add_of_invalid(std::string_view message);

  std::vector<RefusalGroup> groups() const;

 private:
  bool is_about_syntax(const std::string& shape) const;

  std::map<std::string, RefusalGroup> of_valid_;
  std::map<std::string, std::size_t> of_invalid_;
  std::size_t invalid_ = 0;
};

}  // namespace twinparse::crosscheck
