#include "twinparse/crosscheck/running/output_pattern.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "twinparse/crosscheck/model/options.h"

namespace twinparse::crosscheck {
namespace {

struct Shorthand {
  std::string_view written;
  std::string_view outside_brackets;
  std::string_view inside_brackets;
};

/// What people know from Perl. POSIX would silently read `\d` as the letter.
constexpr std::array<Shorthand, 6> shorthands{{{"\\d", "[0-9]", "0-9"},
                                               {"\\D", "[^0-9]", "\\D"},
                                               {"\\s", "[[:space:]]", "[:space:]"},
                                               {"\\w", "[[:alnum:]_]", "[:alnum:]_"},
                                               {"\\t", "\t", "\t"},
                                               {"(?:", "(", "(?:"}}};

/// The length of the pattern's first piece. `[^]` starts a set, and `[:alpha:]` does not end one.
std::size_t piece_length(std::string_view pattern, bool is_inside) {
  if (is_inside) {
    const std::size_t end = pattern.starts_with("[:") ? pattern.find(":]") : std::string_view::npos;
    if (end != std::string_view::npos) return end + 2;
    return pattern.starts_with("\\\\") ? 2 : 1;
  }
  for (const std::string_view start : {"[^]", "[]"}) {
    if (pattern.starts_with(start)) return start.size();
  }
  return pattern.starts_with('\\') ? 2 : 1;
}

/// Also lists the groups that capture, by their POSIX numbers: there `(?:` captures too.
std::string without_shorthands(std::string_view pattern, std::vector<std::size_t>& groups) {
  std::string result;
  std::size_t opened = 0;
  for (bool is_inside = false; !pattern.empty();) {
    if (!is_inside && pattern.starts_with('(')) {
      ++opened;
      if (!pattern.starts_with("(?:")) groups.push_back(opened);
    }
    const auto* const known = std::ranges::find_if(
        shorthands, [&](const Shorthand& entry) { return pattern.starts_with(entry.written); });
    if (known != shorthands.end()) {
      result += is_inside ? known->inside_brackets : known->outside_brackets;
      pattern.remove_prefix(known->written.size());
      continue;
    }
    const std::string_view piece = pattern.substr(0, piece_length(pattern, is_inside));
    is_inside = is_inside ? piece != "]" : piece.starts_with('[');
    result += piece;
    pattern.remove_prefix(piece.size());
  }
  return result;
}

std::string as_lines(std::string_view text) {
  std::string lines(text.substr(0, text.size() - (text.ends_with('\n') ? 1 : 0)));
  std::ranges::replace(lines, '\0', '\n');
  return lines;
}

}  // namespace

OutputPattern::OutputPattern(std::string_view option, const std::string& pattern)
    : is_empty_(pattern.empty()) {
  if (is_empty_) return;
  constexpr std::string_view ignore_case = "(?i)";
  const bool ignores_case = pattern.starts_with(ignore_case);
  const std::string posix = without_shorthands(
      std::string_view(pattern).substr(ignores_case ? ignore_case.size() : 0), groups_);
  const int flags = REG_EXTENDED | REG_NEWLINE | (ignores_case ? REG_ICASE : 0);
  if (const int error = regcomp(&compiled_, posix.c_str(), flags); error != 0) {
    std::array<char, 128> reason{};
    regerror(error, &compiled_, reason.data(), reason.size());
    throw Error(fmt::format("{} '{}': {}", option, pattern, reason.data()));
  }
}

OutputPattern::~OutputPattern() {
  if (!is_empty_) regfree(&compiled_);
}

bool OutputPattern::is_found_in(std::string_view text) const {
  return !is_empty_ && !text.empty() &&
         regexec(&compiled_, as_lines(text).c_str(), 0, nullptr, 0) == 0;
}

std::vector<std::string> OutputPattern::groups_in(std::string_view text) const {
  if (is_empty_) return {};
  const std::string lines = as_lines(text);
  std::vector<regmatch_t> matches(compiled_.re_nsub + 1);
  if (regexec(&compiled_, lines.c_str(), matches.size(), matches.data(), 0) != 0) return {};
  std::vector<std::string> texts;
  for (const std::size_t group : groups_) {
    const regmatch_t match = matches.at(group);
    texts.push_back(match.rm_so < 0 ? "" : lines.substr(match.rm_so, match.rm_eo - match.rm_so));
  }
  return texts;
}

}  // namespace twinparse::crosscheck
