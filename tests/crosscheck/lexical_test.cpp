#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "crosscheck/small_cases.h"
#include "twinparse/support/text.h"
#include "twinparse/workbench/reading/load.h"
#include "twinparse/workbench/texts/grammar_parser.h"

namespace twinparse::testing {
namespace {

constexpr std::string_view sums_grammar = R"(%token NUMBER NAME STRING AND
%left AND
%left '%'
%%
exp: NAME | STRING | NUMBER | '(' exp ')' | exp AND exp | exp '%' exp;
)";

constexpr std::string_view sums_scanner = R"flex(%x COMMENT
%%
"and"                      return AND;
[a-z]+                     return NAME;
0|[1-9][0-9]*(e[+-][0-9])? return NUMBER;
[0-9]+[a-z]                return YYUNDEF;
\"([^"\\\n]|\\[nt"])*\"    return STRING;
"<!"                       BEGIN(COMMENT);
<COMMENT>"!>"              BEGIN(INITIAL);
<COMMENT>.|\n              ;
[ \t\r\n]                  ;
.                          return yytext[0];
)flex";

class Lexical : public SmallCase {
 protected:
  Lexical() {
    use(sums_grammar);
    options.scanner = folder.write("g.l", sums_scanner);
    options.lexical = true;
    options.count = 3000;
  }

  /// The parser of the grammar with another scanner, in which `right` has become `wrong`.
  crosscheck::ParserUnderTest with_scanner_fault(std::string_view right,
                                                 std::string_view wrong) const {
    const workbench::LoadedGrammar loaded = workbench::load_grammar_file(options.grammar);
    const std::string path = folder.write("faulty.l", replace_all(sums_scanner, right, wrong));
    const auto parser = std::make_shared<workbench::GrammarParser>(
        loaded, workbench::ParserOptions{workbench::load_token_rules(*loaded.grammar, {path})});
    return [parser](std::string_view text) {
      return parser->parse(Source::from_bytes(text)).ok() ? crosscheck::Verdict::accept()
                                                          : crosscheck::Verdict::reject();
    };
  }

  std::set<std::string> texts_sent() {
    std::set<std::string> texts;
    const auto accept = [](std::string_view) { return crosscheck::Verdict::accept(); };
    report = run(options, accept,
                 [&](std::string_view text) { return accept(*texts.emplace(text).first); });
    return texts;
  }

  crosscheck::Report report;
};

TEST_F(Lexical, SlowFindsEachFaultOfAScannerThatTokensAloneMiss) {
  struct Fault {
    std::string_view right;
    std::string_view wrong;
    std::string_view shown;
  };
  for (const Fault& fault : std::initializer_list<Fault>{
           {"0|[1-9][0-9]*", "[0-9]+", "0"},
           {"0|[1-9][0-9]*", "0|[1-9][0-9]*\\.?", "1."},
           {"[1-9][0-9]*", "[1-9][0-9]{0,8}", "NUMBER written like"},
           {"e[+-]", "e[+]", "1e-1"},
           {"[a-z]+  ", "[a-y]+  ", "z"},
           {"[a-z]+  ", "[a-z]+|NaN ", "NaN"},
           {"[nt\"]", "[n\"]", "\\t"},
           {"[nt\"]", "[ntq\"]", "\\q"},
           {"[^\"\\\\\\n]", "[^\"\\\\\\n\\x80-\\xff]", "é"},
           {")*\\\" ", ")*\\\"? ", "\""},
           {"\"and\"", "(?i:and)", "A"},
           {"[0-9]+[a-z]                return YYUNDEF;\n", "", "1and"},
           {"<COMMENT>.|\\n", "<COMMENT>\\n return YYUNDEF;\n<COMMENT>.", "<!"},
           {"[ \\t\\r\\n] ", "[ \\t\\n] ", "only the blanks matter: a carriage return"}}) {
    const crosscheck::ParserUnderTest parser = with_scanner_fault(fault.right, fault.wrong);
    crosscheck::Options plain = options;
    plain.lexical = false;
    plain.count = 200;
    EXPECT_TRUE(agrees(plain, parser)) << fault.wrong;
    const std::string found = joined(findings_of(run(options, parser)), "\n");
    EXPECT_TRUE(contains(found, fault.shown)) << fault.wrong << '\n' << found;
  }
}

TEST_F(Lexical, FindsNothingInTheSameScanner) {
  EXPECT_TRUE(agrees(options, with_scanner_fault("%%", "%%")));
}

TEST_F(Lexical, PutsAZeroAndEachGapBesideEachOperator) {
  const std::set<std::string> texts = texts_sent();
  for (const char* text :
       {"a % 0", "0 % a", "a% a", "a %\na", "1and a", "a<!a!>% a", "a AND a", "andx"})
    EXPECT_TRUE(texts.contains(text)) << text;
}

TEST_F(Lexical, PassesOverWhatCTakesForTheEndOfInput) {
  const std::set<std::string> texts = texts_sent();
  EXPECT_TRUE(texts.contains("\"aé\""));
  EXPECT_FALSE(texts.contains("aé"));
  EXPECT_TRUE(std::ranges::none_of(texts, [](const std::string& text) {
    return contains(text, {"\0", 1});
  }));
  EXPECT_GT(report.passed_over, 0U);
}

TEST_F(Lexical, PassesOverNumbersThatAnUnknownCheckMayRefuse) {
  const auto has_a_huge_number = [&] {
    return std::ranges::any_of(texts_sent(), [](const std::string& text) {
      return text.size() > 9 && text[0] != '0' &&
             text.find_first_not_of("0123456789") == std::string::npos;
    });
  };
  EXPECT_TRUE(has_a_huge_number());
  options.scanner =
      folder.write("g.l", replace_all(sums_scanner, "return NUMBER;",
                                      "{ if (errno == ERANGE) exit(1); return NUMBER; }"));
  EXPECT_FALSE(has_a_huge_number());
}

TEST_F(Lexical, WithoutAScannerVariesOnlySpacingAndNumbers) {
  options.scanner.clear();
  const std::set<std::string> texts = texts_sent();
  for (const char* text : {"x % 0", "x% x", "x %\nx", "4294967296"})
    EXPECT_TRUE(texts.contains(text)) << text;
  for (const char* text : {"1and x", "NaN", "0x1F"}) EXPECT_FALSE(texts.contains(text)) << text;
}

TEST_F(Lexical, SlowSendsABatchCommandNoCarriageReturn) {
  const std::string log = folder.path() + "/log";
  const std::string answer = "while read -r line; do echo accept; done";
  run(options,
      crosscheck::Commands{.lines = {"tee -a " + shell_quoted(log) + " | " + answer, answer},
                           .batch = true});
  EXPECT_TRUE(contains(read_file(log), "\t"));
  EXPECT_FALSE(contains(read_file(log), "\r"));
}

TEST_F(Lexical, WrittenWordsGiveTheSameInputs) {
  options.lexical = false;
  options.count = 100;
  options.write_words = folder.path() + "/g.words";
  const std::set<std::string> texts = texts_sent();
  options.words = options.write_words;
  EXPECT_THROW(texts_sent(), crosscheck::Error);  // It would replace its own input.
  options.write_words.clear();
  options.scanner.clear();
  EXPECT_EQ(texts_sent(), texts);
}

}  // namespace
}  // namespace twinparse::testing
