#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "harness/files.h"
#include "harness/program.h"
#include "twinparse/languages/language.h"

namespace twinparse::testing {
namespace {

using Words = std::vector<std::string>;
using nlohmann::json;

/// A program, and either all its output or a part of its diagnostic.
struct Example {
  std::string text;
  std::string expected;
  Words options;
  std::string input;
};

Outcome attempt(const std::string& command, const std::string& language, const Example& example) {
  Words words{command, "-l", language, "-e", example.text};
  words.insert(words.end(), example.options.begin(), example.options.end());
  return run_twinparse(words, example.input);
}

void expect_results(const std::string& language, const std::vector<Example>& examples,
                    const std::string& command = "run") {
  for (const Example& example : examples) {
    const Outcome outcome = attempt(command, language, example);
    EXPECT_EQ(outcome.status, 0) << example.text << "\n" << outcome.err;
    EXPECT_EQ(outcome.out, example.expected.empty() ? "" : example.expected + "\n") << example.text;
  }
}

void expect_errors(const std::string& language, const std::vector<Example>& examples,
                   const std::string& command = "run", int status = 1) {
  for (const Example& example : examples) {
    const Outcome outcome = attempt(command, language, example);
    EXPECT_EQ(outcome.status, status) << example.text;
    EXPECT_EQ(outcome.out, "") << example.text;
    EXPECT_TRUE(contains(outcome.err, example.expected)) << example.text << "\n" << outcome.err;
  }
}

/// The statements start at the first column of the second line.
std::string pascal(const std::string& statements) {
  return "program p; begin\n" + statements + " end.";
}

TEST(Run, SlowGivesEachCaseOnEveryEngine) {
  const Words lines = lines_of(read_file(project_file("tests/cases/run.jsonl")));
  ASSERT_FALSE(lines.empty());
  for (const std::string& line : lines) {
    const json item = json::parse(line);
    for (const Engine each : language_named(item["language"].get<std::string>()).engines()) {
      const std::string engine(name_of(each));
      Example example{item["text"], item.value("stdout", ""), item["options"], item["stdin"]};
      example.options.insert(example.options.end(), {"--engine", engine});
      const Outcome outcome = attempt("run", item["language"], example);
      EXPECT_EQ(outcome.status, item["exit"].get<int>()) << engine << ": " << line << outcome.err;
      EXPECT_EQ(outcome.out, example.expected) << engine << ": " << line;
    }
  }
}

TEST(Calc, Computes) {
  expect_results("calc", {
                             {"7/-2", "-4"},
                             {"(-2^63)/-1", "9223372036854775808"},
                             {"2^3^2", "512"},
                             {"0^0", "1"},
                             {"(-1)^(10^30 + 1)", "-1"},
                             {"2^-1", "0.5"},
                             {"sqrt(10^400)", "1e+200"},
                             {"(10^400)^0.5", "1e+200"},
                             {"pow(2^2000, -0.25) * 2^500", "1.0"},
                             {"2^1100 / 2.0^1000 / 2^100 + 2^1030 * 2.0^-1030", "2.0"},
                             {"tanh(10^400) + exp(-10^400) + 2^-(10^400)", "1.0"},
                             {"(-1)^-(2^53+1)", "-1.0"},
                             {"pow(-1, 10^400 + 1) * (-1.0)^(2^53 + 2)", "-1.0"},
                             {"1e-3", "0.001"},
                             {"1e-5", "1e-05"},
                             {"1e15", "1000000000000000.0"},
                             {"1e16", "1e+16"},
                             {"1e-999", "0.0"},
                             {"-0.0", "-0.0"},
                             {".5 + 1.", "1.5"},
                             {"2^53 + 1 > 2.0^53", "1"},
                             {"(2^70 + 2^17 + 1) * 1.0", "1.1805916207174116e+21"},
                             {"floor(-2.5) * ceil(1e20)", "-300000000000000000000"},
                             {"min(3, 1, 2) + abs(-4)", "5"},
                             {"pow(2, 3)", "8.0"},
                             {"log10(10^400) + log(e)", "401.0"},
                             {"let pi = 3 in let pi = pi + 1 in pi", "4"},
                             {"let sin = 2 in sin * cos(0)", "2.0"},
                             {"x \u00D7 \u2212y", "3.0", {"-D", "x=-2", "-D", "y=1.5"}},
                             {"e / 2", "1.5", {"--real", "-D", "e=3"}},
                         });
}

TEST(Calc, PointsAtItsErrors) {
  expect_errors("calc", {
                            {"1 + x", ":1:5: error: unbound name 'x'"},
                            {"let x = x in 1", ":1:9: error: unbound name 'x'"},
                            {"1 + cot(1)", ":1:5: error: unknown function 'cot'"},
                            {"sqrt(1, 2)", "'sqrt' takes 1 argument, not 2"},
                            {"1 + 2/(1 - 1)", ":1:5: error: division by zero"},
                            {"1.0/0", "division by zero"},
                            {"0^-1", "division by zero"},
                            {"log(0)", "not finite"},
                            {"(-8)^0.5", "not finite"},
                            {"1e308 * 10", "not finite"},
                            {"1e999", "not finite"},
                            {"10^400 + 0.5", "not finite"},
                            {"10^400 * 0.5", "not finite"},
                            {"sqrt(-10^400)", "not finite"},
                            {"(10^400)^0.9", "not finite"},
                        });
}

TEST(Calc, WarnsOfARemainderLostInAnExponent) {
  const auto warning = [](const std::string& text) { return attempt("run", "calc", {text}).err; };
  for (const char* text : {"4^(1/2)", "let h = 1/2 in 4^-h", "pow(8, 1 + 1/3)"}) {
    EXPECT_TRUE(contains(warning(text), "--real")) << text;
  }
  for (const char* text : {"4^(4/2)", "(1/2)^4", "4^1/2", "4^floor(1/2)", "let h = 1/2 in 4^2"}) {
    EXPECT_EQ(warning(text), "") << text;
  }
}

TEST(Functional, Computes) {
  expect_results("arith", {{"x1 * 4294967296 * 4294967296",
                            "~18446744073709551616",
                            {"--digits-in-names", "-D", "x1=~1"}}});
  expect_results(
      "f", {
               {"(fn x : int => (fn g : int -> int => (fn x : int => g 0) 2) (fn y : int => x)) 1",
                "1 : int"},
               {"if b then n <= ~3 else false", "true : bool", {"-D", "b=true", "-D", "n=-3"}},
           });
  expect_results("d", {
                          {"FN x => x x", "FN"},
                          {"(1 = 2) = FALSE", "TRUE"},
                          {"IF TRUE THEN 1 ELSE TRUE + 1", "1"},
                      });
}

TEST(Functional, PointsAtItsErrors) {
  expect_errors(
      "f",
      {
          {"1 + true", ":1:5: error: an operand of '+' must have type int, not bool"},
          {"if 1 then 2 else 3", ":1:4: error: a condition must have type bool"},
          {"if true then 2 else false", ":1:21: error:"},
          {"(fn g : int -> int => g) 1", ":1:26: error: this argument must have type int -> int"},
          {"fn x : int => x x", ":1:15: error: only a function"},
      });
  expect_errors("d", {
                         {"1 + TRUE", ":1:5: error: '+' takes integers, and this is a Boolean"},
                         {"1 = TRUE", ":1:5: error: '=' compares"},
                         {"(FN x => x) = 1", ":1:2: error: '=' compares"},
                         {"IF 0 THEN 1 ELSE 2", ":1:4: error: a condition"},
                         {"(FN x => 1) (2 3)", ":1:14: error: only a function"},
                     });
}

TEST(Pascal, Computes) {
  const std::string smallest = "m := -9223372036854775807 - 1; ";
  expect_results(
      "pascal",
      {
          {"program p; var A, b: LongInt; begin a := A + 1; WriteLn(a, B) end.", "10"},
          {pascal("write('it''s', ''); write; read"), "it's\n"},
          {pascal(smallest + "write(m mod -1, ' ', m div 1)"), "0 -9223372036854775808"},
          {pascal("write(false and (1 div 0 = 1), true or (x = 1))"), "FALSETRUE"},
          {pascal("n := 3; for i := 1 to n do begin write(i); i := 9; n := 0 end; write(i)"),
           "1\n2\n3\n9"},
          {pascal("i := 7; for i := 1 downto 2 do write(0); write(i)"), "7"},
          {pascal("for i := 9223372036854775806 to 9223372036854775807 do; write(i)"),
           "9223372036854775807"},
          {pascal("for i := 1 to 2 do begin if i = 2 then write(x); x := 5 end"), "5"},
          {pascal("read(a, b); read(c); write(a + b + c)"),
           "4",
           {},
           "\xEF\xBB\xBF -1\t+2\r\n\r\n3"},
          {pascal("write(N * 2)"), "42", {"-D", "n=21"}},
          {pascal(""), "Environment: []", {"--environment"}},
      });
}

TEST(Pascal, PointsAtItsErrors) {
  const std::string smallest = "m := -9223372036854775807 - 1;\n";
  expect_errors(
      "pascal",
      {
          {pascal(smallest + "write(m div -1)"), ":3:7: error: integer overflow"},
          {pascal(smallest + "write(-m)"), ":3:7: error: integer overflow"},
          {pascal(smallest + "write(m - 1)"), ":3:7: error: integer overflow"},
          {pascal("write(1, 1 mod 0)"), ":2:10: error: division by zero"},
          {pascal("if false then x := 1; write(x)"),
           ":2:29: error: the variable 'x' is read before"},
          {pascal("for i := 1 to 0 do; write(i)"), "'i' is read before"},
          {pascal("read(a, b)"), ":2:9: error: cannot read 'b': the input has ended", {}, "1"},
          {pascal("read(a)"), "'1.5' is not an integer", {}, "1.5"},
          {pascal("read(a)"), "does not fit in 64 bits", {}, "9223372036854775808"},
      });
}

TEST(Pascal, RunsNothingOfAFaultyProgram) {
  const std::vector<Example> faulty{
      {pascal("write(1); x := 1 < 2"), ":2:16: error: the value of a variable must be an integer"},
      {pascal("write(1); while 1 do"), ":2:17: error: a condition must be a Boolean"},
      {pascal("write(1); write(true = true)"), "must be an integer, not a Boolean"},
      {pascal("write(1); write(not 1)"), "must be a Boolean, not an integer"},
      {pascal("write(1); for i := 1 to true do"), "a bound of 'for'"},
      {pascal("write(1); x := 9223372036854775808"), ":2:16: error: this number is too large"},
      {"program p; var a: real; begin write(1) end.", "the type 'real' is not supported"},
      {"program p; var a, A: integer; begin write(1) end.", "declared twice"},
      {"program p; var a: integer; begin write(1); b := 1 end.", "'b' is not declared"},
      {pascal("write(1); x := ; write(2)"), ":2:16: error: expected"},
      {pascal("write(1); ? write(2)"), "unexpected character '?'"},
  };
  expect_errors("pascal", faulty);
  expect_errors("pascal", faulty, "check");
}

TEST(Check, RunsNothing) {
  expect_results("calc", {{"1/0", ""}, {"x", "", {"-D", "x=1"}}}, "check");
  expect_results("pascal", {{pascal("write(1); while true do"), ""}}, "check");
  expect_results("f", {{"fn g : int -> int => g", "(int -> int) -> int -> int"}}, "check");
  expect_results("ty", {{"int -> int", ""}}, "check");
}

TEST(Check, ListsFreeNames) {
  const Words free{"--free"};
  expect_results("calc", {{"z + sin(pi * a) + let b = b in z + b", "a\nb\nz", free}}, "check");
  expect_results("f", {{"(fn x : int => y x) x", "x\ny", free}, {"1 true", "", free}}, "check");
  expect_results("pascal", {{"program p; var a: integer; begin B := a + b end.", "B", free}},
                 "check");
}

TEST(Check, ShowsTwentyErrorsFromTheTopAndCountsTheRest) {
  const Outcome few = attempt("check", "calc", {"x + f(1)"});
  EXPECT_LT(few.err.find("unbound name"), few.err.find("unknown function")) << few.err;
  const Outcome many = attempt("check", "pascal", {pascal(repeated("x := true;\n", 25))});
  EXPECT_TRUE(contains(many.err, ":21:6: error") && !contains(many.err, ":22:6: error"))
      << many.err;
  EXPECT_TRUE(contains(many.err, "5 more")) << many.err;
}

TEST(Check, ReportsManyFilesInOrder) {
  const TemporaryFolder folder;
  Words words{"check", "--free"};
  std::string expected;
  for (std::size_t i = 1; i <= 40; ++i) {
    const std::string name(i, 'x');
    words.push_back(folder.write(name + ".fl", name + repeated(" + 1", i % 4 == 1 ? 20'000 : 0)));
    expected += name + "\n";
  }
  words.insert(words.begin() + 9, folder.write("faulty.fl", "1 +"));
  const Outcome outcome = run_twinparse(words);
  EXPECT_EQ(outcome.status, 1);
  EXPECT_EQ(outcome.out, expected);
}

TEST(Run, RefusesWrongUsage) {
  expect_errors("calc",
                {
                    {"x", "NAME=VALUE", {"-D", "x"}},
                    {"x", "NAME=VALUE", {"-D", "=1"}},
                    {"x", "must be a number, not '1,5'", {"-D", "x=1,5"}},
                    {"x", "must be a finite number", {"-D", "x=1e999"}},
                },
                "run", 2);
  expect_errors("pascal", {{pascal(""), "a 64-bit integer", {"-D", "x=1.5"}}}, "run", 2);
  expect_errors("ty", {{"int", "nothing to run"}}, "run", 2);
}

TEST(Run, WritesJson) {
  const Words as_json{"--format", "json"};
  expect_results("calc", {{"2^64", R"({"ok":true,"value":"18446744073709551616"})", as_json}});
  expect_results("f", {{"~1", R"({"ok":true,"value":"~1","type":"int"})", as_json}});
  expect_results("f",
                 {{"1", R"({"ok":true,"type":"int"})", as_json},
                  {"b a", R"({"ok":true,"free":["a","b"]})", {"--free", "--format", "json"}}},
                 "check");
  expect_results(
      "pascal",
      {{pascal("a := 1; b := -2; write('\"\\')"),
        R"({"ok":true,"output":"\"\\\n","environment":[{"name":"b","value":-2},{"name":"a","value":1}]})",
        {"--environment", "--format", "json"}}});

  const Outcome failed =
      attempt("run", "pascal", {pascal("write(1); write(1 div 0)"), "", as_json});
  const json report = json::parse(failed.out);
  EXPECT_EQ(failed.status, 1);
  EXPECT_EQ(report["ok"], false);
  EXPECT_EQ(report["output"], "1\n");
  EXPECT_EQ(report["errors"][0]["span"], json::array({33, 40}));
}

TEST(Run, GivesTheSameHoweverTheFileWasSaved) {
  const std::string ascii = "program p;\r\nbegin write('caf";
  const std::string end = "') end.\r\n";
  std::string utf16 = "\xFF\xFE";
  for (const char character : ascii + "\xE9" + end) utf16 += {character, '\0'};
  const TemporaryFolder folder;
  for (const std::string& bytes :
       {"\xEF\xBB\xBF" + ascii + "\u00E9" + end, ascii + "\xE9" + end + "\x1A", utf16}) {
    EXPECT_EQ(run_twinparse({"run", folder.write("p.pas", bytes)}).out, "caf\u00E9\n");
  }
}

TEST(Run, EndsQuietlyWhenItsReaderHasGone) {
  const Outcome outcome =
      run_shell("twinparse run -l pascal -e 'program p; while true do write(1).' | head -n 1");
  EXPECT_EQ(outcome.out, "1\n");
  EXPECT_EQ(outcome.err, "");
}

}  // namespace
}  // namespace twinparse::testing
