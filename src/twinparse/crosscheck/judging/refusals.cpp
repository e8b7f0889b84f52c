#include "twinparse/crosscheck/judging/refusals.h"

#include <algorithm>
#include <array>

#include "twinparse/crosscheck/model/text.h"
#include "twinparse/support/ascii.h"
#include "twinparse/support/utf8.h"

namespace twinparse::crosscheck {
namespace {

/// What the command printed, without the "exit 1: " that its runner put first.
std::string own_words(std::string_view message) {
  if (message.starts_with("exit ")) {
    const std::size_t end = message.find_first_not_of("0123456789", message.find(' ') + 1);
    if (end == std::string_view::npos) return {};
    if (message[end] == ':') message.remove_prefix(end + 1);
  }
  return excerpt(message);
}

/// The length of the quoted text that `text` starts with, or 0.
std::size_t quoted_length(std::string_view text) {
  if (text.find_first_of("\"'`") != 0) return 0;
  const std::size_t end = text.find_first_of(text[0] == '`' ? "`'" : text.substr(0, 1), 1);
  return end == std::string_view::npos ? 0 : end + 1;
}

std::string shape_of(std::string_view message) {
  constexpr std::size_t longest = 80;
  constexpr std::string_view special = R"(\.[]{}()*+?^$|)";
  std::string shape;
  while (!message.empty() && message != "..." && (shape.size() < longest || message[0] != ' ')) {
    const bool is_apostrophe = !shape.empty() && ascii::is_letter(shape.back());
    std::size_t length = is_apostrophe ? 0 : quoted_length(message);
    if (length > 0) {
      shape += ".*";
    } else if (ascii::is_digit(message[0])) {
      shape += "[0-9]+";
      length = std::min(message.find_first_not_of("0123456789"), message.size());
    } else {
      if (special.find(message[0]) != std::string_view::npos) shape += '\\';
      shape += message[0];
      length = 1;
    }
    message.remove_prefix(length);
  }
  return shape;
}

}  // namespace

void Refusals::add_of_valid(std::string_view message) {
  constexpr std::size_t most_shapes = 1000;
  std::string said = own_words(message);
  std::string shape = shape_of(said);
  if (said.empty() || (of_valid_.size() == most_shapes && !of_valid_.contains(shape))) return;
  RefusalGroup& group = of_valid_.try_emplace(std::move(shape), RefusalGroup{said}).first->second;
  ++group.count;
  group.varies |= said != group.message;
}

void Refusals::add_of_invalid(std::string_view message) {
  constexpr std::size_t sample = 1000;
  if (invalid_ == sample) return;
  ++invalid_;
  ++of_invalid_[shape_of(own_words(message))];
}

bool Refusals::is_about_syntax(const std::string& shape) const {
  const std::string lower = utf8::ascii_lower_case(shape);
  const auto found = of_invalid_.find(shape);
  return (found != of_invalid_.end() && 2 * found->second > invalid_) ||
         std::ranges::any_of(
             std::array{"syntax error", "expected", "parse error"},
             [&](const char* word) { return lower.find(word) != std::string::npos; });
}

std::vector<RefusalGroup> Refusals::groups() const {
  std::vector<RefusalGroup> groups;
  for (const auto& [shape, group] : of_valid_) {
    groups.push_back(group);
    if (shape != ".*" && !is_about_syntax(shape)) groups.back().pattern = shape;
  }
  std::ranges::stable_sort(groups, std::greater<>(), &RefusalGroup::count);
  return groups;
}

}  // namespace twinparse::crosscheck
