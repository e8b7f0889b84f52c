#include "twinparse/languages/samples.h"

#include <array>

#include "twinparse/support/utf8.h"

namespace twinparse {
namespace {

using enum Token;
using Words = std::vector<std::string_view>;

constexpr std::size_t shortest_sentence = 20;
constexpr std::size_t longest_growth = 100;

/// A sentence is finished by always taking the first of these that is expected.
constexpr std::array finishing_order{
    end_of_input, dot,        right_paren, kw_end,  kw_in,        kw_then, kw_do,
    kw_to,        upper_then, upper_else,  kw_else, double_arrow, colon,   kw_begin,
    semicolon,    zero,       one,         kw_int,  integer};

constexpr std::array lua_finishing_order{
    end_of_input, right_paren, right_bracket, right_brace, kw_end,       kw_until,   kw_then, kw_do,
    kw_in,        integer,     equal,         comma,       left_bracket, left_paren, name};

bool is_lua(const Language& language) { return language.notation == SourceStyle::lua; }

/// The tokens after which a sentence cannot grow.
TokenSet endings_of(const Language& language) {
  return is_lua(language) ? TokenSet{end_of_input} : TokenSet{end_of_input, dot};
}

std::string_view plain_spelling(Token token) {
  switch (token) {
    case integer: return "1";
    case real: return "2.5";
    case name: return "x";
    case string: return "'s'";
    default: return name_of(token);
  }
}

Words other_lua_spellings(Token token) {
  switch (token) {
    case integer: return {"0", "007", "0xfE", "0XA", "98765432109876543210"};
    case real: return {"1.", ".5", "1e-3", "12.76E+3", "0x.8", "0xA.p-1", "0x1P4"};
    case name:
      return {"e", "_", "iffy", "End", "end_1", "functions", "a_name_of_more_than_a_block"};
    case string:
      return {R"("")",         R"("it's \"é\" --")", R"('\a\65\255\0001\x7F\u{7FFFFFFF}\\')",
              "'a\\z \n b'",   "'a\\\r\nb'",         "[[]]",
              "[[\n\\ ]=] ]]", "[==[]]]=]]==]"};
    default: return {plain_spelling(token)};
  }
}

Words other_spellings(Token token, const Language& language) {
  if (is_lua(language)) return other_lua_spellings(token);
  const bool is_pascal = language.notation == SourceStyle::pascal;
  const bool has_rich_names = is_pascal || language.notation == SourceStyle::calc;
  const bool has_tilde =
      language.notation == SourceStyle::f || language.notation == SourceStyle::arith;
  switch (token) {
    case integer: return {"0", "007", has_tilde ? "~42" : "42", "98765432109876543210"};
    case real: return {"1.", ".5", "1e-3", "12.76E3"};
    case name: return {"e", "iffy", "Letter", "IFTHEN", has_rich_names ? "end_1'" : "y"};
    case string: return {"''", "'it''s'", "'{ \"é\" --'"};
    case kw_read: return {"readln", "READ"};
    case kw_write: return {"WriteLn"};
    case kw_end: return {"END", "End"};
    case arrow: return {"→"};
    case double_arrow: return {"⇒"};
    case less_equal: return {"≤"};
    case greater_equal: return {"≥"};
    case bang_equal:
    case less_greater: return {"≠"};
    case minus: return {"\u2212", "\u2013"};
    case star: return {"\u2217", "\u00D7", "\u00B7"};
    default: return {plain_spelling(token)};
  }
}

/// A uniform choice would stay in one expression for ever, since most tokens are operators.
std::size_t weight_of(Token token) {
  constexpr TokenSet moving_on{right_paren, semicolon,   kw_begin,      kw_then,   kw_else,
                               kw_do,       kw_to,       kw_downto,     kw_in,     upper_then,
                               upper_else,  right_brace, right_bracket, kw_elseif, kw_until};
  if (moving_on.contains(token)) return 8;
  return has_fixed_spelling(token) && token != kw_end ? 1 : 3;
}

Token finishing_choice(TokenSet expected, const Language& language) {
  using Order = std::span<const Token>;
  for (const Token token : is_lua(language) ? Order(lua_finishing_order) : finishing_order) {
    if (expected.contains(token)) return token;
  }
  return expected.tokens().front();
}

}  // namespace

Words one_word_of_each_kind(const Language& language) {
  if (language.notation == SourceStyle::prelin) return {"0", "1", "2", "3"};
  Words words;
  for (const Token token : language.tokens.tokens()) words.push_back(plain_spelling(token));
  return words;
}

std::vector<Token> Sampler::sentence() {
  if (language_.notation == SourceStyle::prelin) return prelin_sentence();
  const std::size_t growth = shortest_sentence + below(longest_growth - shortest_sentence);
  const auto is_dead_end = [this](TokenSet next) { return (next - endings_of(language_)).empty(); };
  std::vector<Token> tokens;
  std::string text;
  TokenSet expected = expected_after(parser_, text);
  // The bound is for a faulty parser, whose expected sets may lead nowhere.
  for (std::size_t step = 0; step < 10 * longest_growth && !expected.empty(); ++step) {
    const bool is_growing = step < growth && !is_dead_end(expected);
    const Token token =
        is_growing ? growing_choice(expected) : finishing_choice(expected, language_);
    if (token == end_of_input) break;
    const std::string longer = text + " " + std::string(plain_spelling(token));
    const TokenSet then_expected = expected_after(parser_, longer);
    if (is_growing && is_dead_end(then_expected)) continue;
    tokens.push_back(token);
    text = longer;
    expected = then_expected;
  }
  return tokens;
}

/// The tokens `0`, `1` and `2` of seq spell the numbers.
std::vector<Token> Sampler::prelin_sentence() {
  std::vector<Token> tokens;
  for (std::size_t owed = 1; owed > 0; --owed) {
    const std::size_t least = owed == 1 ? 1 : 0;
    const std::size_t count = tokens.size() < longest_growth / 2 ? least + below(3 - least) : 0;
    tokens.push_back(std::array{zero, one, two}[count]);
    owed += count;
  }
  return tokens;
}

Token Sampler::growing_choice(TokenSet expected) {
  std::vector<Token> lots;
  for (const Token token : (expected - endings_of(language_)).tokens()) {
    lots.insert(lots.end(), weight_of(token), token);
  }
  return pick(lots);
}

std::string Sampler::spelling_of(Token token) {
  return std::string(below(3) == 0 ? pick(other_spellings(token, language_))
                                   : plain_spelling(token));
}

std::string_view Sampler::separator() {
  if (below(6) != 0) return " ";
  if (is_lua(language_)) {
    return pick(Words{"\n", "\r\n", "\r", "\t", "\f\v", "\n                  ", " --\n",
                      " -- é [[\r", " --[=x\n", " --[[\n]]", " --[=[ ]] ]=]"});
  }
  if (below(2) == 0 && language_.notation == SourceStyle::calc) return " # é (\n";
  if (below(2) == 0 && language_.notation == SourceStyle::pascal) {
    return pick(Words{" { (* \n } ", " (* } ** ) *) ", " (**) ", " -- {\r", " // '\n"});
  }
  return pick(Words{"\n", "\r\n", "\r", "\t", "\f", "  ", "\u00A0"});
}

std::string Sampler::spell(std::span<const Token> tokens) {
  std::string text;
  for (const Token token : tokens) {
    text += spelling_of(token);
    text += separator();
  }
  return text;
}

std::string Sampler::damage(std::vector<Token> tokens) {
  const Token stranger = pick(language_.tokens.tokens());
  if (tokens.size() < 2) tokens.resize(2, stranger);
  const auto place = tokens.begin() + static_cast<std::ptrdiff_t>(below(tokens.size() - 1));
  switch (below(8)) {
    case 0: tokens.erase(place); break;
    case 1: tokens.insert(place, stranger); break;
    case 2: *place = stranger; break;
    case 3: std::swap(place[0], place[1]); break;
    case 4: tokens.erase(place, tokens.end()); break;
    case 5: tokens.push_back(stranger); break;
    default: return damage_character(spell(tokens));
  }
  return spell(tokens);
}

std::string Sampler::damage_character(std::string text) {
  using namespace std::string_view_literals;
  if (below(4) == 0) std::erase(text, ' ');  // Neighbouring tokens now fuse.
  std::size_t place = below(text.size());
  while (utf8::is_continuation(text[place])) --place;
  const std::size_t length = below(2) * utf8::valid_length(std::string_view(text).substr(place));
  const Words odd{"", "'", "{", "(*", "--", "#", ".", "e", "1e+", "~", "_", "!", "é", "€", "\0"sv};
  const Words odd_in_lua{"",  "'", "\"", "\\", "\\2", "\\u{", "\n", "--", "[", "[[",  "[=",
                         "]", "=", "#",  ".",  "0x",  "e+",   "p-", "9",  "é", "\0"sv};
  return text.replace(place, length, pick(is_lua(language_) ? odd_in_lua : odd));
}

}  // namespace twinparse
