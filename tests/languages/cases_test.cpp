#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "harness/files.h"
#include "languages/engines.h"

namespace twinparse::testing {
namespace {

void expect_case(const nlohmann::json& item, const Language& language, Engine engine) {
  const Source source = Source::from_bytes(item["text"].get<std::string>());
  const ParseResult result = parse(language, source, engine);
  ASSERT_EQ(result.ok(), item.contains("sexp"));
  if (result.ok()) {
    const NodeView root = result.tree.root(source.text());
    EXPECT_EQ(to_sexp(root), item["sexp"]);
    const std::string json = printed([&](Output& out) { print_json(out, root); });
    EXPECT_EQ(nlohmann::json::parse(json), item["tree"]);
    EXPECT_TRUE(result.tree.is_well_formed());
  } else {
    EXPECT_EQ(result.errors.front().span.begin, item["error_at"]);
    EXPECT_EQ(nlohmann::json(result.errors.front().expected.sorted_names()), item["expected"]);
  }
}

TEST(Cases, HoldOnEveryEngine) {
  const std::vector<std::string> lines =
      lines_of(read_file(project_file("tests/cases/syntax.jsonl")));
  ASSERT_GT(lines.size(), 90U);
  for (const std::string& line : lines) {
    const nlohmann::json item = nlohmann::json::parse(line);
    const Language& language = language_named(item["language"].get<std::string>());
    for (const Engine engine : language.engines()) {
      SCOPED_TRACE(std::string(name_of(engine)) + " on " + item["text"].dump());
      expect_case(item, language, engine);
    }
  }
}

TEST(Languages, ParseTheirOwnExamples) {
  for (const Language& language : all_languages()) {
    EXPECT_TRUE(parse(language, Source::from_bytes(language.example)).ok()) << language.name;
  }
}

TEST(Languages, AreFoundByExtensionInAnyCase) {
  EXPECT_EQ(language_of_path("dir.calc/P.PAS"), &language_named("pascal"));
  EXPECT_EQ(language_of_path("a.ty-left"), &language_named("ty-left"));
  EXPECT_EQ(language_of_path("a.pas.txt"), nullptr);
  EXPECT_THROW(language_named("prelin").make_parser(Engine::bison), std::invalid_argument);
}

TEST(Languages, KeepTheirOptionsForEveryInput) {
  const auto parser = language_named("arith").make_parser({}, {.digits_in_names = true});
  EXPECT_EQ(outcome_of(*parser, "x1"), "x1");
  EXPECT_EQ(outcome_of(*parser, "x2"), "x2");
}

TEST(Languages, TellWhatMayComeNext) {
  const auto parser = language_named("ty").make_parser();
  EXPECT_EQ(expected_after(*parser, "int"), TokenSet({Token::arrow, Token::end_of_input}));
  EXPECT_EQ(expected_after(*parser, "(int"), TokenSet({Token::arrow, Token::right_paren}));
  EXPECT_TRUE(expected_after(*parser, "int int").empty());
}

struct Example {
  std::string_view language;
  std::string_view text;
  std::string_view outcome;
  ScanOptions options;
};

TEST(Scanners, ReadTheCornersAlike) {
  using namespace std::string_view_literals;
  const std::vector<Example> examples{
      {"calc", "1.e3+.5e-1", "(+ 1.e3 .5e-1)"},
      {"calc", "1e+", "error at 1"},
      {"calc", "2.e-x", "error at 2"},
      {"calc", "1\u00A0≠\f2 # é", "(!= 1 2)"},
      {"calc", "1 # c\r+ 2", "(+ 1 2)"},
      {"calc", "1 # \0\n"sv, "error at 4"},
      {"calc", "1\0"sv, "error at 1"},
      {"calc", "1\v", "error at 1"},
      {"calc",
       "\xEF\xBB\xBF"
       "2\xD7"
       "3\x1A",
       "(* 2 3)"},
      {"pascal", "program p;(*)*)(***){(*}x:=1≠2.", "(program p (:= x (<> 1 2)))"},
      {"pascal", "program p; (* x *", "error at 11"},
      {"pascal", "program p; { \0 } ."sv, "error at 13"},
      {"pascal", "program p; write('a\0')."sv, "error at 19"},
      {"pascal", "program p; write('a'').", "error at 17"},
      {"pascal", "program p; write('a\n').", "error at 17"},
      {"pascal", "program p; x := 1 −−2.", "(program p (:= x (- 1 (neg 2))))"},
      {"pascal", "program p; ReadLn(endx, do_).", "(program p (read endx do_))"},
      {"f", "x1 if2", "(app x1 if2)", {.digits_in_names = true}},
      {"arith", "abc123+2", "(+ abc123 2)", {.digits_in_names = true}},
      {"d", "fn FNx", "(app fn FNx)"},
      {"ty", "boo", "error at 0"},
      {"ty-prefix", "->intbool", "(-> int bool)"},
      {"ty-prefix", "->intbool", "error at 5", {.spaced_words = true}},
      {"ty-prefix", "->int bool", "(-> int bool)", {.spaced_words = true}},
      {"seq", "2010", "(C (A) (B (A)))"},
      {"prelin", "01 00", "(T (T))"},
      {"prelin", "18446744073709551617 0", "error at 22"},
  };
  for (const Example& example : examples) {
    const Language& language = language_named(example.language);
    for (const Engine engine : language.engines()) {
      EXPECT_EQ(outcome_of(*language.make_parser(engine, example.options), example.text),
                example.outcome)
          << name_of(engine) << " on " << example.text;
    }
  }
}

/// The places and messages of an input's warnings and notes.
std::string advice_on(std::string_view language, std::string_view text, Engine engine) {
  const Source source = Source::from_bytes(text);
  const ParseResult result = parse(language_named(language), source, engine);
  std::string advice;
  for (const Diagnostic& warning : result.warnings) {
    advice += "warning at " + std::to_string(warning.span.begin);
  }
  for (const Diagnostic& error : result.errors) {
    for (const Note& note : error.notes)
      advice += std::to_string(note.span.begin) + ": " + note.message;
  }
  return advice;
}

TEST(Advice, IsGivenWhereItIsTrue) {
  const std::vector<Example> examples{
      {"calc", "(1 + (2) * 3", "0: this '(' is never closed"},
      {"calc", "1 + (2 *", "4: this '(' is never closed"},
      {"calc", "(1 2)", ""},
      {"calc", "1<2<3", "3: comparisons do not chain; put one in brackets"},
      {"pascal", "program p; begin x := 1.", "11: this 'begin' is never closed"},
      {"pascal", "program p; type := 2.", ""},
      {"pascal", "program p; x := a--1\n.", "warning at 17"},
      {"pascal", "program p; x := (a)--1\n.", "warning at 19"},
      {"pascal", "program p; x := 5 --1\n.", "warning at 18"},
      {"pascal", "program p; x := 5 {}\n -- (x + 1) * 2\n.", "warning at 22"},
      {"pascal", "program p; x := 5 -- 5 in all\n{a--1}.", ""},
      {"pascal", "program p; x := 5 * --1\n+ 2.", "warning at 20"},
      {"pascal", "program p; x := -- x\n2.", ""},
      {"pascal", "program p; x := 5 -- count\n.", ""},
      {"pascal", "program p; {$IFDEF a} x := 1 {$endif}.", "warning at 11"},
      {"pascal", "program p; (*$i more.inc*).", "warning at 11"},
      {"pascal", "program p; {$mode objfpc}{$I+} write('{$ifdef a}').", ""},
      {"f", "g x1", "warning at 2"},
      {"f", "if x then1 else x~1", ""},
  };
  for (const Example& example : examples) {
    for (const Engine engine : language_named(example.language).engines()) {
      EXPECT_EQ(advice_on(example.language, example.text, engine), example.outcome) << example.text;
    }
  }
}

TEST(Advice, FindsDashesAtAnyOffset) {
  for (std::size_t blanks = 0; blanks < 600; ++blanks) {
    const std::string text =
        "program p;" + repeated(" ", blanks) + "x:=a--1\n" + repeated(" ", 300) + ".";
    ASSERT_EQ(advice_on("pascal", text, Engine::bison),
              "warning at " + std::to_string(14 + blanks));
  }
}

/// Each `?` in `marked` stands before a token at which an error is due.
void expect_errors_at_marks(std::string_view marked) {
  std::string text;
  std::vector<std::size_t> due;
  for (const char character : marked) {
    character == '?' ? due.push_back(text.size()) : text.push_back(character);
  }
  const ParseResult result = parse(language_named("pascal"), Source::from_bytes(text));
  std::vector<std::size_t> found;
  for (const Diagnostic& error : result.errors) found.push_back(error.span.begin);
  EXPECT_EQ(found, due) << marked;
}

TEST(Recovery, ReportsEachErrorOnce) {
  expect_errors_at_marks("program p; begin x := (1 + 2?; y := 3; z := ?* 4 end.");
  expect_errors_at_marks("program p; begin x := ?; y ?= 1; ?) ; z := ?end.");
  expect_errors_at_marks(
      "program p; begin if (a ?then begin b := 1; c ?2 end else d := 3; e ?end.");
  expect_errors_at_marks("program p; begin while ?do begin begin end; end; x := 1 ?y := 2 end.");
  expect_errors_at_marks("program p; var a ?b: t; c: ?; d: t ?begin a := 1; b ?end.");
  expect_errors_at_marks("program p ?var a: t; b ?t; begin a := 1; b := ?; end.");
  expect_errors_at_marks("program ?; begin a := 1; b := ?; end.");
  expect_errors_at_marks("program p; begin a := ?$; b := 1; ?{ open");
  expect_errors_at_marks("program p; begin begin a := 1 end?.");
}

TEST(Recovery, KeepsTwentyErrorsAndCountsTheRest) {
  const Source source = Source::from_bytes("program p; begin " + repeated("x := ; ", 50) + "end.");
  const ParseResult result = parse(language_named("pascal"), source);
  EXPECT_EQ(result.errors.size(), 20U);
  EXPECT_EQ(result.errors.omitted(), 30U);
  EXPECT_EQ(parse(language_named("pascal"), source, Engine::reference).errors.size(), 1U);
}

std::string trace_of(std::string_view language, Engine engine, std::string_view text) {
  std::string trace;
  ParseResult result;
  language_named(language).make_parser(engine)->trace(
      Source::from_bytes(text), result,
      [&](std::string_view line) { trace += std::string(line) + "\n"; });
  return trace;
}

TEST(Trace, NamesWhatSettledEachChoice) {
  const std::vector<Example> examples{
      {"calc", "1-2-3", "reduce exp -> exp - exp, because '-' is %left\n"},
      {"calc", "1^2^3", "shift ^, because '^' is %right\n"},
      {"calc", "1<2<3", "error, because '<' is %nonassoc\n"},
      {"calc", "1<a<3", "error, because '<' is %nonassoc\n"},
      {"calc", "-1*2", "because %precedence SIGN binds tighter than %left '*'\n"},
      {"arith", "1*2*3", "reduce exp -> exp * exp, because '*' is %left\n"},
      {"pascal", "program p; if a then else.",
       "shift else, because %precedence 'else' binds tighter than %precedence 'then'\n"},
  };
  for (const Example& example : examples) {
    const std::string trace = trace_of(example.language, Engine::bison, example.text);
    EXPECT_NE(trace.find(example.outcome), std::string::npos) << trace;
  }
}

TEST(Trace, ShowsALoopBuildingALeftLeaningTree) {
  const std::string trace = trace_of("plus", Engine::reference, "1+1+1");
  EXPECT_LT(trace.find("build (+ 1 1)"), trace.rfind("call u")) << trace;
  EXPECT_NE(trace.find("return e: (+ (+ 1 1) 1)"), std::string::npos) << trace;
}

TEST(Trace, HasShortLinesOnDeepInput) {
  const std::string text = repeated("(", 500) + repeated("x", 500) + repeated("+1)", 500);
  for (const Engine engine : language_named("calc").engines()) {
    for (const std::string& line : lines_of(trace_of("calc", engine, text))) {
      ASSERT_LT(line.size(), 240U) << line;
    }
  }
}

}  // namespace
}  // namespace twinparse::testing
