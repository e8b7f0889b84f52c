// The syntax of Lua, in both engines. tests/semantics/lua_test.cpp holds it against luac.
#include <gtest/gtest.h>

#include "harness/files.h"
#include "languages/engines.h"
#include "twinparse/languages/compare.h"

namespace twinparse::testing {
namespace {

using namespace std::string_literals;
using LuaCases = std::vector<std::pair<std::string, std::string>>;

const Language& lua() { return language_named("lua"); }

void expect_lua_outcome(const std::string& text, const std::string& outcome) {
  EXPECT_EQ(outcome_of(*lua().make_parser(), text), outcome) << text;
  EXPECT_TRUE(compare(lua(), Source::from_bytes(text)).agrees()) << text;
}

/// The first error with its notes, each after its offset.
std::string lua_error(const std::string& text) {
  const Source source = Source::from_bytes(text);
  EXPECT_TRUE(compare(lua(), source).agrees()) << text;
  const ParseResult result = parse(lua(), source);
  if (result.ok()) return "accepted";
  const Diagnostic& error = result.errors.front();
  std::string all = std::to_string(error.span.begin) + ": " + error.message;
  for (const Note& note : error.notes)
    all += " / " + std::to_string(note.span.begin) + ": " + note.message;
  return all;
}

TEST(Lua, GroupsOperatorsAsTheManualSays) {
  for (const auto& [text, tree] : LuaCases{
           {"a or b and c < d | e ~ f & g << h .. i + j * -k ^ l",
            "(or a (and b (< c (| d (~ e (& f (<< g (.. h (+ i (* j (neg (^ k l))))))))))))"},
           {"a ^ b * c + d .. e >> f & g ~ h | i ~= j and k or l",
            "(or (and (~= (| (~ (& (>> (.. (+ (* (^ a b) c) d) e) f) g) h) i) j) k) l)"},
           {"a .. b .. c", "(.. a (.. b c))"},
           {"a ^ b ^ c", "(^ a (^ b c))"},
           {"a ^ -b ^ c * d", "(* (^ a (neg (^ b c))) d)"},
           {"a - b - c", "(- (- a b) c)"},
           {"a // b % c / d", "(/ (% (// a b) c) d)"},
           {"a < b == c >= d", "(>= (== (< a b) c) d)"},
           {"not #a == ~b ~ -c", "(== (not (len a)) (~ (bnot b) (neg c)))"},
       }) {
    expect_lua_outcome("return " + text, "(block (return " + tree + "))");
  }
}

TEST(Lua, HasANodeForBracketsOnlyWhereTheyCutValues) {
  expect_lua_outcome("return (a), (f()), ((o:m())), (...), (f().x), (-f())",
                     "(block (return a (paren (call f)) (paren (method-call o m)) (paren ...) "
                     "(field (call f) x) (neg (call f))))");
}

TEST(Lua, HasEveryStatement) {
  for (const auto& [text, tree] : LuaCases{
           {"a, b.c, d[1] = nil, true", "(assign (targets a (field b c) (index d 1)) nil true)"},
           {"local a <const>, b", "(local (names (attribute a const) b))"},
           {"local a = {1, b = 2; [3] = 4,}",
            "(local (names a) (table 1 (named-entry b 2) (keyed-entry 3 4)))"},
           {"f 'a' {} :m [[b]] (1, 2)",
            "(call (method-call (call (call f 'a') (table)) m [[b]]) 1 2)"},
           {"function a.b:c(d, ...) end",
            "(function-statement (method (field a b) c) (parameters d ...) (block))"},
           {"local function f() return end", "(local-function f (parameters) (block (return)))"},
           {"return function(...) end;", "(return (function (parameters ...) (block)))"},
           {"if a then elseif b then ; else break end",
            "(if a (block) (elseif b (block)) (block (break)))"},
           {"while a do end repeat until b", "(while a (block)) (repeat (block) b)"},
           {"for i = 1, 2, 3 do end", "(for i 1 2 3 (block))"},
           {"for k, v in a, b do end", "(for-in (names k v) a b (block))"},
           {"do goto a; ::a:: end", "(do (block (goto a) (label a)))"},
           {"a = f\n(g)()", "(assign (targets a) (call (call f g)))"},
           {"a = f;\n(g)()", "(assign (targets a) f) (call g)"},
           {"f()\n(g).x = 1", "(assign (targets (field (call (call f) g) x)) 1)"},
       }) {
    expect_lua_outcome(text, "(block " + tree + ")");
  }
}

TEST(Lua, TakesEveryNumeralAndString) {
  for (const std::string& text : std::vector<std::string>{
           "3", "0xBEBADA", "3.", ".5e-1", "314.16E+2", "0x.1p4", "0X1.921FB5P+1", "0xA.",
           R"("\a\b\f\n\r\t\v\\\"\'")", R"('\0\255\2550\xfF\u{0}\u{007FFFFFFF}')",
           "'a\\z \n\r\t b'", "'a\\\r\n\\\n\r\\\nb'", "[[]]", "[==[]]]=]]===]]==]", "'\0\1'"s,
           "[[\0\n]]"s}) {
    expect_lua_outcome("return " + text, "(block (return " + text + "))");
  }
  expect_lua_outcome("return 0xe+1", "(block (return (+ 0xe 1)))");
}

TEST(Lua, SkipsCommentsAndAFirstLineWithAHash) {
  for (const std::string& text : std::vector<std::string>{
           "#!/bin/lua\rf(\nbreak", "\xEF\xBB\xBF#\nbreak", "--[==[\n]] ]=]]==]break",
           "--[= [\nbreak", "--[\rbreak", "---[[\nbreak--", "-- \0\xFF\n\v\fbreak --[[\0]]"s}) {
    expect_lua_outcome(text, "(block (break))");
  }
  expect_lua_outcome("", "(block)");
  expect_lua_outcome("#", "(block)");
  expect_lua_outcome(" #\n", "error at 1");
}

TEST(Lua, NamesEachLexicalError) {
  for (const auto& [text, error] : LuaCases{
           {"3x", "malformed number '3x'"},
           {"1..2", "malformed number '1..2'"},
           {"1e+", "malformed number '1e+'"},
           {"0x", "malformed number '0x'"},
           {"0x.p1", "malformed number '0x.p1'"},
           {R"("\256")", "this string has an invalid escape"},
           {R"("\q")", "this string has an invalid escape"},
           {R"("\x1")", "this string has an invalid escape"},
           {R"("\u{}")", "this string has an invalid escape"},
           {R"("\u{80000000}")", "this string has an invalid escape"},
           {"'a\\\n\nb'", "this string is not closed on its line"},
           {"'a\\", "this string is not closed on its line"},
           {"[=[ ]]", "this long string is never closed"},
           {"[== [", "a second '[' must follow '[==' to open a long string"},
           {"--[[ ]=]", "this comment is never closed"},
           {"\u00A0", "unexpected character '\u00A0' (U+00A0)"},
           {"\0"s, "unexpected character NUL (U+0000)"},
       }) {
    EXPECT_EQ(lua_error("a = " + text), "4: " + error);
  }
}

TEST(Lua, ExplainsSyntaxErrors) {
  for (const auto& [text, error] : LuaCases{
           {"a =", "3: expected an expression, found end of input"},
           {"f() = 1",
            "4: expected a string, ':', '.', '{', '[', a statement or end of input, found '='"},
           {"return 1 a", "9: expected ',', ';', an operator or end of input, found name 'a'"},
           {"if a then do end",
            "16: expected 'end', 'else', 'elseif' or a statement, found end of input / 0: this "
            "'if' is never closed"},
           {"a = {1",
            "6: expected ',', ';', '}' or an operator, found end of input / 4: this '{' is never "
            "closed"},
           {"f(1 2, function() end)", "4: expected ')', ',' or an operator, found integer '2'"},
           {"a = b != c", "6: unexpected character '!' (U+0021) / 6: Lua writes '!=' as '~='"},
           {"a = b && c", "7: expected an expression, found '&' / 7: Lua writes '&&' as 'and'"},
       }) {
    EXPECT_EQ(lua_error(text), error);
  }
  for (const std::string text :
       {"(a) = 1", "a", "a, f() = 1", "(f())", "a = {(b) = 1}", "function f(a,) end",
        "function f(..., a) end", "function a:b.c() end", "return;;", "a = {,}", "a = 'b':c()"}) {
    EXPECT_NE(lua_error(text), "accepted") << text;
  }
}

TEST(Lua, WarnsOfWhatOnlyDecodingMadeReadable) {
  for (const std::string& bytes : {"\xFF\xFE;\0"s, ";\x1A"s}) {
    const ParseResult result = parse(lua(), Source::from_bytes(bytes));
    EXPECT_TRUE(result.ok());
    EXPECT_EQ(result.warnings.size(), 1U);
  }
}

TEST(Lua, WarnsIfTheFirstLineSwallowsOthers) {
  const auto warnings = [](std::string_view text) {
    return parse(lua(), Source::from_bytes(text)).warnings.size();
  };
  EXPECT_EQ(warnings("#!lua\rf()\r"), 1U);
  EXPECT_EQ(warnings("#!lua\r\nf()\r"), 0U);
  EXPECT_EQ(warnings("#!lua"), 0U);
}

TEST(Lua, AParserForgetsWhereTheLastInputStopped) {
  for (const Engine engine : lua().engines()) {
    const auto parser = lua().make_parser(engine);
    EXPECT_EQ(outcome_of(*parser, "a = [[ b"), "error at 4");
    EXPECT_EQ(outcome_of(*parser, "#!\nbreak"), "(block (break))");
  }
}

// Flex reads 56 KiB at a time, and its shortcuts must stop at the end of each piece.
TEST(Lua, TokensMayLieAcrossTheEndOfTheScannersBufferSlow) {
  const std::string tail =
      "  -- c\r\n--[=[ ]] ]=] name = [==[]=]]==] .. 'a\\z  b' --\0\n\t--[\nf()--[[]=]"s;
  for (std::size_t before = (56 << 10) - tail.size() - 4; before < (56 << 10) + 2; ++before) {
    const Source source = Source::from_bytes(";" + std::string(before, ' ') + tail);
    ASSERT_TRUE(compare(lua(), source).agrees()) << before;
  }
}

TEST(Lua, LongTokensOfAnyBytesTakeLinearTimeSlow) {
  constexpr std::size_t count = 1'000'000;
  const std::string nuls(count, '\0');
  for (const std::string& text : {"f '" + nuls + "'", "f [[" + nuls + "]]", "f() --" + nuls,
                                  "f [=[" + repeated("]", count) + "=]"}) {
    const Source source = Source::from_bytes(text);
    EXPECT_TRUE(compare(lua(), source).agrees());
    EXPECT_TRUE(parse(lua(), source).ok());
  }
}

}  // namespace
}  // namespace twinparse::testing
