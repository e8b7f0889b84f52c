#include <gtest/gtest.h>

#include "twinparse/languages/difference_report.h"
#include "twinparse/languages/samples.h"
#include "twinparse/languages/survey.h"

namespace twinparse::testing {
namespace {

using Aspect = Difference::Aspect;

std::string report_of(const SurveyResult& result) {
  if (!result.finding) return "";
  return printed([&](Output& out) {
    print_difference(out, Source::from_bytes(result.finding->input), result.finding->difference);
  });
}

TEST(Agreement, SlowHoldsOnAllShortInputs) {
  for (const Language& language : all_languages()) {
    const bool is_large = language.tokens.size() > 10;
    const std::size_t tokens = language.name == "pascal" ? 7 : is_large ? 4 : 7;
    const SurveyResult result = survey_exhaustively({language}, tokens);
    EXPECT_EQ(report_of(result), "") << language.name;
    EXPECT_GT(result.inputs, 100U) << language.name;
  }
}

TEST(Agreement, HoldsOnRandomInputs) {
  for (const Language& language : all_languages()) {
    const SurveyResult result = survey_randomly({language}, 40, 2026);
    EXPECT_EQ(report_of(result), "") << language.name;
    EXPECT_EQ(result.inputs, 200U);
  }
}

// Under AddressSanitizer, this also shows that Flex's full tables are never read out of bounds.
TEST(Agreement, HoldsOnEveryPairOfBytes) {
  std::string pairs;
  for (int pair = 0; pair < 65536; ++pair) {
    pairs += {static_cast<char>(pair >> 8), static_cast<char>(pair), '}', '\n'};
  }
  const Source source = Source::from_bytes("\n\n\n\n" + pairs);
  for (const Language& language : all_languages()) {
    EXPECT_TRUE(compare(language, source).agrees()) << language.name;
  }
}

TEST(Survey, CountsEachViablePrefixAloneAndWithEachToken) {
  // The viable prefixes of seq with under three tokens: one empty, three of one, six of two.
  EXPECT_EQ(survey_exhaustively({language_named("seq")}, 3).inputs, 10U * 4);
  EXPECT_THROW(survey_exhaustively({language_named("seq")}, 65), LimitExceeded);
}

TEST(Sampler, SlowMakesLongSentencesThatUseEveryToken) {
  for (const Language& language : all_languages()) {
    const auto parser = language.make_parser();
    Sampler sampler(language, *parser, 1);
    TokenSet used;
    std::size_t length = 0;
    for (int i = 0; i < 60; ++i) {
      const std::string text = sampler.spell(sampler.sentence());
      ASSERT_TRUE(parse(language, Source::from_bytes(text)).ok()) << text;
      parser->scan(Source::from_bytes(text), [&](Lexeme lexeme) {
        used.insert(lexeme.token);
        return ++length > 0;
      });
    }
    EXPECT_EQ((language.tokens - used).sorted_names(), std::vector<std::string_view>{});
    EXPECT_GT(length, 60U * 20) << language.name;
  }
}

using Fault = void (*)(Parser& parser, const Source& source, ParseResult& result);

/// A right engine, and something that spoils its result.
class FaultyParser final : public Parser {
 public:
  FaultyParser(std::string_view language, Fault fault, ScanOptions options)
      : parser_(language_named(language).make_parser(Engine::reference, options)), fault_(fault) {}

  void scan(const Source& source, const LexemeSink& sink) override { parser_->scan(source, sink); }
  void parse(const Source& source, ParseResult& result) override {
    parser_->parse(source, result);
    if (fault_ != nullptr) fault_(*parser_, source, result);
  }
  void trace(const Source& source, ParseResult& result, const TraceSink& /*sink*/) override {
    parse(source, result);
  }

 private:
  std::unique_ptr<Parser> parser_;
  Fault fault_;
};

void end_products_early(Parser& /*parser*/, const Source& /*source*/, ParseResult& result) {
  Tree spoilt;
  for (Node node : result.tree.nodes()) {
    if (node.kind == Kind::multiply) --node.span.end;
    spoilt.push_back(node);
  }
  result.tree = spoilt;
}

void ignore_trailing_text(Parser& parser, const Source& source, ParseResult& result) {
  if (result.ok() || !result.errors.front().expected.contains(Token::end_of_input)) return;
  parser.parse(Source::from_bytes(source.text({0, result.errors.front().span.begin})), result);
}

void forget_expected_comma(Parser& /*parser*/, const Source& /*source*/, ParseResult& result) {
  for (Diagnostic& error : result.errors) error.expected = error.expected - TokenSet{Token::comma};
}

void report_errors_late(Parser& /*parser*/, const Source& /*source*/, ParseResult& result) {
  for (Diagnostic& error : result.errors) error.span.begin = error.span.end;
}

struct PlantedFault {
  std::string_view language;
  std::string_view engine_language;
  Fault fault;
  Aspect aspect;
  std::size_t longest_finding;
  ScanOptions options;

  std::vector<Contender> contenders() const {
    std::vector<Contender> both;
    both.push_back({"bison", language_named(language).make_parser()});
    both.push_back({"faulty", std::make_unique<FaultyParser>(engine_language, fault, options)});
    return both;
  }
};

TEST(PlantedFaults, AreCaughtAndShrunkByBothSurveys) {
  const std::vector<PlantedFault> faults{
      {"ab", "ab-left", nullptr, Aspect::tree, 5},
      {"arith", "arith", end_products_early, Aspect::spans, 5},
      {"calc", "calc", ignore_trailing_text, Aspect::verdict, 4},
      {"calc", "calc", forget_expected_comma, Aspect::expected, 3},
      {"f", "f", report_errors_late, Aspect::error, 2},
  };
  for (const PlantedFault& planted : faults) {
    const Survey survey{language_named(planted.language), [&] { return planted.contenders(); }};
    for (const SurveyResult& result :
         {survey_exhaustively(survey, 5), survey_randomly(survey, 50, 1)}) {
      ASSERT_TRUE(result.finding) << name_of(planted.aspect);
      EXPECT_EQ(result.finding->difference.aspect, planted.aspect) << report_of(result);
      EXPECT_LE(result.finding->input.size(), planted.longest_finding) << report_of(result);
    }
  }
}

TEST(PlantedFaults, InAScannerShowAsTokens) {
  Comparer comparer(
      PlantedFault{.language = "f", .engine_language = "f", .options = {.digits_in_names = true}}
          .contenders());
  const Difference difference = comparer.compare(Source::from_bytes("g x1")).difference.value();
  EXPECT_EQ(difference.aspect, Aspect::tokens);
  EXPECT_EQ(difference.sides[0].text, "name at [2,3]");
  EXPECT_EQ(difference.sides[1].text, "name at [2,4]");
}

/// Gives the arrows the user's kind 2, which among the built-in kinds is that of a leaf.
void use_own_kinds(Parser& /*parser*/, const Source& /*source*/, ParseResult& result) {
  Tree own;
  for (Node node : result.tree.nodes()) {
    node.kind = node.size > 1 ? Kind{2} : Kind{0};
    own.push_back(node);
  }
  result.tree = own;
}

TEST(Difference, OfTreesWithTheUsersOwnKinds) {
  const auto difference_with = [](std::span<const KindLabel> labels) {
    std::vector<Contender> both;
    for (const char* language : {"ty", "ty-left"})
      both.push_back(
          {language, std::make_unique<FaultyParser>(language, use_own_kinds, ScanOptions())});
    return Comparer(std::move(both), labels)
        .compare(Source::from_bytes("int->bool->int"))
        .difference.value();
  };
  const Difference bare = difference_with({});
  EXPECT_EQ(bare.aspect, Aspect::tree);
  EXPECT_EQ(bare.sides[0].text, "(#2 int (#2 bool int))");
  EXPECT_EQ(bare.sides[1].text, "(#2 (#2 int bool) int)");
  const std::array<KindLabel, 3> labels{{{"word", true}, {"pair"}, {"to"}}};
  EXPECT_EQ(difference_with(labels).sides[1].text, "(to (to int bool) int)");
}

TEST(Difference, ShowsTheSmallestPartSideBySide) {
  Comparer comparer(PlantedFault{"ty", "ty-left"}.contenders());
  const Source source = Source::from_bytes("int->(int->bool->int)");
  const Difference difference = comparer.compare(source).difference.value();
  EXPECT_EQ(printed([&](Output& out) { print_difference(out, source, difference); }),
            "<text>:1:7: error: the engines differ in the tree\n"
            "    1 | int->(int->bool->int)\n"
            "      |       ^\n"
            "    bison                   |  faulty\n"
            "    (-> int (-> bool int))  |  (-> (-> int bool) int)\n");
  EXPECT_EQ(printed([&](Output& out) { print_json_difference(out, source, difference); }),
            R"j({"aspect":"tree","line":1,"column":7,"span":[6,20],"engines":)j"
            R"j({"bison":"(-> int (-> bool int))","faulty":"(-> (-> int bool) int)"}})j");
}

}  // namespace
}  // namespace twinparse::testing
