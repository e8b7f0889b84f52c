#include "twinparse/workbench/scanning/patterns/byte_class.h"

#include <fmt/core.h>

#include <array>
#include <utility>

#include "twinparse/support/ascii.h"

namespace twinparse::workbench {
namespace {

unsigned other_case(unsigned letter) { return letter ^ 0x20U; }

bool has_case(unsigned byte) { return ascii::is_letter(static_cast<char>(byte)); }

unsigned digit_value(char c) {
  if (ascii::is_digit(c)) return static_cast<unsigned>(c - '0');
  return ascii::is_letter(c) ? static_cast<unsigned>((c | 0x20) - 'a' + 10) : 99;
}

unsigned char read_digits(PatternText& text, unsigned base, int most) {
  unsigned code = 0;
  for (; most > 0 && digit_value(text.peek(0)) < base; --most) {
    code = code * base + digit_value(text.take());
  }
  return static_cast<unsigned char>(code);
}

/// Takes `[:alpha:]` or `[:^alpha:]`, in either case, if it is next.
std::optional<ByteSet> read_named_class(PatternText& text, bool ignores_case) {
  if (!text.sees("[:")) return std::nullopt;
  const bool is_negated = text.peek(2) == '^';
  std::size_t end = is_negated ? 3 : 2;
  std::string name;
  for (; ascii::is_letter(text.peek(end)); ++end) name += static_cast<char>(text.peek(end) | 0x20);
  if (name.empty() || text.peek(end) != ':' || text.peek(end + 1) != ']') return std::nullopt;
  const ByteSet bytes = named_byte_class(name);
  if (bytes.none()) throw PatternError(fmt::format("there is no class [:{}:]", name));
  for (std::size_t i = 0; i < end + 2; ++i) text.take();
  if (ignores_case && (name == "lower" || name == "upper")) {
    return is_negated ? ByteSet() : with_both_cases(bytes);  // Flex warns, and adds nothing
  }
  return is_negated ? ~bytes : bytes;
}

/// Flex adds the other case of a range only if both its ends are letters.
ByteSet read_range(PatternText& text, bool ignores_case) {
  const unsigned first = read_pattern_byte(text);
  unsigned last = first;
  if (text.sees("-") && text.peek(1) != ']' && !text.is_line_end(1)) {
    text.take();
    last = read_pattern_byte(text);
  }
  if (last < first) throw PatternError("a range of the class runs backwards");
  ByteSet bytes;
  for (unsigned byte = first; byte <= last; ++byte) bytes.set(byte);
  if (ignores_case && has_case(first) && has_case(last)) {
    for (unsigned byte = other_case(first); byte <= other_case(last); ++byte) bytes.set(byte);
  }
  return bytes;
}

/// A class as Flex keeps it.
struct ListedBytes {
  ByteSet listed{};
  bool is_negated = false;

  [[nodiscard]] ByteSet members() const { return is_negated ? ~listed : listed; }
};

ListedBytes read_brackets(PatternText& text, bool ignores_case) {
  if (!text.accept("[")) throw PatternError("expected '[' in the pattern");
  const bool is_negated = text.accept("^");
  ByteSet bytes;
  do {  // a `]` in the first place is a member
    if (text.peek(0) == '\n') throw PatternError("expected ']' in the pattern");
    const auto named = read_named_class(text, ignores_case);
    bytes |= named ? *named : read_range(text, ignores_case);
  } while (!text.accept("]"));
  return {bytes, is_negated};
}

}  // namespace

unsigned char read_pattern_byte(PatternText& text) {
  const char first = text.take();
  if (first != '\\' || text.peek(0) == '\n') return static_cast<unsigned char>(first);
  if (digit_value(text.peek(0)) < 8) return read_digits(text, 8, 3);
  const char letter = text.take();
  if (letter == 'x' && digit_value(text.peek(0)) < 16) return read_digits(text, 16, 2);
  constexpr std::string_view letters = "abfnrtv";
  constexpr std::string_view controls = "\a\b\f\n\r\t\v";
  const std::size_t index = letters.find(letter);
  return static_cast<unsigned char>(index == std::string_view::npos ? letter : controls[index]);
}

ByteSet read_byte_class(PatternText& text, bool ignores_case) {
  ListedBytes bytes = read_brackets(text, ignores_case);
  while (true) {
    if (text.accept("{-}")) {
      bytes = {bytes.members() & ~read_brackets(text, ignores_case).members()};
    } else if (text.accept("{+}")) {
      bytes = {bytes.listed | read_brackets(text, ignores_case).listed};  // Flex loses a `^` here.
    } else {
      return bytes.members();
    }
  }
}

ByteSet with_both_cases(ByteSet bytes) {
  for (unsigned lower = 'a'; lower <= 'z'; ++lower) {
    if (bytes[lower] || bytes[other_case(lower)]) bytes.set(lower).set(other_case(lower));
  }
  return bytes;
}

ByteSet named_byte_class(std::string_view name) {
  using namespace std::string_view_literals;
  // Each pair of bytes is a range.
  constexpr std::array<std::pair<std::string_view, std::string_view>, 12> classes{{
      {"alnum", "azAZ09"},
      {"alpha", "azAZ"},
      {"blank", "  \t\t"},
      {"cntrl", "\0\x1f\x7f\x7f"sv},
      {"digit", "09"},
      {"graph", "!~"},
      {"lower", "az"},
      {"print", " ~"},
      {"punct", "!/:@[`{~"},
      {"space", "  \t\r"},
      {"upper", "AZ"},
      {"xdigit", "09afAF"},
  }};
  ByteSet bytes;
  for (const auto& [known, ranges] : classes) {
    for (std::size_t i = 0; known == name && i < ranges.size(); i += 2) {
      for (int byte = ranges[i]; byte <= ranges[i + 1]; ++byte) {
        bytes.set(static_cast<std::size_t>(byte));
      }
    }
  }
  return bytes;
}

}  // namespace twinparse::workbench
