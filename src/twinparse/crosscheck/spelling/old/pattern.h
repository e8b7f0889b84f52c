#pragma once

#include <bitset>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace twinparse::workbench::old {

using ByteSet = std::bitset<256>;

/// A regular expression over bytes. Its depth is limited, so code may recurse on it.
struct Regex {
  enum class Kind : std::uint8_t { bytes, sequence, choice, optional, one_or_more };

  Kind kind = Kind::sequence;
  ByteSet bytes{};
  std::vector<Regex> items{};

  [[nodiscard]] bool is_finite() const;
};

/// The pattern of a Flex rule: `^head/context`.
struct Pattern {
  Regex head{};
  std::optional<Regex> context{};  ///< what must follow; `$` is a newline
  bool at_line_start = false;
};

/// What the first section of a Flex file says about patterns.
struct Definitions {
  std::map<std::string, std::string, std::less<>> named{};
  bool ignore_case = false;
};

/// Takes a pattern off the front of `text`. Throws `GrammarError`, without a place, if it is
/// malformed.
Pattern read_pattern(std::string_view& text, const Definitions& definitions);

}  // namespace twinparse::workbench::old
