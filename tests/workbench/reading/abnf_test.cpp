// ABNF, as in RFC 5234 and 7405.
#include "workbench/reading/expectations.h"

#include "harness/files.h"
#include "twinparse/workbench/texts/grammar_parser.h"

namespace twinparse::workbench::testing {
namespace {

LoadedGrammar abnf_grammar(const std::string& text) { return grammar_in("g.abnf", text + '\n'); }

TEST(Abnf, ReadsStringsAndValues) {
  expect_language(abnf_grammar(R"(s = "a-b" %s"Cd" %i"e" ; "not this")"), {"a-bCde", "A-BCdE"},
                  {"a-bcde", "a-b Cde"});
  expect_language(abnf_grammar("s = %x41-43 %d13.10 %b110000 [%x10000-10FFFF]"),
                  {"B\r\n0", "C\r\n0😀"}, {"D\r\n0", "b\r\n0", "B\n0"});
  expect_language(abnf_grammar(R"(s = "\" "" ";")"), {"\\;"}, {";"});
}

TEST(Abnf, AddsAlternativesAndIgnoresTheCaseOfNames) {
  const LoadedGrammar loaded =
      abnf_grammar("   s = <Item>\r\n     / \"b\"\r\n   ITEM = \"a\"\r\n   item =/ \"c\" 0<s>");
  EXPECT_EQ(messages_of(loaded.warnings), "");
  expect_language(loaded, {"a", "b", "c"}, {"", "ca"});
}

TEST(Abnf, KnowsTheCoreRules) {
  expect_language(abnf_grammar("s = HEXDIG LWSP alpha DQUOTE BIT VCHAR CTL CHAR OCTET"),
                  {"f \r\n\tZ\"1~\x7F\x01ÿ"}, {"g Z\"1~\x7F\x01ÿ", "f\r\nZ\"1~\x7F\x01ÿ"});
  expect_language(abnf_grammar("s = char DIGIT\nchar = \"!\"\nDIGIT = <as in the core>"), {"!7"},
                  {"a7"});
  EXPECT_EQ(abnf_grammar("s = CRLF").grammar->nonterminals().size(), 4U);
}

TEST(Abnf, CountsWithoutAmbiguity) {
  struct Count {
    std::string text;
    std::size_t least;
    std::size_t most;
  };
  for (const Count& count : std::vector<Count>{{"3", 3, 3},
                                               {"2*4", 2, 4},
                                               {"*2", 0, 2},
                                               {"2*", 2, 200},
                                               {"*", 0, 200},
                                               {"1*100", 1, 100}}) {
    GrammarParser parser(abnf_grammar("s = " + count.text + "%x61"));
    for (const std::size_t length : {0, 1, 2, 3, 4, 5, 48, 49, 50, 97, 100, 101}) {
      const ParsedText parsed = parser.parse(Source::from_bytes(std::string(length, 'a')));
      EXPECT_EQ(parsed.ok(), count.least <= length && length <= count.most)
          << count.text << ' ' << length;
      EXPECT_TRUE(parsed.warnings.empty()) << count.text << ' ' << length;
    }
  }
}

TEST(Abnf, SkipsTheBreakBetweenPages) {
  expect_language(abnf_grammar("   s = \"a\"\n\nWriter, et al.     Informational      [Page "
                               "7]\n\f\nRFC 9999       Title     May 2031\n\n     / \"b\""),
                  {"a", "b"}, {""});
}

TEST(Abnf, ShowsRulesAsTheyAreWritten) {
  EXPECT_EQ(rules_of(*abnf_grammar("s = 1*3%x30-39 ; some\n  \"ok\" / %x35").grammar),
            "s ::= 1*3%x30-39 \"ok\"\ns ::= %x35\n");
}

TEST(Abnf, SaysWhatIsAmiss) {
  expect_warnings("g.abnf", {{"s = \"a\" host", "'host' has no rule"},
                             {"s = <a host name>", "this prose is not read"},
                             {"s = \"a\"\nS = \"b\"", "names ignore case"},
                             {"s =/ \"a\"", "has no rule above"}});
  expect_errors("g.abnf", {{"s = %xZZ", "1:5: error: expected a value"},
                           {"s = %b12", "'12' is not the number of a character"},
                           {"s = %x39-30", "ends before it starts"},
                           {"s = 4*2\"a\"", "more than its most"},
                           {"s = 1#item", "1:6: error: unexpected '#'; HTTP's list rule"},
                           {"s = \"a\" | \"b\"", "ABNF has \"/\""}});
}

TEST(Abnf, HoldsItsLimitsOnBothSidesSlow) {
  EXPECT_NO_THROW(abnf_grammar("s = *2000%x61"));
  EXPECT_THROW(abnf_grammar("s = *2001%x61"), LimitExceeded);
  EXPECT_THROW(abnf_grammar("s = 99999999999999999999%x61"), LimitExceeded);
  EXPECT_THROW(abnf_grammar("s = 1000(1000(1000%x61))"), LimitExceeded);
  EXPECT_THROW(abnf_grammar("s = " + twinparse::testing::repeated("(", 100'000)), LimitExceeded);
  std::string many = "s = %x100";
  for (int code = 0x101; code < 0x100 + 20'001; ++code) many += " %d" + std::to_string(code);
  EXPECT_THROW(abnf_grammar(many), LimitExceeded);
}

TEST(Abnf, KeepsTheCoreRulesWhateverTheFileDefines) {
  expect_language(grammar_in("g.abnf", "line = HEXDIG CRLF lf\nlf = \"left\"\ndigit = \"one\""),
                  {"1\r\nleft"}, {"one\r\nleft", "1\rleftleft"});
}

}  // namespace
}  // namespace twinparse::workbench::testing
