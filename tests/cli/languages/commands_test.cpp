#include <gtest/gtest.h>

#include "harness/files.h"
#include "harness/program.h"

namespace twinparse::testing {
namespace {

struct Call {
  std::string line;
  int status;
  std::string out;
  std::string part_of_err;
};

void expect_calls(const std::vector<Call>& calls) {
  for (const Call& call : calls) {
    const TemporaryFolder folder;
    const Outcome outcome = run_shell("cd " + shell_quoted(folder.path()) + "\n" + call.line);
    EXPECT_EQ(outcome.status, call.status) << call.line << "\n" << outcome.err;
    EXPECT_EQ(outcome.out, call.out) << call.line;
    EXPECT_TRUE(call.part_of_err.empty() ? outcome.err.empty()
                                         : contains(outcome.err, call.part_of_err))
        << call.line << "\n"
        << outcome.err;
  }
}

TEST(Commands, TakeInputFromEverywhere) {
  expect_calls({
      {"twinparse parse -l calc -e -1", 0, "(neg 1)\n"},
      {"twinparse parse -l calc -e --x", 0, "(neg (neg x))\n"},
      {"twinparse parse -l ty-prefix -e '-> int int'", 0, "(-> int int)\n"},
      {"twinparse parse -l calc -e ''", 1, "", "found end of input"},
      {"twinparse parse --text= -l calc", 1, "", "found end of input"},
      {"twinparse parse -l calc -e x=", 1, "", "| x=\n"},
      {"echo 1 > a; echo 2 > '[a]'; twinparse parse -l calc '[a]'", 0, "2\n"},
      {"echo 1+2 | twinparse parse -l calc", 0, "(+ 1 2)\n"},
      {"echo 1 > A.CALC; echo int | twinparse parse -l ty -", 0, "int\n"},
      {"echo 1 > A.CALC; echo int > b.ty; twinparse parse A.CALC b.ty", 0, "1\nint\n"},
      {R"(printf '\377\376a\000+\000b\000' | twinparse parse -l calc)", 0, "(+ a b)\n"},
  });
}

TEST(Commands, RefuseWrongUsage) {
  expect_calls({
      {"twinparse parse -e 1", 2, "", "calc, pascal, f, d, arith"},
      {"twinparse parse -l cobol -e 1", 2, "", "calc, pascal"},
      {"twinparse parse -l f --engine combinator -e 1", 2, "", "f has no combinator engine"},
      {"twinparse parse -l calc --format xml -e 1", 2, "", "sexp, json"},
      {"twinparse parse -l calc -e 1 a.calc", 2, "", "either -e or files"},
      {"twinparse compare -l calc --exhaustive -1", 2, "", "--exhaustive"},
      {"twinparse parse missing.calc", 2, "", "missing.calc"},
      {"mkdir d.calc; twinparse parse d.calc", 2, "", "directory"},
      {"twinparse frobnicate", 2, "", "no command"},
  });
}

TEST(Commands, GiveTheHighestStatusAndGoOn) {
  expect_calls({{"echo 1+ > a.calc; echo 2 > c.calc; twinparse parse a.calc b.calc c.calc", 2,
                 "2\n", "a.calc:1:3: error"}});
}

TEST(Commands, CountLinesAndColumnsAsAnEditorDoes) {
  expect_calls({
      {R"(printf 'program p; {\n\r\n\r é€ } $' | twinparse parse -l pascal)", 1, "",
       "<stdin>:4:7: error"},
      {R"(printf '2 ×\n x' | twinparse tokens -l calc)", 0,
       "1:1\tinteger\t2\n1:3\t*\t×\n2:2\tname\tx\n"},
      {"twinparse tokens -l calc -e '1 € 2'", 1, "1:1\tinteger\t1\n1:5\tinteger\t2\n",
       "'€' (U+20AC)"},
      {R"(printf '1\000+2' | twinparse parse -l calc)", 1, "",
       "1:2: error: unexpected character NUL"},
  });
}

TEST(Commands, AnswerEachLine) {
  expect_calls({
      {R"(printf '1\n\n # c\n2+\n(3)' | twinparse parse -l calc --lines)", 1, "1\n3\n",
       "<stdin>:4:3: error"},
      {R"(printf '\n 1\n' | twinparse tokens -l calc --lines --format json)", 0,
       R"({"ok":true,"tokens":[{"kind":"integer","text":"1","span":[1,2]}]})"
       "\n"},
      {R"(printf '1\n2+\n' | twinparse compare -l calc --lines)", 0,
       "agree on 2 inputs: 1 accepted, 1 rejected\n"},
      // However the lines arrive, `read` swallows none of them.
      {"(echo 'program p; read(x).'; yes 'program p; write(1).' | head -n 2000) | "
       "twinparse run -l pascal --lines | grep -c 1",
       0, "2000\n", "cannot read 'x'"},
      // The second line is written only after the answer to the first.
      {"mkfifo p; (echo 1; read a < p; echo $a+1) | twinparse parse -l calc --lines | "
       "(read a; echo $a > p; cat)",
       0, "(+ 1 1)\n"},
  });
}

TEST(Commands, AnswerErrorsInJson) {
  expect_calls({
      {"twinparse parse -l seq -e '2 0' --format json", 1,
       R"({"ok":false,"errors":[{"line":1,"column":4,"span":[3,3],"message":"expected '0', '1' or )"
       R"('2', found end of input","found":"end of input","expected":["0","1","2"]}]})"
       "\n"},
      {"twinparse parse no.calc --format json | cut -c1-21", 0, "{\"ok\":false,\"errors\":\n",
       "no.calc"},
      {"echo 1 > b.calc; twinparse check a.txt b.calc --format json | cut -c1-11", 0,
       "{\"ok\":false\n{\"ok\":true}\n", "tells no language"},
      {"twinparse run -l calc -e x -D x=one --format json", 2,
       R"({"ok":false,"errors":[{"line":1,"column":1,"span":[0,0],"message":"the value of 'x' )"
       R"(must be a number, not 'one'"}]})"
       "\n",
       "must be a number"},
      {"twinparse compare -l seq --exhaustive 3 --format json", 0,
       R"({"ok":true,"agree":true,"inputs":40})"
       "\n"},
  });
}

TEST(Commands, TraceInJsonWhatTheyParse) {
  for (const char* text : {"x1", "x1 +"}) {
    const Outcome parsed = run_twinparse({"parse", "-l", "f", "-e", text, "--format", "json"});
    const Outcome traced = run_twinparse({"trace", "-l", "f", "-e", text, "--format", "json"});
    std::string expected = parsed.out;
    std::string steps;
    for (const std::string& line : lines_of(run_twinparse({"trace", "-l", "f", "-e", text}).out)) {
      if (!line.starts_with("(app")) steps += (steps.empty() ? "\"" : ",\"") + line + '"';
    }
    expected.insert(expected.find(','), R"(,"trace":[)" + steps + ']');
    EXPECT_EQ(traced.out, expected);
    EXPECT_EQ(traced.status, parsed.status);
  }
}

TEST(Commands, ShowTheErrorsNearestTheTop) {
  // Unbound names are looked for before types are checked.
  std::string text = "true";
  for (char name = 'a'; name <= 'z'; ++name) text += std::string("\n+ ") + name;
  const std::string err = run_twinparse({"check", "-l", "f", "-e", text}).err;
  EXPECT_TRUE(err.starts_with("<text>:1:1: error: an operand of '+'")) << err;
  EXPECT_TRUE(contains(err, "unbound name 's'") && !contains(err, "unbound name 't'")) << err;
  EXPECT_TRUE(err.ends_with("<text>: 7 more errors not shown\n")) << err;
}

TEST(Commands, HandleOutputThatCannotBeWritten) {
  expect_calls({
      {"ulimit -f 1; twinparse run -l calc -e 9^9999 > out", 2, "", "cannot write"},
      {"twinparse parse -l calc -e 1 > /dev/full", 2, "", "cannot write"},
      {"yes 1 | twinparse parse -l calc --lines | head -n 1", 0, "1\n"},
      {"trap '' PIPE; yes 1 2>/dev/null | twinparse trace -l calc --engine reference --lines | "
       "head -c 5",
       0, "input"},
  });
}

TEST(Commands, KeepFilesInOrderOnAllCores) {
  const TemporaryFolder folder;
  std::vector<std::string> arguments{"compare"};
  std::string expected;
  for (std::size_t i = 0; i < 12; ++i) {
    const std::size_t terms = i % 4 == 0 ? 20'000 : i;
    arguments.push_back(folder.write(std::to_string(i) + ".arith", "1" + repeated("+1", terms)));
    expected += arguments.back() + ": bison and reference agree on " +
                std::to_string(2 * terms + 1) + " nodes\n";
  }
  EXPECT_EQ(run_twinparse(arguments).out,
            expected + "agree on 12 inputs: 12 accepted, 0 rejected\n");
}

TEST(Commands, EachHaveHelpWithExamples) {
  std::size_t commands = 0;
  for (const std::string& line : lines_of(run_twinparse({"--help"}).out)) {
    if (!line.starts_with("  ") || line.starts_with("  twinparse")) continue;
    const std::string name = line.substr(2, line.find("  ", 2) - 2);
    const Outcome help = run_shell("twinparse " + name + " --help");
    EXPECT_EQ(help.status, 0) << name;
    EXPECT_TRUE(contains(help.out.substr(help.out.find("Examples:")), "twinparse " + name)) << name;
    ++commands;
  }
  EXPECT_GE(commands, 12U);
}

}  // namespace
}  // namespace twinparse::testing
