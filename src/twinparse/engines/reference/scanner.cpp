#include "twinparse/engines/reference/scanner.h"

#include <algorithm>
#include <cstring>

#include "twinparse/support/ascii.h"
#include "twinparse/support/utf8.h"

namespace twinparse::reference {
namespace {

constexpr std::string_view letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
constexpr std::string_view no_break_space = "\u00A0";
constexpr std::size_t longest_keyword = 8;
constexpr char case_bit = 'a' - 'A';

/// What a scan that skipped its text gives: no token is empty and at the same time a name.
constexpr Lexeme skipped{Token::name, {}};

// People paste these from slides.
constexpr std::array<FixedToken, 11> typographic_spellings{{
    {"→", Token::arrow},
    {"⇒", Token::double_arrow},
    {"≤", Token::less_equal},
    {"≥", Token::greater_equal},
    {"≠", Token::bang_equal},
    {"≠", Token::less_greater},
    {"\u2212", Token::minus},
    {"\u2013", Token::minus},
    {"\u2217", Token::star},
    {"\u00D7", Token::star},
    {"\u00B7", Token::star},
}};

using ascii::is_digit;
using ascii::is_letter;

const char* skip_digits(const char* place) {
  while (is_digit(*place)) ++place;
  return place;
}

const char* skip_exponent(const char* place) {
  if (*place != 'e' && *place != 'E') return place;
  const char* const digits = place + (place[1] == '+' || place[1] == '-' ? 2 : 1);
  return is_digit(*digits) ? skip_digits(digits) : place;
}

/// The text ends in a NUL, which no mark has.
bool starts_with(const char* place, std::string_view mark) {
  return std::all_of(mark.begin(), mark.end(), [&place](char byte) { return *place++ == byte; });
}

/// A short word as one number, with its first letter in the lowest byte.
std::uint64_t packed(std::string_view word, bool ignores_case) {
  std::uint64_t number = 0;
  for (std::size_t i = word.size(); i-- > 0;) {
    number = number << 8 | static_cast<unsigned char>(word[i] | (ignores_case ? case_bit : 0));
  }
  return number;
}

}  // namespace

Scanner::Scanner(const Lexicon& lexicon) : lexicon_(lexicon) {
  const TokenSet tokens = lexicon.tokens;
  classify(" \t\r\n\f", Start::blank, false);
  if (lexicon.names_have_marks) classify("_'", Start::other, true);
  if (tokens.contains(Token::name)) classify(letters, Start::letter, true);
  if (tokens.contains(Token::integer)) {
    classify("0123456789", Start::digit, lexicon.names_have_digits);
  }
  if (tokens.contains(Token::string)) classes_['\''].start = Start::quote;

  marks_.push_back({no_break_space});
  for (const Comment& comment : lexicon.comments) marks_.push_back({comment.opening, {}, &comment});
  for (const Token token : tokens.tokens()) {
    if (has_fixed_spelling(token)) add_spelling({name_of(token), token});
  }
  for (const FixedToken& spelling : lexicon.synonyms) add_spelling(spelling);
  for (const FixedToken& spelling : typographic_spellings) {
    if (tokens.contains(spelling.token)) add_spelling(spelling);
  }
  index_spellings();
}

void Scanner::classify(std::string_view bytes, Start start, bool is_in_names) {
  for (const unsigned char byte : bytes)
    classes_[byte] = {.start = start, .is_in_names = is_in_names};
}

void Scanner::add_spelling(FixedToken spelling) {
  const auto first = static_cast<unsigned char>(spelling.text[0]);
  if (classes_[first].start == Start::letter) {
    keywords_.push_back({packed(spelling.text, false), spelling.token});
    classes_[first].keyword_lengths |= static_cast<std::uint16_t>(1U << spelling.text.size());
    return;
  }
  marks_.push_back({spelling.text, spelling.token});
  if (spelling.text.size() == 1) classes_[first].alone = spelling.token;
}

void Scanner::index_spellings() {
  // Falling order puts a mark before its own prefix, so the first match is the longest.
  std::ranges::sort(marks_, std::greater(), &Mark::text);
  for (std::size_t i = marks_.size(); i-- > 0;) {
    const std::string_view text = marks_[i].text;
    classes_[static_cast<unsigned char>(text[0])].first_mark = static_cast<std::uint8_t>(i);
    if (text.size() > 1) classes_[static_cast<unsigned char>(text[1])].is_second_of_mark = true;
  }
  std::ranges::sort(keywords_, {}, [](const Keyword& keyword) { return keyword.letters & 0xFF; });
  for (std::size_t i = keywords_.size(); i-- > 0;) {
    classes_[keywords_[i].letters & 0xFF].first_keyword = static_cast<std::uint8_t>(i);
  }
}

void Scanner::start(const Source& source) {
  text_ = next_ = source.text().data();
  end_ = text_ + source.text().size();
  word_end_ = nullptr;
  token_end_ = 0;
}

Lexeme Scanner::next() {
  for (;;) {
    const char* place = next_;
    while (class_at(place).start == Start::blank) ++place;
    const ByteClass& first = class_at(place);
    if (first.start == Start::letter) return word(place);
    if (first.alone != Token::end_of_input && !class_at(place + 1).is_second_of_mark) {
      return take(first.alone, place, place + 1);
    }
    if (first.start == Start::digit) return number(place, place);
    if (const Lexeme lexeme = other(place); lexeme != skipped) return lexeme;
  }
}

Lexeme Scanner::take(Token token, const char* begin, const char* end) {
  next_ = end;
  token_end_ = static_cast<std::uint32_t>(end - text_);
  return {token, {static_cast<std::uint32_t>(begin - text_), token_end_}};
}

Lexeme Scanner::word(const char* begin) {
  const char* end = begin + 1;
  while (class_at(end).is_in_names) ++end;
  return take(keyword_or_name({begin, end}), begin, end);
}

Token Scanner::keyword_or_name(std::string_view text) const {
  const auto first = static_cast<unsigned char>(text[0] | (lexicon_.ignores_case ? case_bit : 0));
  const ByteClass& known = classes_[first];
  if (text.size() > longest_keyword || (known.keyword_lengths >> text.size() & 1) == 0) {
    return Token::name;
  }
  const std::uint64_t wanted = packed(text, lexicon_.ignores_case);
  for (std::size_t i = known.first_keyword; i < keywords_.size(); ++i) {
    if (keywords_[i].letters == wanted) return keywords_[i].token;
    if ((keywords_[i].letters & 0xFF) != first) break;
  }
  return Token::name;
}

Lexeme Scanner::number(const char* begin, const char* digits) {
  const char* const whole_end = skip_digits(digits);
  if (!lexicon_.tokens.contains(Token::real)) return take(Token::integer, begin, whole_end);
  const char* const end = skip_exponent(*whole_end == '.' ? skip_digits(whole_end + 1) : whole_end);
  return take(end == whole_end ? Token::integer : Token::real, begin, end);
}

Lexeme Scanner::other(const char* begin) {
  if (begin == end_) {
    next_ = end_;
    return {Token::end_of_input, {token_end_, token_end_}};
  }
  const ByteClass& first = class_at(begin);
  for (std::size_t i = first.first_mark; i < marks_.size() && marks_[i].text[0] == *begin; ++i) {
    if (starts_with(begin, marks_[i].text)) return mark(marks_[i], begin);
  }
  if (first.start == Start::quote) return string(begin);
  if (is_digit(begin[1])) {
    if (*begin == '~' && lexicon_.has_tilde_sign) return number(begin, begin + 1);
    if (*begin == '.' && lexicon_.tokens.contains(Token::real)) return number(begin, begin);
  }
  const char* end = begin + 1;
  while (utf8::is_continuation(*end)) ++end;
  return take(Token::invalid_character, begin, end);
}

Lexeme Scanner::mark(const Mark& mark, const char* begin) {
  if (mark.comment != nullptr) return comment(*mark.comment, begin);
  const char* const end = begin + mark.text.size();
  if (mark.token == Token::end_of_input) {
    next_ = end;
    return skipped;
  }
  if (lexicon_.needs_blanks && is_letter(*begin) && std::exchange(word_end_, end) == begin) {
    return take(Token::unspaced_word, begin, end);
  }
  return take(mark.token, begin, end);
}

Lexeme Scanner::comment(const Comment& comment, const char* begin) {
  const char* place = begin + comment.opening.size();
  if (comment.closing.empty()) {
    next_ = place + std::strcspn(place, "\r\n");
    return skipped;
  }
  while (*place != '\0' && !starts_with(place, comment.closing)) ++place;
  if (*place == '\0') return unclosed(Token::unclosed_comment, begin, place);
  next_ = place + comment.closing.size();
  return skipped;
}

Lexeme Scanner::string(const char* begin) {
  const char* place = begin;
  do {
    place += 1 + std::strcspn(place + 1, "'\r\n");
    if (*place != '\'') return unclosed(Token::unclosed_string, begin, place);
  } while (*++place == '\'');
  return take(Token::string, begin, place);
}

Lexeme Scanner::unclosed(Token fault, const char* begin, const char* stop) {
  const bool is_cut_by_nul = *stop == '\0' && stop != end_;
  return is_cut_by_nul ? take(Token::invalid_character, stop, stop + 1) : take(fault, begin, stop);
}

}  // namespace twinparse::reference
