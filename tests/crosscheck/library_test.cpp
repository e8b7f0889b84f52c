// The in-process form: what it finds, and what it must not find.

#include <algorithm>
#include <set>

#include "crosscheck/faulty/faults.h"
#include "harness/files.h"
#include "harness/program.h"
#include "twinparse/crosscheck/gtest.h"
#include "twinparse/languages/language.h"
#include "twinparse/support/text.h"

namespace twinparse::testing {
namespace {

using crosscheck::agrees;
using crosscheck::Kind;
using crosscheck::Options;
using crosscheck::Parser;
using crosscheck::Report;
using crosscheck::Verdict;
using Texts = std::vector<std::string>;

constexpr std::size_t inputs_for_a_planted_fault = 2000;

Options options_for(std::string_view language, std::string_view scanner = {}) {
  return {.grammar = project_file("grammar/" + std::string(language) + ".y"),
          .scanner =
              project_file("grammar/" + std::string(scanner.empty() ? language : scanner) + ".l")};
}

Texts inputs_of(const Options& options) {
  Texts inputs;
  const auto record = [&](std::string_view text) {
    inputs.emplace_back(text);
    return Verdict::accept();
  };
  // Two parsers that agree give no finding, so nothing is shrunk.
  run(options, record, [](std::string_view) { return Verdict::accept(); });
  inputs.erase(inputs.begin());  // The check that the parser works.
  return inputs;
}

std::string error_of(const Options& options,
                     const Parser& parser = parser_with("calc", Fault::none)) {
  try {
    return "no error: " + to_text(run(options, parser));
  } catch (const std::runtime_error& error) {
    return error.what();
  }
}

Parser accepting(std::set<std::string, std::less<>> texts) {
  return [texts = std::move(texts)](std::string_view text) {
    return texts.contains(text) ? Verdict::accept() : Verdict::reject();
  };
}

void expect_found_and_shrunk(const FaultyParser& faulty, std::uint64_t seed) {
  SCOPED_TRACE(std::string(faulty.name) + ", seed " + std::to_string(seed));
  Options options = options_for(faulty.language);
  options.count = inputs_for_a_planted_fault;
  options.seed = seed;
  options.check_grouping = true;
  const Parser parser = parser_with(faulty.language, faulty.fault);
  const Report report = run(options, parser);
  const auto found = std::ranges::find(report.findings, faulty.kind, &crosscheck::Finding::kind);
  ASSERT_NE(found, report.findings.end()) << to_text(report);
  EXPECT_LE(found->tokens, twinparse::split_at(faulty.shortest, " ").size() + 1) << found->input;
  EXPECT_LE(report.findings.size(), 6U) << to_text(report);
  const Parser right = parser_with(faulty.language, Fault::none);
  for (const crosscheck::Finding& finding : report.findings) {
    if (finding.kind == Kind::crash) continue;
    const Verdict wrong = parser(finding.input);
    const Verdict expected = right(finding.input);
    EXPECT_TRUE(wrong.status != expected.status || wrong.output != expected.output)
        << finding.input;
  }
}

// docs/reference/measurements.md states these bounds.
TEST(Crosscheck, SlowFindsAndShrinksEveryPlantedFault) {
  for (const FaultyParser& faulty : all_faulty_parsers()) {
    for (std::uint64_t seed = 1; seed <= 9; ++seed) expect_found_and_shrunk(faulty, seed);
  }
}

TEST(Crosscheck, SlowFindsNothingInThoseParsersWithoutAFault) {
  for (const std::string_view language : {"calc", "pascal"}) {
    Options options = options_for(language);
    options.count = 10000;
    options.check_grouping = true;
    options.jobs = 2;
    const Report report = run(options, parser_with(language, Fault::none));
    EXPECT_TRUE(agrees(report));
    EXPECT_EQ(report.inputs, 10000U);
    EXPECT_EQ(report.rules_covered, report.rules_total);
    EXPECT_EQ(report.notes, Texts());
  }
}

TEST(Crosscheck, SlowFindsNothingInTheReferenceParsers) {
  for (const Language& language : all_languages()) {
    if (language.name == "prelin" || language.name == "lua") continue;
    const auto parser = language.make_parser(Engine::reference);
    const std::string_view scanner = language.name.substr(0, language.name.find("-left"));
    EXPECT_TRUE(agrees(options_for(language.name, scanner), [&](std::string_view text) {
      ParseResult result;
      parser->parse(Source::from_bytes(text), result);
      return result.errors.empty() ? Verdict::accept() : Verdict::reject();
    })) << language.name;
  }
}

TEST(Crosscheck, TheAssertionPrintsFindingsAndErrors) {
  const auto result = agrees(options_for("calc"), parser_with("calc", Fault::chain_anywhere));
  EXPECT_FALSE(result);
  EXPECT_TRUE(contains(result.message(), "accepts-invalid: 1 < 1 < 1\n")) << result.message();
  EXPECT_TRUE(contains(result.message(), "a chain of %nonassoc")) << result.message();
  const auto missing = agrees({.grammar = "missing.y"}, parser_with("calc", Fault::none));
  EXPECT_FALSE(missing);
  EXPECT_TRUE(contains(missing.message(), "missing.y"));
}

TEST(Crosscheck, KeepsSeveralFaultsApart) {
  const Report report = run(options_for("calc"), [](std::string_view text) {
    if (!parse_calc(text, Fault::no_plus_sign).accepted() &&
        parse_calc(text, Fault::none).accepted())
      return Verdict::reject();
    const Verdict first = parse_calc(text, Fault::trailing_comma);
    return first.accepted() ? first : parse_calc(text, Fault::chain_anywhere);
  });
  std::set<std::size_t> lengths;
  for (const crosscheck::Finding& finding : report.findings) lengths.insert(finding.tokens);
  EXPECT_EQ(report.findings.size(), 3U) << to_text(report);
  EXPECT_EQ(lengths, (std::set<std::size_t>{2, 5}));
}

TEST(Crosscheck, ACommonFaultDoesNotHideARareOne) {
  const Report lax = run(options_for("calc"), [](std::string_view text) {
    const bool accepts = text.empty() || parse_calc(text, Fault::trailing_text).accepted();
    return accepts ? Verdict::accept() : parse_calc(text, Fault::trailing_comma);
  });
  EXPECT_EQ(lax.findings.size(), 3U) << to_text(lax);
  EXPECT_TRUE(contains(to_text(lax), "accepts-invalid: a ( 1 , )\n")) << to_text(lax);

  const TemporaryFolder folder;
  const Report strict = crosscheck::run(
      {.grammar = folder.write("g.y", "%%\ns: %empty | s 'a' | s 'b' 'c';")},
      [](std::string_view text) {
        const bool accepts = !text.empty() && text.find_first_of("bc") == std::string_view::npos;
        return accepts ? Verdict::accept() : Verdict::reject();
      });
  ASSERT_EQ(strict.findings.size(), 2U) << to_text(strict);
  EXPECT_EQ(strict.findings[1].input, "b c");
}

TEST(Crosscheck, AParserThatAcceptsEverythingGetsAShortReport) {
  const Report report =
      run(options_for("calc"), [](std::string_view) { return Verdict::accept(); });
  EXPECT_LE(report.findings.size(), 6U) << to_text(report);
  EXPECT_TRUE(contains(to_text(report), "--reject-pattern"));
}

TEST(Crosscheck, ComparesTwoParsers) {
  const Parser right = parser_with("calc", Fault::none);
  const Report report =
      run(options_for("calc"), right, parser_with("calc", Fault::powers_to_the_left));
  ASSERT_FALSE(report.findings.empty());
  EXPECT_EQ(report.findings[0].kind, Kind::differs);
  EXPECT_EQ(report.findings[0].input, "1 ^ 1 ^ 1");
  const Parser lax = parser_with("calc", Fault::chain_anywhere);
  EXPECT_TRUE(agrees(options_for("calc"), lax, lax));
}

TEST(Crosscheck, TheSeedFixesTheInputsAndShardsSplitThem) {
  Options options = options_for("calc");
  options.count = 300;
  const Texts whole = inputs_of(options);
  EXPECT_EQ(std::set(whole.begin(), whole.end()).size(), 300U);
  std::set<std::string> parts;
  for (std::size_t index = 1; index <= 3; ++index) {
    options.shard = {index, 3};
    const Texts part = inputs_of(options);
    EXPECT_LT(part.size(), 125U);  // Each repeats the sentences for the rules.
    parts.insert(part.begin(), part.end());
  }
  EXPECT_EQ(parts, std::set(whole.begin(), whole.end()));
  options.shard = {};
  options.seed = 2;
  EXPECT_NE(inputs_of(options), whole);
}

TEST(Crosscheck, JobsDoNotChangeTheReport) {
  Options options = options_for("calc");
  const std::string alone = to_json(run(options, parser_with("calc", Fault::trailing_text)));
  options.jobs = 4;
  EXPECT_EQ(to_json(run(options, parser_with("calc", Fault::trailing_text))), alone);
}

TEST(Crosscheck, ReportsNothingThatDoesNotReproduce) {
  const Report report = run(options_for("calc"), [calls = 0](std::string_view text) mutable {
    return ++calls % 97 == 0 ? Verdict::reject() : parse_calc(text, Fault::none);
  });
  EXPECT_TRUE(agrees(report));
  EXPECT_TRUE(contains(to_text(report), "not alike when run again"));
}

TEST(Crosscheck, OutputThatShowsBracketsIsNoGrouping) {
  Options options = options_for("calc");
  options.check_grouping = true;
  const Report report = run(options, [](std::string_view text) {
    Verdict verdict = parse_calc(text, Fault::none);
    verdict.output = text;
    return verdict;
  });
  EXPECT_TRUE(agrees(report));
  EXPECT_TRUE(contains(to_text(report), "grouping could not be checked"));
}

TEST(Crosscheck, JudgesByAnEbnfGrammar) {
  const TemporaryFolder folder;
  Options options{.grammar = folder.write("calc.ebnf", R"ebnf(
      exp ::= sum [ ("<" | "==") sum ]
      sum ::= product { ("+" | "-") product }
      product ::= unary { "*" unary }
      unary ::= "-" unary | primary [ "^" unary ]
      primary ::= NUM | "(" exp ")")ebnf"),
                  .count = 500,
                  .check_grouping = true};
  options.skip = {"+"};
  EXPECT_TRUE(contains(error_of(options), "no findings")) << error_of(options);
  EXPECT_TRUE(contains(error_of(options, parser_with("calc", Fault::chain_anywhere)),
                       "accepts-invalid: 1 "));
  EXPECT_TRUE(
      contains(error_of(options, parser_with("calc", Fault::levels_swapped)), "grouping: 1 "));
}

TEST(Crosscheck, PassesOverTextThatMayMeanOtherTokens) {
  const TemporaryFolder folder;
  // Two terminals have one spelling.
  EXPECT_TRUE(agrees({.grammar = folder.write("same.y", "%token A B\n%%\ns: A ',' B;"),
                      .words = folder.write("same.words", "A a\nB a\n")},
                     accepting({"a , a"})));
  // `a ) ( a` leaves the template and comes back.
  EXPECT_TRUE(agrees(
      {.grammar = folder.write("hole.y", "%%\ns: 'a' | '(' 'b' ')';"), .input_template = "(%)"},
      accepting({"(a)", "(( b ))", "(a ) ( a)", "(a ))", "()"})));
}

TEST(Spellings, ComeFromWordsThenScannerThenGrammar) {
  const TemporaryFolder folder;
  Options options{
      .grammar = folder.write(
          "g.y",
          "%token NUM ID IF STR LE \"<=\" TYPE\n%%\ns: NUM | ID | IF | STR | LE | '+' | TYPE;"),
      .scanner = folder.write("g.l", R"flex(%option case-insensitive
%x TEXT
DIGIT [[:digit:]]
%%
a|b|c        return IF;
"<="         { return yy::parser::make_LE(loc); }
{DIGIT}{2,}  { yylval = atoi(yytext); return NUM; }
[a-z]+       return lookup(yytext) ? TYPE : ID;
\"           BEGIN(TEXT);
<TEXT>{
  [^"]+      append(yytext);
  \"         { BEGIN(INITIAL); return STR; }
}
[ \n]
.            return *yytext;
)flex"),
      .words = folder.write("g.words", "# no version line\nTYPE size_t\nTYPE long\\tlong\n"),
      .count = 500};
  const Texts inputs = inputs_of(options);
  for (const char* text : {"11", "a", "c", "d", "\"a\"", "<=", "+", "size_t", "long\tlong"}) {
    EXPECT_NE(std::ranges::count(inputs, text), 0) << text;
  }
  EXPECT_EQ(std::ranges::count(inputs, "1"), 0);
}

TEST(Spellings, KeywordsComeFromTheScannersCode) {
  const TemporaryFolder folder;
  const std::string grammar = folder.write("g.y", "%token ID PRINT\n%%\ns: PRINT ID;");
  for (const char* scanner : {R"flex(%%
[ab]+  { if (!strcmp(yytext, "a")) { ++count; return PRINT; } return ID; }
" "
)flex",
                              R"flex(%{
static struct row table[] = {{"a", PRINT}, {0, 0}};
%}
%%
[ab]+  { struct row* row = find(yytext); if (row) return row->token; return ID; }
" "
)flex"}) {
    const Report report =
        run({.grammar = grammar, .scanner = folder.write("g.l", scanner)}, accepting({"a b"}));
    EXPECT_TRUE(agrees(report));
    EXPECT_EQ(report.notes, Texts());
  }
}

TEST(Spellings, ALanguageWithLogicGetsAZero) {
  const TemporaryFolder folder;
  const auto tries_zero = [&](const std::string& sign) {
    const std::string grammar = folder.write("g.y", "%token NUM\n%%\ne: NUM | e " + sign + " NUM;");
    return std::ranges::count(inputs_of({.grammar = grammar, .count = 50}), "0") != 0;
  };
  EXPECT_TRUE(tries_zero("\"&&\""));
  EXPECT_TRUE(tries_zero("\"OR\""));
  EXPECT_FALSE(tries_zero("'/'"));
}

TEST(Spellings, GuessesAreListed) {
  const TemporaryFolder folder;
  const Report report =
      run({.grammar = folder.write("g.y", "%token T_PLUS IDENT\n%%\ns: T_PLUS IDENT;")},
          accepting({"+ x"}));
  EXPECT_TRUE(agrees(report));
  EXPECT_TRUE(contains(to_text(report), "T_PLUS as +, IDENT as x")) << to_text(report);
}

TEST(Spellings, BadFilesGetAnErrorWithItsPlace) {
  const TemporaryFolder folder;
  const std::vector<std::pair<std::string, std::string>> words{
      {"NAME a\nNOPE 1\n", "w:2: the grammar has no terminal 'NOPE'"},
      {"NAME\n", "w:1: expected a blank and a spelling"},
      {"NAME let\n", "w:1: 'let' does not scan back"},
      {"twinparse-words 2\n", "w:1: this file has format version 2"},
      {"twinparse-words 1\nNAME q\n", "no findings"}};
  for (const auto& [text, message] : words) {
    Options options = options_for("calc");
    options.words = folder.write("w", text);
    EXPECT_TRUE(contains(error_of(options), message)) << error_of(options);
  }
  const std::vector<std::pair<std::string, std::string>> scanners{
      {"int main() {}\n", "is this a Flex file?"},
      {"%%\n[a-z return NAME;\n", "s:2:1: error: expected ']'"},
      {"%%\n{D} return NAME;\n", "s:2:1: error: {D} is not defined"},
      {"D {D}\n%%\n{D} return NAME;\n", "does a definition use itself?"},
      {"%%\n<S>a return NAME;\n", "s:2:2: error: the start condition S is not declared"},
      {"%%\na { return NAME;\n", "s:2:3: error: a '{' of this action is never closed"}};
  for (const auto& [text, message] : scanners) {
    Options options = options_for("calc");
    options.scanner = folder.write("s", text);
    EXPECT_TRUE(contains(error_of(options), message)) << error_of(options);
  }
}

TEST(KnownDifferences, SlowHideOldFindingsButNotNewOnes) {
  const TemporaryFolder folder;
  for (const Fault fault : {Fault::chain_anywhere, Fault::trailing_text, Fault::levels_swapped,
                            Fault::no_sign_in_exponent}) {
    Options options = options_for("calc");
    options.check_grouping = true;
    options.known = folder.path() + "/known";
    options.update_known = true;
    EXPECT_TRUE(agrees(options, parser_with("calc", fault)));
    EXPECT_TRUE(read_file(options.known).starts_with("twinparse-known 2\n"));
    options.update_known = false;
    options.seed = 7;
    EXPECT_TRUE(agrees(options, parser_with("calc", fault))) << read_file(options.known);
    EXPECT_FALSE(agrees(options, parser_with("calc", Fault::trailing_comma)));
  }
}

TEST(KnownDifferences, ABadFileIsNeitherReadNorReplaced) {
  const TemporaryFolder folder;
  Options options = options_for("calc");
  options.update_known = true;
  for (const char* text : {"my notes\n", "twinparse-known 3\n", "twinparse-known 1\ncrash 1\n"}) {
    options.known = folder.write("known", text);
    EXPECT_TRUE(error_of(options).starts_with(options.known + ':')) << error_of(options);
    EXPECT_EQ(read_file(options.known), text);
  }
}

}  // namespace
}  // namespace twinparse::testing
