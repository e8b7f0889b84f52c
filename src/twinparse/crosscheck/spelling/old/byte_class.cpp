#include "twinparse/crosscheck/spelling/old/byte_class.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>

#include "twinparse/workbench/model/grammar_error.h"

namespace twinparse::workbench::old {
namespace {

struct NamedClass {
  std::string_view name;
  std::string_view members;
};

constexpr std::array<NamedClass, 12> named_classes{{
    {"alnum", "[a-zA-Z0-9]"},
    {"alpha", "[a-zA-Z]"},
    {"blank", "[ \t]"},
    {"cntrl", R"([\0-\x1f\x7f])"},
    {"digit", "[0-9]"},
    {"graph", "[!-~]"},
    {"lower", "[a-z]"},
    {"print", "[ -~]"},
    {"punct", "[!-/:-@[-`{-~]"},
    {"space", "[ \t-\r]"},
    {"upper", "[A-Z]"},
    {"xdigit", "[0-9a-fA-F]"},
}};

/// Takes `[:alpha:]` or `[:^alpha:]` off the front of `text`, if it is there.
std::optional<ByteSet> read_named_class(std::string_view& text) {
  for (const NamedClass& named : named_classes) {
    for (const std::string_view sign : {"", "^"}) {
      const std::string mark = fmt::format("[:{}{}:]", sign, named.name);
      if (text.starts_with(mark)) {
        text.remove_prefix(mark.size());
        std::string_view members = named.members;
        const ByteSet bytes = read_byte_class(members, false);
        return sign.empty() ? bytes : ~bytes;
      }
    }
  }
  return std::nullopt;
}

ByteSet read_range(std::string_view& text) {
  const unsigned first = read_byte(text);
  unsigned last = first;
  if (text.size() > 1 && text[0] == '-' && text[1] != ']') {
    text.remove_prefix(1);
    last = read_byte(text);
  }
  ByteSet bytes;
  for (unsigned byte = first; byte <= last; ++byte) bytes.set(byte);
  return bytes;
}

ByteSet read_brackets(std::string_view& text, bool ignore_case) {
  const bool is_negated = text.starts_with("[^");
  text.remove_prefix(is_negated ? 2 : 1);
  ByteSet bytes;
  do {  // a `]` in the first place is a member
    if (text.empty() || text.front() == '\n') throw GrammarError("expected ']' in a pattern");
    const auto named = text.starts_with("[:") ? read_named_class(text) : std::nullopt;
    bytes |= named ? *named : read_range(text);
  } while (!text.starts_with(']'));
  text.remove_prefix(1);
  bytes = ignore_case ? with_both_cases(bytes) : bytes;
  return is_negated ? ~bytes : bytes;
}

}  // namespace

unsigned char read_byte(std::string_view& text) {
  const char first = text.front();
  text.remove_prefix(1);
  if (first != '\\' || text.empty()) return static_cast<unsigned char>(first);
  const bool is_hex = text.front() == 'x';
  const std::string_view digits = is_hex ? text.substr(1, 2) : text.substr(0, 3);
  unsigned code = 0;
  const auto read =
      std::from_chars(digits.data(), digits.data() + digits.size(), code, is_hex ? 16 : 8);
  if (read.ec == std::errc()) {
    text.remove_prefix(static_cast<std::size_t>(read.ptr - text.data()));
    return static_cast<unsigned char>(code);
  }
  constexpr std::string_view letters = "abfnrtv";
  constexpr std::string_view controls = "\a\b\f\n\r\t\v";
  const std::size_t index = letters.find(text.front());
  const char meant = index == std::string_view::npos ? text.front() : controls[index];
  text.remove_prefix(1);
  return static_cast<unsigned char>(meant);
}

ByteSet read_byte_class(std::string_view& text, bool ignore_case) {
  ByteSet bytes = read_brackets(text, ignore_case);
  while (text.starts_with("{-}[") || text.starts_with("{+}[")) {
    const bool subtracts = text[1] == '-';
    text.remove_prefix(3);
    const ByteSet operand = read_brackets(text, ignore_case);
    bytes = subtracts ? bytes & ~operand : bytes | operand;
  }
  return bytes;
}

ByteSet with_both_cases(ByteSet bytes) {
  for (std::size_t lower = 'a', upper = 'A'; lower <= 'z'; ++lower, ++upper) {
    if (bytes[lower] || bytes[upper]) bytes.set(lower).set(upper);
  }
  return bytes;
}

}  // namespace twinparse::workbench::old
