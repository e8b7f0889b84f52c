#include "twinparse/workbench/model/character_set.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <string_view>

#include "twinparse/support/utf8.h"

namespace twinparse::workbench {
namespace {

using Range = CharacterSet::Range;

constexpr char32_t before_surrogates = 0xD7FF;
constexpr char32_t after_surrogates = 0xE000;
constexpr std::array<Range, 3> alphanumeric_ranges{{{U'0', U'9'}, {U'A', U'Z'}, {U'a', U'z'}}};

std::string code_of(char32_t c) { return fmt::format("#x{:X}", static_cast<std::uint32_t>(c)); }

bool is_alphanumeric_range(Range range) {
  return std::ranges::any_of(alphanumeric_ranges, [&](Range whole) {
    return whole.first <= range.first && range.last <= whole.last;
  });
}

bool stands_for_itself(char32_t c) {
  return c > U' ' && c < 0x7F && std::u32string_view(U"#[\\]^").find(c) == std::string_view::npos;
}

/// The ranges, with no gap where the surrogates are.
std::vector<Range> bridged_ranges(const CharacterSet& set) {
  std::vector<Range> ranges;
  for (const Range range : set.ranges()) {
    if (range.first == after_surrogates && !ranges.empty() &&
        ranges.back().last == before_surrogates) {
      ranges.back().last = range.last;
    } else {
      ranges.push_back(range);
    }
  }
  return ranges;
}

/// What stands between the brackets. A digit after a code would lengthen it, so the codes follow
/// the plain characters. A hyphen is itself only at the very end.
std::string class_members(const CharacterSet& set) {
  constexpr char32_t longest_listed = 3;
  std::string plain;
  std::string codes;
  std::string hyphen;
  for (const Range range : bridged_ranges(set)) {
    const bool is_long = range.last - range.first >= longest_listed;
    if (is_long && is_alphanumeric_range(range)) {
      plain += {static_cast<char>(range.first), '-', static_cast<char>(range.last)};
    } else if (is_long) {
      codes += code_of(range.first) + '-' + code_of(range.last);
    }
    for (char32_t c = range.first; !is_long && c <= range.last; ++c) {
      if (!stands_for_itself(c)) {
        codes += code_of(c);
      } else {
        (c == U'-' ? hyphen : plain) += static_cast<char>(c);
      }
    }
  }
  return plain + codes + hyphen;
}

char32_t most_readable(const CharacterSet& set) {
  constexpr std::array<Range, 6> by_readability{
      {{U'a', U'z'}, {U'A', U'Z'}, {U'0', U'9'}, {U'!', U'~'}, {U' ', U' '}, {0xA1, 0x10FFFF}}};
  for (const Range range : by_readability) {
    const CharacterSet part = set & CharacterSet::between(range.first, range.last);
    if (!part.empty()) return part.ranges().front().first;
  }
  return set.ranges().front().first;
}

}  // namespace

CharacterSet::CharacterSet(std::vector<Range> ranges) {
  for (std::size_t i = ranges.size(); i-- > 0;) {
    const Range whole = ranges[i];
    ranges[i].last = std::min(whole.last, before_surrogates);
    ranges.push_back(
        {std::max(whole.first, after_surrogates), std::min(whole.last, last_character)});
  }
  std::erase_if(ranges, [](Range range) { return range.first > range.last; });
  std::ranges::sort(ranges);
  for (const Range range : ranges) {
    if (!ranges_.empty() && range.first <= ranges_.back().last + 1) {
      ranges_.back().last = std::max(ranges_.back().last, range.last);
    } else {
      ranges_.push_back(range);
    }
  }
}

CharacterSet CharacterSet::between(char32_t first, char32_t last) {
  return CharacterSet(std::vector<Range>{{first, last}});
}

std::size_t CharacterSet::size() const {
  std::size_t count = 0;
  for (const Range range : ranges_) count += range.last - range.first + 1;
  return count;
}

bool CharacterSet::contains(char32_t character) const {
  const auto found = std::ranges::lower_bound(ranges_, character, {}, &Range::last);
  return found != ranges_.end() && found->first <= character;
}

std::string CharacterSet::name() const {
  if (size() == 1 && !stands_for_itself(ranges_.front().first)) {
    return code_of(ranges_.front().first);
  }
  const CharacterSet others = all() - *this;
  const bool is_negated =
      !others.empty() && contains(last_character) && ranges_.front().first <= U'!';
  return is_negated ? "[^" + class_members(others) + ']' : '[' + class_members(*this) + ']';
}

std::vector<std::string> CharacterSet::samples() const {
  constexpr std::size_t most = 16;
  if (empty()) return {};
  const CharacterSet tame = *this - (of(0) | of(U'\n') | of(U'\r'));
  const CharacterSet& from = tame.empty() ? *this : tame;
  std::vector<std::string> texts{utf8::encode(most_readable(from))};
  for (const Range range : from.ranges()) {
    for (const char32_t end : {range.first, range.last}) {
      const std::string text = utf8::encode(end);
      if (texts.size() < most && std::ranges::count(texts, text) == 0) texts.push_back(text);
    }
  }
  return texts;
}

CharacterSet CharacterSet::operator|(const CharacterSet& other) const {
  std::vector<Range> both = ranges_;
  both.insert(both.end(), other.ranges_.begin(), other.ranges_.end());
  return CharacterSet(std::move(both));
}

CharacterSet CharacterSet::operator-(const CharacterSet& other) const {
  CharacterSet rest;
  for (Range range : ranges_) {
    auto hole = std::ranges::lower_bound(other.ranges_, range.first, {}, &Range::last);
    for (; hole != other.ranges_.end() && hole->first <= range.last; ++hole) {
      if (range.first < hole->first) rest.ranges_.push_back({range.first, hole->first - 1});
      range.first = hole->last + 1;
    }
    if (range.first <= range.last) rest.ranges_.push_back(range);
  }
  return rest;
}

}  // namespace twinparse::workbench
