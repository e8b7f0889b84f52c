#include "twinparse/engines/reference/lua_scanner.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <stdexcept>
#include <string_view>

#include "twinparse/engines/reference/byte_block.h"
#include "twinparse/support/ascii.h"
#include "twinparse/support/utf8.h"

namespace twinparse::reference {
namespace lua_text {
namespace {

using enum Token;

const char* skip_blanks(const char* place) {
  return skip_while(place,
                    [](ByteBlock bytes) { return (bytes == ' ') | between(bytes, '\t', '\r'); });
}

const char* skip_name(const char* place) {
  return skip_while(place, [](ByteBlock bytes) {
    return between(bytes | ('a' - 'A'), 'a', 'z') | between(bytes, '0', '9') | (bytes == '_');
  });
}

bool is_line_end(char byte) { return byte == '\n' || byte == '\r'; }

// Keywords.

using Letters = std::array<char, 8>;

struct Reserved {
  Letters letters{};
  Letters mask{};  ///< All ones for each letter.
  std::size_t length = 0;
  Token token = name;
};

/// No two keywords have the same slot.
constexpr std::size_t slot_of(std::string_view word) {
  return (static_cast<std::size_t>(3 * word.front() + 13 * word.back()) + word.size()) % 64;
}

constexpr auto reserved_words = [] {
  constexpr auto words = std::to_array<std::pair<std::string_view, Token>>(
      {{"and", kw_and},           {"break", kw_break},   {"do", kw_do},       {"else", kw_else},
       {"elseif", kw_elseif},     {"end", kw_end},       {"false", kw_false}, {"for", kw_for},
       {"function", kw_function}, {"goto", kw_goto},     {"if", kw_if},       {"in", kw_in},
       {"local", kw_local},       {"nil", kw_nil},       {"not", kw_not},     {"or", kw_or},
       {"repeat", kw_repeat},     {"return", kw_return}, {"then", kw_then},   {"true", kw_true},
       {"until", kw_until},       {"while", kw_while}});
  std::array<Reserved, 64> slots{};
  for (const auto& [word, token] : words) {
    Reserved& slot = slots[slot_of(word)];
    if (slot.length != 0) throw std::logic_error("two keywords share a slot");
    std::copy(word.begin(), word.end(), slot.letters.begin());
    std::fill_n(slot.mask.begin(), word.size(), '\xFF');
    slot.length = word.size();
    slot.token = token;
  }
  return slots;
}();

/// It reads eight bytes, whatever the length of the word.
Token keyword_or_name(std::string_view word) {
  const Reserved& slot = reserved_words[slot_of(word)];
  std::uint64_t bytes = 0;
  std::memcpy(&bytes, word.data(), sizeof bytes);
  const std::uint64_t wrong_letters = (bytes & std::bit_cast<std::uint64_t>(slot.mask)) ^
                                      std::bit_cast<std::uint64_t>(slot.letters);
  return (wrong_letters | (slot.length ^ word.size())) == 0 ? slot.token : name;
}

// Marks.

/// The token that a byte is by itself, unless one of two bytes follows it.
struct Single {
  unsigned char byte;
  Token token;
  char longer;
  char other_longer;
};

/// By byte. The entry of one that starts no mark is all zeros.
constexpr auto singles = [] {
  // clang-format off
  constexpr auto marks = std::to_array<Single>({
    {'+', plus}, {'*', star}, {'%', percent}, {'^', caret}, {'#', hash}, {'&', ampersand}, {'|', bar},
    {',', comma}, {';', semicolon}, {'(', left_paren}, {')', right_paren}, {'{', left_brace},
    {'}', right_brace}, {'[', left_bracket, '[', '='}, {']', right_bracket}, {'-', minus},
    {'/', slash, '/'}, {'~', tilde, '='}, {'=', equal, '='}, {':', colon, ':'}, {'.', dot, '.'},
    {'<', less, '<', '='}, {'>', greater, '>', '='},
  });
  // clang-format on
  std::array<Single, 256> table{};
  for (const Single& mark : marks) table[mark.byte] = mark;
  return table;
}();

// Numerals.

bool is_hex_digit(char byte) {
  return ascii::is_digit(byte) || (byte >= 'a' && byte <= 'f') || (byte >= 'A' && byte <= 'F');
}

const char* skip_all(const char* place, bool (*is_wanted)(char)) {
  while (is_wanted(*place)) ++place;
  return place;
}

/// mantissa ::= digits [ "." [ digits ] ] | "." digits
Token kind_of_mantissa(std::string_view text) {
  const auto dots = static_cast<std::size_t>(std::ranges::count(text, '.'));
  if (dots > 1 || dots == text.size()) return malformed_number;
  return dots == 0 ? integer : real;
}

// Escapes. Each function gets the place after the letter, or at the first digit.

/// "{" hex_digits "}", below 2^31
bool is_code_point(const char* place) {
  if (*place != '{' || !is_hex_digit(place[1])) return false;
  const char* const first = skip_all(place + 1, [](char byte) { return byte == '0'; });
  const char* const end = skip_all(first, is_hex_digit);
  return *end == '}' && (end - first < 8 || (end - first == 8 && *first <= '7'));
}

/// Up to three digits, below 256.
bool is_byte_value(const char* place) {
  int value = 0;
  for (int i = 0; i < 3 && ascii::is_digit(place[i]); ++i) value = 10 * value + (place[i] - '0');
  return value < 256;
}

/// `place` is after the backslash.
bool is_valid_escape(const char* place) {
  if (*place == 'x') return is_hex_digit(place[1]) && is_hex_digit(place[2]);
  if (*place == 'u') return is_code_point(place + 1);
  if (ascii::is_digit(*place)) return is_byte_value(place);
  return std::string_view("abfnrtvz\\\"'\r\n").find(*place) != std::string_view::npos;
}

/// Skips as much of an escape as could otherwise end the string.
const char* skip_escape(const char* place) {
  if (*place == 'z') return skip_blanks(place + 1);
  const bool is_line_end_of_two =
      is_line_end(place[0]) && is_line_end(place[1]) && place[0] != place[1];
  return place + (is_line_end_of_two ? 2 : 1);
}

// Long brackets.

/// The place after a bracket and the "=" that follow it.
const char* skip_level(const char* bracket) {
  return skip_all(bracket + 1, [](char byte) { return byte == '='; });
}

bool opens_long_bracket(const char* place) { return *place == '[' && *skip_level(place) == '['; }

}  // namespace
}  // namespace lua_text

void LuaScanner::start(const Source& source) {
  const std::string_view text = source.text();
  text_ = next_ = text.data();
  end_ = text_ + text.size();
  token_end_ = 0;
  if (text.starts_with('#')) next_ += std::min(text.find('\n'), text.size());
}

Lexeme LuaScanner::next() {
  for (;;) {
    const char* const begin = lua_text::skip_blanks(next_);
    if (ascii::starts_name(*begin)) return word(begin);
    if (begin[0] != '-' || begin[1] != '-') return other(begin);
    next_ = skip_comment(begin);
    if (next_ == nullptr) return take(Token::unclosed_comment, begin, end_);
  }
}

Lexeme LuaScanner::take(Token token, const char* begin, const char* end) {
  next_ = end;
  token_end_ = static_cast<std::uint32_t>(end - text_);
  return {token, {static_cast<std::uint32_t>(begin - text_), token_end_}};
}

Lexeme LuaScanner::word(const char* begin) {
  const char* const end = lua_text::skip_name(begin);
  return take(lua_text::keyword_or_name({begin, end}), begin, end);
}

Lexeme LuaScanner::other(const char* begin) {
  const lua_text::Single& single = lua_text::singles[static_cast<unsigned char>(*begin)];
  if (single.byte == 0) {
    if (*begin == '"' || *begin == '\'') return short_string(begin);
    return ascii::is_digit(*begin) ? numeral(begin) : stray(begin);
  }
  const char second = begin[1];
  if (second != '\0' && (second == single.longer || second == single.other_longer))
    return mark(begin);
  if (*begin == '.' && ascii::is_digit(second)) return numeral(begin);
  return take(single.token, begin, begin + 1);
}

/// A mark of more than one byte.
Lexeme LuaScanner::mark(const char* begin) {
  using enum Token;
  const bool is_doubled = begin[0] == begin[1];
  switch (*begin) {
    case '[': return bracket(begin);
    case '.':
      return begin[2] == '.' ? take(ellipsis, begin, begin + 3)
                             : take(double_dot, begin, begin + 2);
    case '<': return take(is_doubled ? shift_left : less_equal, begin, begin + 2);
    case '>': return take(is_doubled ? shift_right : greater_equal, begin, begin + 2);
    case '/': return take(double_slash, begin, begin + 2);
    case ':': return take(double_colon, begin, begin + 2);
    case '~': return take(tilde_equal, begin, begin + 2);
    default: return take(double_equal, begin, begin + 2);
  }
}

/// numeral ::= mantissa [ ("e" | "E") exponent ] | ("0x" | "0X") mantissa [ ("p" | "P") exponent ]
///
/// Every letter, digit and dot that touches a numeral belongs to it, and may make it malformed.
Lexeme LuaScanner::numeral(const char* begin) {
  using namespace lua_text;
  const bool is_hex = begin[0] == '0' && (begin[1] == 'x' || begin[1] == 'X');
  const char* const mantissa = is_hex ? begin + 2 : begin;
  const char* place = mantissa;
  while (*place == '.' || (is_hex ? is_hex_digit(*place) : ascii::is_digit(*place))) ++place;
  Token token = kind_of_mantissa({mantissa, place});
  if ((*place | ('a' - 'A')) == (is_hex ? 'p' : 'e')) {
    const char* const digits = place + (place[1] == '+' || place[1] == '-' ? 2 : 1);
    place = skip_all(digits, ascii::is_digit);
    token =
        token == Token::malformed_number || place == digits ? Token::malformed_number : Token::real;
  }
  const char* const end =
      skip_all(place, [](char byte) { return ascii::is_in_name(byte) || byte == '.'; });
  return take(end == place ? token : Token::malformed_number, begin, end);
}

Lexeme LuaScanner::short_string(const char* begin) {
  const auto quote = static_cast<unsigned char>(*begin);
  Token token = Token::string;
  for (const char* place = begin + 1;;) {
    place = skip_while(place, [quote](ByteBlock bytes) {
      return (bytes != quote) & (bytes != '\\') & (bytes > '\r');
    });
    if (*place == *begin) return take(token, begin, place + 1);
    if (place == end_ || lua_text::is_line_end(*place))
      return take(Token::unclosed_string, begin, place);
    if (*place++ != '\\' || place == end_) continue;
    if (!lua_text::is_valid_escape(place)) token = Token::invalid_escape;
    place = lua_text::skip_escape(place);
  }
}

/// "[" before "[" or "="
Lexeme LuaScanner::bracket(const char* begin) {
  if (!lua_text::opens_long_bracket(begin)) {
    return take(Token::malformed_long_bracket, begin, lua_text::skip_level(begin));
  }
  const char* const end = skip_long_bracket(begin);
  return end == nullptr ? take(Token::unclosed_long_string, begin, end_)
                        : take(Token::string, begin, end);
}

Lexeme LuaScanner::stray(const char* begin) {
  if (begin == end_) {
    next_ = end_;
    return {Token::end_of_input, {token_end_, token_end_}};
  }
  const char* end = begin + 1;
  while (utf8::is_continuation(*end)) ++end;
  return take(Token::invalid_character, begin, end);
}

const char* LuaScanner::skip_comment(const char* begin) const {
  const char* place = begin + 2;
  if (lua_text::opens_long_bracket(place)) return skip_long_bracket(place);
  for (;; ++place) {
    place = skip_while(place, [](ByteBlock bytes) { return bytes > '\r'; });
    if (place == end_ || lua_text::is_line_end(*place)) return place;
  }
}

const char* LuaScanner::skip_long_bracket(const char* begin) const {
  const char* place = lua_text::skip_level(begin);
  const std::ptrdiff_t length = place - begin;
  while (const void* found = std::memchr(place, ']', static_cast<std::size_t>(end_ - place))) {
    const auto* const closer = static_cast<const char*>(found);
    place = lua_text::skip_level(closer);
    if (*place == ']' && place - closer == length) return place + 1;
  }
  return nullptr;
}

}  // namespace twinparse::reference
