#pragma once

#include <compare>
#include <cstddef>
#include <string>
#include <vector>

namespace twinparse::workbench {

/// A set of Unicode characters. It never holds a surrogate, since no text does.
class CharacterSet {
 public:
  static constexpr char32_t last_character = 0x10FFFF;

  /// Both ends belong to it.
  struct Range {
    char32_t first = 0;
    char32_t last = 0;

    auto operator<=>(const Range&) const = default;
  };

  CharacterSet() = default;
  /// The ranges may overlap, and come in any order.
  explicit CharacterSet(std::vector<Range> ranges);
  static CharacterSet between(char32_t first, char32_t last);
  static CharacterSet of(char32_t character) { return between(character, character); }
  static CharacterSet all() { return between(0, last_character); }

  /// In rising order, with gaps between them.
  [[nodiscard]] const std::vector<Range>& ranges() const { return ranges_; }
  [[nodiscard]] bool empty() const { return ranges_.empty(); }
  [[nodiscard]] std::size_t size() const;
  [[nodiscard]] bool contains(char32_t character) const;

  /// In W3C's notation: `[0-9a-f]`, `[^"#x5C]`, `#xA0`.
  [[nodiscard]] std::string name() const;
  /// A few members in UTF-8: first the most readable one, then the ends of the ranges, where
  /// parsers slip. NUL and the line ends are among them only if the set has nothing else.
  [[nodiscard]] std::vector<std::string> samples() const;

  CharacterSet operator|(const CharacterSet& other) const;
  CharacterSet operator-(const CharacterSet& other) const;
  CharacterSet operator&(const CharacterSet& other) const { return *this - (*this - other); }
  bool operator==(const CharacterSet&) const = default;

 private:
  std::vector<Range> ranges_;
};

}  // namespace twinparse::workbench
