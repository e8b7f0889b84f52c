// The EBNF of language reports: ranges, their quotes, and prose.
#include "workbench/reading/expectations.h"

#include "twinparse/workbench/model/spelling.h"

namespace twinparse::workbench::testing {
namespace {

TEST(Reports, ReadRanges) {
  for (const char* text : {R"(d = "0" … "9" .)", R"(d = "0" | ... | "9".)", "d ::= '0'..'9'",
                           R"(d = ("0" | "1" | … | "9") .)", R"(d ::= "\u0030" ... "\x39")"}) {
    const LoadedGrammar loaded = ebnf_grammar(text);
    EXPECT_EQ(loaded.grammar->terminals().size(), 10U) << text;
    EXPECT_EQ(messages_of(loaded.warnings), "") << text;
    expect_language(loaded, {"0", "4", " 9 "}, {"", "/", ":", "12"});
  }
  expect_language(ebnf_grammar(R"(s = "\u0100" … "\uFFFF" | "ā" "!" .)"), {"ā", "ā !", "語"},
                  {"語!", "a"});
}

TEST(Reports, RefuseWhatIsNoRange) {
  expect_errors("g.ebnf",
                {{R"(d = "9" … "0" .)", "1:9: error: this range ends before it starts"},
                 {R"(d = "10" … "20" .)", "1:5: error: each end of a range is one character"},
                 {R"(d = "a" | "b" | ... .)", "a range stands between two characters"},
                 {R"(d = x "a" | ... | "z" .)", "a range stands between two characters"}});
  expect_warnings("g.ebnf", {{R"(d = "0" | "2" | ... | "8" .)", "every second one"},
                             {"d = 'a'-'z' .", "takes nothing out"}});
}

TEST(Reports, ReadTheirQuotes) {
  EXPECT_EQ(rules_of(*ebnf_grammar("s ::= `=´ {`..´} `\\` `\"` `x'").grammar),
            R"(s ::= "=" { ".." } "\\" '"' "x")"
            "\n");
  expect_language(ebnf_grammar(R"(s = """ { c } """ . c = "a" … "z" .)"), {R"("ab")"}, {"ab"});
}

TEST(Reports, SpellOutTheirOwnNames) {
  const LoadedGrammar loaded = ebnf_grammar(R"(
    unit = VAR name [ IN name | "=" text ] .
    name = letter { letter } .
    letter = "A" … "Z" | "a" … "z" .
    text = `"` { any } `"` .
    any = /* any character except newline */ .)");
  EXPECT_EQ(messages_of(loaded.warnings), "this is prose, which is approximated by [^#xA]\n");
  expect_language(loaded, {"VAR INTEGER", "VAR x\nIN VARIOUS", R"(VAR x = "IN = é 1")"},
                  {"VAR 1", "VAR x = \"a", "x"});
}

TEST(Reports, TakeProseAsAToken) {
  const LoadedGrammar loaded =
      ebnf_grammar("s = identifier `=` `0` … `9` .\nidentifier = /* see section 2 */ .");
  EXPECT_TRUE(contains(messages_of(loaded.warnings), "'identifier' is taken as a token"));
  expect_language(loaded, {"width = 3"}, {"= 3"});
}

TEST(Reports, TellAKeywordFromItsRule) {
  const LoadedGrammar loaded =
      ebnf_grammar("s ::= lambda | lambda Name `=´ s\nlambda ::= lambda `(´ `)´");
  EXPECT_TRUE(contains(messages_of(loaded.warnings), "as a keyword elsewhere"));
  expect_language(loaded, {"lambda ( )", "lambda f = lambda ( )"}, {"lambda", "lambda ( ) ( )"});
}

TEST(Reports, LeavePlainEbnfItsReadingWithAWarning) {
  const LoadedGrammar prose = ebnf_grammar("s = 'a' t .\nt = /* any letter */ .");
  EXPECT_TRUE(contains(messages_of(prose.warnings), "'t' is read as empty"));
  expect_language(prose, {"a"}, {"a b"});
  expect_warnings("g.ebnf", {{"s = 'a' t .\nt = /* empty */ .", ""},
                             {R"(s = """ x """ .)", "an empty literal"}});
}

TEST(Reports, LeaveTheCharactersOfAStringToTheReader) {
  const LoadedGrammar loaded = ebnf_grammar(R"(s = """ {character} """ | "0" … "9" .)");
  EXPECT_TRUE(contains(messages_of(loaded.warnings), "approximated by [^#xA]"));
  expect_language(loaded, {R"("hello there")"}, {"hello"});
}

TEST(Reports, WarnOfBracketsThatMeanOtherThingsElsewhere) {
  expect_warnings("g.ebnf", {{R"(n ::= [01]+ "b")", "a class of characters"},
                             {R"(n ::= { "a" }+)", "one or more"},
                             {R"(n ::= "a"{2,3})", "not as a count"},
                             {R"(n ::= [ sign ] "a" { 0 } ("b")+)", ""}});
}

TEST(Reports, TakeAHexadecimalNumberWhole) {
  expect_language(ebnf_grammar("s ::= { Name '=' Numeral }"), {"x = 0x1F", "x = 0 x1 = 2"},
                  {"x = 0x10 = 1"});
}

TEST(Reports, NameTheirTokens) {
  const LoadedGrammar loaded = ebnf_grammar("s ::= ide '=' LiteralString");
  EXPECT_EQ(word_class(*loaded.grammar, loaded.grammar->find_terminal("ide").value()),
            WordClass::name);
  expect_language(loaded, {"width = \"wide\""}, {"1 = \"wide\"", "width = 1"});
}

}  // namespace
}  // namespace twinparse::workbench::testing
