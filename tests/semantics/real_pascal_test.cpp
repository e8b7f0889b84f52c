// Programs that were written for a full Pascal: they run as they do there, or say why not.
#include <gtest/gtest.h>

#include "harness/files.h"
#include "harness/program.h"

namespace twinparse::testing {
namespace {

Outcome run_pascal(const std::string& text, std::string_view input = {},
                   std::vector<std::string> options = {}) {
  options.insert(options.begin(), {"run", "-l", "pascal", "-e", text});
  return run_twinparse(options, input);
}

std::string with_head(const std::string& statements) {
  return "program p; var a, b: integer; begin " + statements + " end.";
}

TEST(RealPascal, ReadlnDropsTheRestOfTheLine) {
  for (const char* input : {"1 100\n2", "1 100\r\n2\r\n", "1 x\r2", "\n1\n\n2 7"}) {
    EXPECT_EQ(run_pascal(with_head("readln(a); readln(b); writeln(a + b)"), input).out, "3\n");
  }
  EXPECT_EQ(run_pascal(with_head("read(a); readln(b); writeln(a + b)"), "1 100\n2").out, "101\n");
  EXPECT_EQ(
      run_pascal(with_head("readln; readln(); read(a); writeln(a); readln"), "1\r\n\r\n3").out,
      "3\n");
}

TEST(RealPascal, WriteStaysOnTheLineOnlyIfAsked) {
  const std::string mixed = with_head("write(1); write(); writeln(2); writeln(); write(3)");
  const Outcome usual = run_pascal(mixed);
  EXPECT_EQ(usual.out, "1\n\n2\n\n3\n");
  EXPECT_TRUE(contains(usual.err, ":1:37: warning: ") && contains(usual.err, "--iso-write"));
  EXPECT_TRUE(contains(run_pascal(mixed, "", {"--format", "json"}).out, "--iso-write"));

  const Outcome iso = run_pascal(mixed, "", {"--iso-write"});
  EXPECT_EQ(iso.out + iso.err, "12\n\n3");
  EXPECT_EQ(run_pascal(with_head("write(1); write(2)")).err, "");
}

TEST(RealPascal, TheFirstValueThatWouldWrapRoundDrawsAWarning) {
  const Outcome outcome =
      run_pascal(with_head("a := 1; for b := 1 to 10 do a := a * b; writeln(a)"));
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.out, "3628800\n");
  EXPECT_TRUE(contains(outcome.err, ":1:65: warning: 40320 does not fit in the 16 bits"));
  EXPECT_FALSE(contains(outcome.err, "362880"));

  EXPECT_EQ(run_pascal(with_head("a := 32767; b := -32768")).err, "");
  EXPECT_TRUE(contains(run_pascal(with_head("read(a)"), "-32769").err, "-32769 does not fit"));
  EXPECT_TRUE(contains(run_pascal(with_head("for a := 1 to 32768 do")).err, "32768 does not fit"));
  EXPECT_TRUE(
      contains(run_pascal("program p; var a: longint; begin a := 2147483648 end.").err, "32 bits"));
  EXPECT_EQ(run_pascal("program p; var a: int64; begin a := 2147483648 end.").err, "");
}

TEST(RealPascal, TakesSeveralVarSections) {
  for (const char* engine : {"bison", "reference"}) {
    const std::string text = "program p; var a: integer; var b: integer; begin writeln(a, b) end.";
    EXPECT_EQ(run_pascal(text, "", {"--engine", engine}).out, "00\n");
  }
}

TEST(RealPascal, ARefusalLeadsWithWhatIsMissing) {
  const std::vector<std::pair<std::string, std::string>> refusals{
      {"program p; uses crt; begin end.", "lacks 'uses'"},
      {"program p; var a: integer; Procedure f;", "lacks 'procedure'"},
      {"program p; var a: array[1..2] of integer; begin end.", "lacks 'array'"},
      {"begin end.", "the 'program' line is missing"},
      {with_head("") + " Thanks!", "no text after 'end.'"},
      {with_head("clrscr;"), "lacks calls of procedures, such as 'clrscr'"},
      {with_head("inc(a)"), "such as 'inc'; write 'a := a + 1'"},
      {with_head("a := sqr(b)"), "lacks calls of functions, such as 'sqr'"},
      {with_head("a := 3.14"), "lacks the type 'real'"},
      {with_head("a := 1e-3"), "lacks the type 'real'"},
      {"program p; var x: real; begin end.", "the type 'real' is not supported"},
      {with_head("writeln(a:5)"), "lacks field widths"},
      {with_head("a := 'x'"), "lacks strings as values"},
      {with_head("writeln('a' + 'b')"), "lacks strings as values"},
      {with_head("writeln(\"a\")"), "single quotes"},
      {with_head("a := MaxInt"), "lacks 'MaxInt'"},
      {"program p; writeln(maxint).", "lacks 'maxint'"},
      {with_head("{ a { b } and c }"), "lacks nested comments"},
      {with_head("(* a (* b *) *)"), "lacks nested comments"},
      {with_head("if a = 1 then b := 1; else b := 2"), "remove the semicolon before 'else'"},
      {with_head("a += 1"), "lacks '+='"},
      {with_head("a *= 2"), "lacks '*='"},
      {"program p; var a: 1..9; begin end.", "lacks subranges"},
      {"program p; var a: integer = 1; begin end.", "lacks first values"},
      {with_head("write(#10)"), "lacks character codes"},
      {with_head("a := $FF"), "lacks hexadecimal numbers"},
      {with_head("for a; "), "expected ':='"},
      {with_head("{ { } a = 1"), "expected ':='"},
  };
  for (const auto& [text, message] : refusals) {
    for (const char* engine : {"bison", "reference"}) {
      const Outcome outcome = run_pascal(text, "", {"--engine", engine});
      EXPECT_EQ(outcome.status, 1) << text;
      EXPECT_TRUE(contains(lines_of(outcome.err).at(0), message)) << text << "\n" << outcome.err;
    }
  }
}

}  // namespace
}  // namespace twinparse::testing
