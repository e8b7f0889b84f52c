#include "twinparse/crosscheck/findings/differing_parts.h"

#include <algorithm>
#include <vector>

#include "twinparse/crosscheck/model/input.h"
#include "twinparse/crosscheck/model/text.h"
#include "twinparse/support/utf8.h"

namespace twinparse::crosscheck {
namespace {

constexpr std::size_t short_output = 60;
constexpr std::size_t longest_part = 150;
constexpr std::size_t lead_in = 40;

/// The bracketed parts that are open at `position`, the innermost first.
std::vector<Range> parts_round(std::string_view text, std::size_t position) {
  std::vector<Range> parts;
  std::vector<std::size_t> open;
  bool is_quoted = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char byte = text[at];
    if (byte == '"' || byte == '\n') is_quoted = byte == '"' && !is_quoted;
    if (is_quoted) {
      if (byte == '\\') ++at;
    } else if (byte == '(' || byte == '[' || byte == '{') {
      open.push_back(at);
    } else if ((byte == ')' || byte == ']' || byte == '}') && !open.empty()) {
      if (open.back() < position && at >= position) parts.push_back({open.back(), at + 1});
      open.pop_back();
    }
  }
  return parts;
}

std::string show_part(std::string_view text, Range part, bool shows_blanks) {
  while (part.begin > 0 && part.begin < text.size() && utf8::is_continuation(text[part.begin]))
    --part.begin;
  const std::string_view inside = text.substr(part.begin, part.size());
  std::string shown = shows_blanks ? utf8::quote(escape(inside)) : excerpt(inside);
  if (part.begin > 0) shown.insert(0, "... ");
  if (!trim(text.substr(part.begin + inside.size())).empty() && !shown.ends_with("..."))
    shown += " ...";
  return shown;
}

}  // namespace

std::array<std::string, 2> differing_parts(std::string_view first, std::string_view second) {
  const auto common =
      static_cast<std::size_t>(std::ranges::mismatch(first, second).in1 - first.begin());
  const auto show = [&](Range one, Range other, bool shows_blanks = false) {
    return std::array{show_part(first, one, shows_blanks), show_part(second, other, shows_blanks)};
  };
  const auto from = [&](std::size_t before, bool shows_blanks) {
    const std::size_t begin = common - std::min(common, before);
    return show({begin, first.size()}, {begin, second.size()}, shows_blanks);
  };
  auto shown =
      from(std::max(first.size(), second.size()) <= short_output ? common : lead_in, false);
  if (std::max(first.size(), second.size()) > short_output) {
    const std::vector<Range> ones = parts_round(first, common);
    const std::vector<Range> others = parts_round(second, common);
    for (std::size_t i = 0; i < std::min(ones.size(), others.size()); ++i) {
      if (first.substr(ones[i].end) != second.substr(others[i].end)) continue;
      if (excerpt(first.substr(ones[i].begin, common - ones[i].begin)).size() < longest_part / 2)
        shown = show(ones[i], others[i]);
      break;
    }
  }
  return shown[0] == shown[1] ? from(lead_in / 2, true) : shown;
}

}  // namespace twinparse::crosscheck
