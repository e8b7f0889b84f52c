#include "twinparse/crosscheck/lexical/odd_texts.h"

#include <algorithm>

#include "twinparse/support/ascii.h"
#include "twinparse/support/text.h"

namespace twinparse::crosscheck {
namespace {

OddTexts listed(std::string_view blank_separated) {
  const std::vector<std::string_view> texts = split_at(blank_separated, " \n");
  return {texts.begin(), texts.end()};
}

char in_other_case(char byte) {
  return ascii::is_letter(byte) ? static_cast<char>(byte ^ ('a' - 'A')) : byte;
}

}  // namespace

OddTexts extreme_numbers() {
  OddTexts texts = listed(
      "0 10 255 256 65536 2147483647 2147483648 4294967296 9223372036854775807 "
      "9223372036854775808 18446744073709551616");
  texts.emplace_back(400, '9');
  return texts;
}

OddTexts foreign_literals() {
  return listed(R"list(
      01 .5 1. +1 -1 -0 00 08 1.5 1e5 1E+5 1e-5 1e 1e+ 1.e5 .e5 1.5.5 1..5 1e999 1e-999 1_000 1'000
      0x1F 0X1f 0x 0xG 0x1p4 0x.8 0b1 0o7 1L 1u 1f 1n 1j 1/2 #1 $1F
      NaN nan Infinity -Infinity inf true false null nil None True undefined
      'a' "a" `a` '' "" 'ab' """a""" r"a" b"a" L"a" [[a]] <a> /a/ “a”
      a A _ _a a_b a1 a-b a.b a' a? a! a$ $a @a #a :a \a é aé 日本 😀)list");
}

OddTexts string_contents() {
  OddTexts texts = listed(R"list(
      \n \t \r \\ \" \' \/ \a \b \e \f \v \q \0 \1 \8 \101 \255 \256 \777 \x41 \x4 \x \xZZ \xff
      \u0041 \u00e9 \u0000 \u004 \u \uD800 \uDC00 \uD83D\uDE00 \u{41} \u{110000} \U00000041
      \ " ' "" '' $ ${a} %s { } # // /* -- é 日本 😀)list");
  for (const char* blank : {" ", "\t", "\n", "\r", "\\\n", "\x01", "\x1F", "\x7F"})
    texts.emplace_back(blank);
  texts.emplace_back(1, '\0');
  texts.emplace_back(300, 'a');
  return texts;
}

OddTexts odd_blanks() {
  return {"",
          "\n",
          "\t",
          "  ",
          "\n\n",
          "\r\n",
          "\r",
          "\f",
          "\v",
          "\xC2\xA0",
          "\\\n",
          "\x01",
          std::string(1, '\0')};
}

OddTexts foreign_comments() {
  return {"/* a */",    "// a\n",        "# a\n",     "-- a\n",     "; a\n", "% a\n", "(* a *)",
          "{ a }",      "{- a -}",       "--[[ a ]]", "<!-- a -->", "/**/",  "/***/", "/*/",
          "/* /* a */", "/* /* a */ */", "/* a\n*/",  "/* é */",    "/* a"};
}

OddTexts damaged_copies(const std::string& token) {
  if (token.empty()) return {};
  OddTexts texts{token + token.back()};
  if (token.size() == 1) return texts;
  texts.push_back(token.substr(0, token.size() - 1));
  texts.push_back(token.substr(1));
  texts.push_back(std::string(token).insert(1, " "));
  return texts;
}

OddTexts extended_copies(const std::string& token) {
  OddTexts texts;
  for (const char byte : std::string_view("0.+-_ae")) {
    texts.push_back(byte + token);
    texts.push_back(token + byte);
  }
  return texts;
}

OddTexts other_cases(const std::string& token) {
  const auto letter = std::ranges::find_if(token, ascii::is_letter);
  if (letter == token.end()) return {};
  std::string all = token;
  std::ranges::transform(all, all.begin(), in_other_case);
  std::string first = token;
  first[static_cast<std::size_t>(letter - token.begin())] = in_other_case(*letter);
  return {all, first};
}

}  // namespace twinparse::crosscheck
