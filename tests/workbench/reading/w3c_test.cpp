// W3C's EBNF, read and written.
#include "workbench/reading/expectations.h"

#include "twinparse/workbench/rewriting/rewrite.h"
#include "twinparse/workbench/search/equivalence.h"

namespace twinparse::workbench::testing {
namespace {

constexpr std::string_view tags = R"(
[1]  tag   ::= '<' name (S pair)* S? '/>'   [WFC: No Name Twice]
                                            [ VC: Known Name ]
[2]  pair  ::= name '=' '"' ([^<"] - #xA)* '"'  /* one line */
[2a] name  ::= [a-zA-Z_#xC0-#xD6] [-a-z0-9]*
[3]  S     ::= (#x20 | #x9)+
)";

TEST(W3c, ReadsNumbersClassesAndNotes) {
  const LoadedGrammar loaded = ebnf_grammar(tags);
  EXPECT_EQ(loaded.grammar->notation(), Notation::w3c);
  EXPECT_EQ(messages_of(loaded.warnings), "");
  EXPECT_TRUE(contains(messages_of(loaded.notes), "constraint"));
  expect_language(loaded, {"<a/>", "<Àb-1\tx=\"語 />\" />"},
                  {" <a/>", "<a/>\n", "<a/ >", "<1/>", "<a x=\"\n\"/>", "<a x=\"<\"/>"});
}

TEST(W3c, TellsAClassFromARuleNumber) {
  expect_language(grammar_in("g.w3c", "s ::= b [23]\nb ::= [01]\nc ::= 'x'"), {"02", "13"},
                  {"0", ""});
  expect_language(ebnf_grammar("[1] s ::= b [23]\n[2] b ::= [01]"), {"02"}, {"0"});
  expect_language(ebnf_grammar(R"(s ::= '\' [^\] [+-] #x5D)"), {R"(\a-])"}, {R"(\\-])", R"(\a,])"});
}

TEST(W3c, AllowsWhiteSpaceAboveTheHeadingOfTheTerminals) {
  const LoadedGrammar loaded =
      ebnf_grammar("list ::= item* '.'\nitem ::= WORD\n@terminals\nWORD ::= '<' [a-z]+ '>'");
  expect_language(loaded, {" <ab>\n<c> .\n", "<a><b>."}, {"<a b> ."});
}

TEST(W3c, WarnsOfWhatItReadsInDoubt) {
  expect_warnings("g.w3c", {{"s ::= c* - (c* '--')\nc ::= [a-z-]", "the exception in"},
                            {"s ::= 'a' NUM", "'NUM' has no rule, so no text matches it"},
                            {"s ::= 'a' [tail]\ntail ::= 'b'", "an optional part is written"},
                            {R"(s ::= [ \t])", "no escapes"},
                            {"s ::= /* a date */", "this prose is not read"},
                            {"s ::= #xD800", "no character is left"}});
  expect_language(grammar_in("g.w3c", "s ::= 'a' | 'b' a"), {"a"}, {"ba", "b<a>"});
  expect_errors("g.w3c", {{"s ::= [z-a]", "1:7: error: this range ends before it starts"},
                          {"s ::= #x110000", "is not the number of a character"},
                          {"s ::= [a-z", "1:7: error: this '[' is never closed"},
                          {"s ::= { 'a' }", "1:7: error: unexpected '{'"}});
}

TEST(W3c, IsWrittenWithTheUsersSetsAndStrings) {
  const auto written = [](const LoadedGrammar& loaded) {
    return rewrite_grammar(loaded, {.check = {.max_length = 6}, .to_w3c = true}).text;
  };
  EXPECT_EQ(written(ebnf_grammar("[1] s ::= 'if' [a-z]+ (#xA | [0-9a-f])?")),
            "[1] s ::= \"if\" [a-z]+ [0-9a-f#xA]?\n");
  EXPECT_EQ(written(ebnf_grammar(R"(e ::= NUM { "+" e' } [ "'\"" ]; e' ::= "\n" | ε)")),
            "e ::= NUM (\"+\" e_prime)* (\"'\" '\"')?\ne_prime ::= #xA?\n");
  EXPECT_EQ(written(bison_grammar("%token N\n%left \"or\"\n%%\ne: e \"or\" N | N;")),
            "e ::= e \"or\" N | N\n");
}

TEST(W3c, IsComparedByCharactersSlow) {
  const auto difference = [](const LoadedGrammar& first, const LoadedGrammar& second) {
    const LanguageComparison result =
        compare_languages(ResolvedGrammar(first), ResolvedGrammar(second), {.max_length = 4});
    return result.sentence ? result.text : "none";
  };
  const LoadedGrammar digits = ebnf_grammar("s ::= [0-9]+");
  EXPECT_EQ(difference(digits, ebnf_grammar("s = 1*(%x30-34 / %x35-39)")), "none");
  EXPECT_EQ(difference(digits, ebnf_grammar("s ::= [0-9] [0-8]*")), "09");
  EXPECT_EQ(difference(ebnf_grammar("s ::= 'ab' | 'ac'"), ebnf_grammar("s ::= 'a' [b-c]")), "none");
  EXPECT_EQ(difference(ebnf_grammar(tags),
                       ebnf_grammar(
                           rewrite_grammar(ebnf_grammar(tags), {.check = {.max_length = 6}}).text)),
            "none");
}

TEST(W3c, ReadsATypesetDashInAClass) {
  expect_language(grammar_in("g.w3c", "a ::= [0–9] [.–,]"), {"5–", "0."}, {"–.", "5-"});
}

TEST(W3c, TakesARuleOfAnotherDocumentAsProse) {
  expect_warnings("g.w3c",
                  {{"Char ::= 'a' | [http://example.org/xml#NT-Char]XML", "prose is not read"}});
}

}  // namespace
}  // namespace twinparse::workbench::testing
