// Seeded random programs must give what other people's implementations give.

#include <gtest/gtest.h>

#include <algorithm>

#include "harness/files.h"
#include "harness/program.h"
#include "semantics/random_programs.h"

namespace twinparse::testing {
namespace {

using Lines = std::vector<std::string>;

constexpr std::size_t program_count = 300;

bool is_installed(const std::string& program) {
  return run_shell("command -v " + program).status == 0;
}

/// Runs each program, and gives its line of JSON.
Lines our_results(const std::string& language, const Lines& programs) {
  std::string text;
  for (const std::string& program : programs) text += program + "\n";
  const TemporaryFolder folder;
  const std::string file = folder.write("programs", text);
  return lines_of(run_twinparse({"run", "-l", language, "--lines", "--format", "json", file}).out);
}

/// The peer gives a line for each program, with the parts of our JSON separated by '|'.
void expect_agreement(const std::string& language, const Lines& programs, const Outcome& peer) {
  const Lines ours = our_results(language, programs);
  const Lines theirs = lines_of(peer.out);
  ASSERT_EQ(theirs.size(), programs.size()) << peer.out << peer.err;
  ASSERT_EQ(ours.size(), programs.size());
  for (std::size_t i = 0; i < programs.size(); ++i) {
    const std::size_t bar = theirs[i].find('|');
    ASSERT_NE(bar, std::string::npos) << theirs[i];
    EXPECT_TRUE(contains(ours[i], theirs[i].substr(0, bar)) &&
                contains(ours[i], theirs[i].substr(bar + 1)))
        << programs[i] << "\nours:   " << ours[i] << "\ntheirs: " << theirs[i];
  }
  const auto succeeds = [](const std::string& line) { return contains(line, "\"ok\":true"); };
  EXPECT_GT(std::count_if(ours.begin(), ours.end(), succeeds), programs.size() / 2);
}

void compare_with_python(bool is_real) {
  RandomPrograms random(1);
  Lines programs;
  std::string expressions;
  while (programs.size() < program_count) {
    const CalcAndPython program = random.calc(is_real);
    programs.push_back(program.calc);
    expressions += program.python + "\n";
  }
  const std::string script = R"(
import sys
from math import atan, cos, sin, tanh
for line in sys.stdin:
    try:
        print('"ok":true|"value":"%r"' % eval(line))
    except ZeroDivisionError:
        print('"ok":false|division by zero')
)";
  expect_agreement("calc", programs, run_shell("python3 -c " + shell_quoted(script), expressions));
}

TEST(Peers, CalcIntegersBesidePython) {
  if (!is_installed("python3")) GTEST_SKIP() << "python3 is not installed";
  compare_with_python(false);
}

TEST(Peers, CalcRealsBesidePython) {
  if (!is_installed("python3")) GTEST_SKIP() << "python3 is not installed";
  compare_with_python(true);
}

TEST(Peers, FBesidePolyMl) {
  if (!is_installed("poly")) GTEST_SKIP() << "Poly/ML is not installed";
  RandomPrograms random(2);
  Lines programs;
  std::string script = R"(open IntInf;
fun show value ty = print ("\"value\":\"" ^ value ^ "\"|\"type\":\"" ^ ty ^ "\"\n");
)";
  while (programs.size() < program_count) {
    const auto [text, type] = random.f();
    programs.push_back(text);
    const std::string to_text = type == "int"    ? "toString"
                                : type == "bool" ? "Bool.toString"
                                                 : "(fn _ => \"fn\")";
    script += "show (" + to_text + " ((" + text + ") : " + type + ")) \"" + type + "\";\n";
  }
  const TemporaryFolder folder;
  expect_agreement("f", programs,
                   run_shell("poly --script " + shell_quoted(folder.write("peer.sml", script))));
}

TEST(Peers, PascalBesideFreePascal) {
  if (!is_installed("fpc")) GTEST_SKIP() << "Free Pascal is not installed";
  RandomPrograms random(3);
  Lines programs;
  const std::string variables(RandomPrograms::pascal_variables);
  std::string procedures;
  std::string calls;
  while (programs.size() < program_count) {
    const std::string name = "p" + std::to_string(programs.size());
    const std::string body = name + "; " + variables + " " + random.pascal_block();
    programs.push_back("program " + body + ".");
    procedures += "procedure " + body + ";\n";
    calls += "attempt(@" + name + ");\n";
  }
  // With another line ending, what a procedure writes is the inside of a JSON string.
  const std::string start = R"({$mode objfpc} {$overflowchecks on}
program peer;
uses sysutils;
procedure attempt(run: TProcedure);
begin
  write('"output":"');
  try
    run;
    write('"|"ok":true'#10)
  except
    on EDivByZero do write('"|division by zero'#10);
    on EIntOverflow do write('"|overflow'#10)
  end
end;
)";
  const TemporaryFolder folder;
  folder.write("peer.pas",
               start + procedures + "begin SetTextLineEnding(output, '\\n');\n" + calls + "end.\n");
  expect_agreement(
      "pascal", programs,
      run_shell("cd " + shell_quoted(folder.path()) + " && fpc peer.pas >&2 && ./peer"));
}

}  // namespace
}  // namespace twinparse::testing
