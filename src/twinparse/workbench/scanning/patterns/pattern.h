#pragma once

// The patterns of a Flex file. A pattern is `^head/context`: the *head* becomes the matched text,
// and the *trailing context* must follow it, and counts when the longest match is chosen.

#include <bitset>
#include <cstdint>
#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace twinparse::workbench {

using ByteSet = std::bitset<256>;

/// A regular expression over bytes. Its depth is limited, so code may recurse on it.
struct Regex {
  enum class Kind : std::uint8_t { bytes, sequence, choice, optional, one_or_more };

  Kind kind = Kind::sequence;
  ByteSet bytes{};
  std::vector<Regex> items{};

  [[nodiscard]] bool is_finite() const;
  /// The length of every match, if the expression has no choice and no repetition.
  [[nodiscard]] std::optional<std::uint32_t> fixed_length() const;
};

struct Pattern {
  Regex head{};
  std::optional<Regex> context{};  ///< `$` is a newline
  bool at_line_start = false;
  std::string expanded{};  ///< its text, with definitions in place of their names
};

/// What the first section of a Flex file says about patterns.
struct PatternSettings {
  std::map<std::string, std::string, std::less<>> definitions{};
  bool ignores_case = false;
  bool is_lex = false;    ///< `lex-compat`: a definition gets no parentheses
  bool is_posix = false;  ///< `posix-compat`: `ab{2}` is `abab`
};

/// A malformed pattern. The message has no place.
class PatternError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Takes a pattern off the front of `text`, and its number of parts off `allowance`. Throws
/// `PatternError`, or `LimitExceeded` without a place.
Pattern read_pattern(std::string_view& text, const PatternSettings& settings,
                     std::size_t& allowance);

/// The allowance of a whole file.
inline constexpr std::size_t max_pattern_parts = 1'000'000;

/// The length of the name of a definition or start condition at the front of `text`.
std::size_t flex_name_length(std::string_view text);

}  // namespace twinparse::workbench
