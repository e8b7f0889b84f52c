// ISO 14977.
#include "workbench/reading/expectations.h"

namespace twinparse::workbench::testing {
namespace {

TEST(Iso, ReadsCountsAndNamesOfSeveralWords) {
  const LoadedGrammar loaded = ebnf_grammar(R"(
    (* A comment (* nests *) here. *)
    post code = 2 * capital   letter, (/ "-" /), (: '\' :), { "0" ! "1" }- ;
    capital letter = "A" / "B" .)");
  EXPECT_EQ(loaded.grammar->notation(), Notation::iso);
  EXPECT_EQ(messages_of(loaded.warnings), "");
  EXPECT_EQ(loaded.grammar->name(loaded.grammar->start()), "post code");
  expect_language(loaded, {"AB0", "B B - \\ 10"}, {"A0", "ABA0", "AB-"});
}

TEST(Iso, ReadsExceptionsBetweenSets) {
  const std::string letters = R"( letter = vowel | "q" | "r" ; vowel = "a" | "e" ;)";
  expect_language(ebnf_grammar(R"(w = letter - "q" ;)" + letters), {"a", "r"}, {"q", "r - q"});
  expect_language(ebnf_grammar("w = 2 * (letter - vowel) ;" + letters), {"qr"}, {"qa", "q"});
  expect_language(ebnf_grammar(R"(w = key - "if" ; key = "if" | "do" ;)"), {"do"}, {"if"});
}

TEST(Iso, NamesWhatItCannotExpress) {
  expect_warnings("g.iso", {{R"(w = letter - "q" ;)", R"(the exception in 'letter - "q"')"},
                            {R"(w = word - "ab" ; word = { "a" | "b" } ;)", "'w' takes too much"},
                            {R"(w = ("a" | w) - "a" ;)", "the exception"},
                            {R"(w = "a" - "a" ;)", "no character is left"},
                            {R"(w = "a", ? a date ? ;)", "this prose is not read"},
                            {R"(w = "a", ? any digit ? ;)", "approximated by [0-9]"},
                            {R"(w = a b ; a = "a" ; b = "b" ;)", "a sequence needs commas"},
                            {R"(w = "\n" ;)", "no escapes"}});
}

TEST(Iso, SaysWhereAGrammarIsBroken) {
  expect_errors("g.iso", {{"a = 'x'\nb = 'y' ;",
                           "2:3: error: unexpected '='; the rule before this one needs a ';'"},
                          {"a = 'x' ; (* (* *)", "1:11: error: this comment is never closed"},
                          {"a = ? x ;", "1:5: error: this '?' is never closed"},
                          {"a = 3 * ;", "expected a symbol after '3 *'"}});
}

}  // namespace
}  // namespace twinparse::workbench::testing
