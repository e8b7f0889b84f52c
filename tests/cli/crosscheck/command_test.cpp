// `twinparse crosscheck` with real processes.

#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "harness/files.h"
#include "harness/program.h"

namespace twinparse::testing {
namespace {

using Words = std::vector<std::string>;
using nlohmann::json;

std::string faulty_command(const std::string& arguments) {
  return shell_quoted(FAULTY_PARSER) + ' ' + arguments;
}

Outcome run_crosscheck(const std::string& command, const Words& options = {}) {
  Words words{"crosscheck", project_file("grammar/calc.y"),
              "--scanner",  project_file("grammar/calc.l"),
              "--command",  command};
  words.insert(words.end(), options.begin(), options.end());
  return run_twinparse(words);
}

json first_finding(const std::string& command, Words options) {
  options.insert(options.end(), {"--format", "json"});
  const Outcome outcome = run_crosscheck(command, options);
  EXPECT_EQ(outcome.status, 1) << outcome.out << outcome.err;
  return json::parse(outcome.out).at("findings").at(0);
}

TEST(CrosscheckCommand, SlowARightParserPassesHoweverItIsRun) {
  const std::vector<std::pair<std::string, Words>> ways{
      {faulty_command("calc"), {}},
      {faulty_command("calc {}"), {}},
      {"test -f {} && " + faulty_command("calc \"{}\""), {"--suffix", " it's.calc"}},
      {faulty_command("calc --batch"), {"--batch"}},
      {faulty_command("calc || true"), {"--reject-pattern", "^unexpected"}},
      {faulty_command("calc || echo 'Error 12]'"),
       {"--reject-pattern", R"((?:Error)[]\s][[:alpha:]\d]\d])"}},
      {"head -c 1200000 /dev/zero; " + faulty_command("calc || true"),
       {"--reject-pattern", "^unexpected"}},
      {faulty_command("calc"), {"--command", faulty_command("calc {}")}}};
  for (auto [command, options] : ways) {
    options.insert(options.end(), {"--count", "40", "--format", "json"});
    const Outcome outcome = run_crosscheck(command, options);
    ASSERT_EQ(outcome.status, 0) << command << outcome.out << outcome.err;
    const json report = json::parse(outcome.out);
    EXPECT_EQ(report["inputs"], 40);
    EXPECT_EQ(report["seed"], 1);
    EXPECT_EQ(report["findings"], json::array());
  }
}

TEST(CrosscheckCommand, TheLineInAFindingReproducesIt) {
  const TemporaryFolder folder;
  for (const char* arguments : {"no_plus_sign", "no_plus_sign {}"}) {
    const json finding = first_finding(faulty_command(arguments), {"--count", "30"});
    EXPECT_EQ(finding["kind"], "rejects-valid");
    EXPECT_EQ(finding["input"], "+ 1");
    const Outcome again = run_shell("cd " + shell_quoted(folder.path()) + "; " +
                                    finding["reproduce"][0].get<std::string>());
    EXPECT_EQ(again.out, "unexpected '+'\n");
  }
}

TEST(CrosscheckCommand, FindsCrashesAndHangs) {
  const json crash =
      first_finding("ulimit -c 0; " + faulty_command("crash_on_third_argument --batch"),
                    {"--batch", "--count", "500"});
  EXPECT_EQ(crash["kind"], "crash");
  EXPECT_LE(crash["tokens"], 9);
  EXPECT_EQ(first_finding("ulimit -c 0; kill -SEGV $$", {"--count", "3"})["kind"], "crash");
  EXPECT_EQ(first_finding("true | sh -c 'kill $$'", {"--count", "3"})["kind"], "crash");
  const json hang = first_finding(faulty_command("hang_on_unclosed_call --batch"),
                                  {"--batch", "--count", "1000", "--timeout", "0.5"});
  EXPECT_EQ(hang["kind"], "hang");
  EXPECT_EQ(hang["input"], "a ( 1");
}

TEST(CrosscheckCommand, SaysWhyItCouldNotTry) {
  struct Case {
    std::string command;
    Words options;
    std::string message;
  };
  const std::vector<Case> cases{
      {"./no-such-parser", {}, "cannot start the command"},
      {"false", {}, "Check the spellings"},
      {"cat", {"--batch"}, "must answer each line"},
      {"yes accept", {"--batch"}, "must answer each line"},
      {"sleep 60", {"--batch", "--timeout", "0.1"}, "flush its output"},
      {"true", {"--batch"}, "gave no answer"},
      {"true", {"--shard", "3/2"}, "--shard"},
      {"true", {"--shard", "x"}, "--shard"},
      {"true", {"--skip", "NOPE"}, "no terminal 'NOPE'"},
      {"true", {"--template", "100%%"}, "--template"},
      {"true", {"--reject-pattern", "("}, "--reject-pattern"},
      {"true", {"--check-grouping", "--brackets", "[ ]"}, "no rule of the grammar groups"},
      {"true", {"--update-known"}, "needs --known"},
      {"true", {"--known", "no-such-file"}, "no-such-file"},
      {"true", {"--command", "true", "--command", "true"}, "once, or twice"}};
  for (const Case& tried : cases) {
    const Outcome outcome = run_crosscheck(tried.command, tried.options);
    EXPECT_EQ(outcome.status, 2) << tried.message;
    EXPECT_TRUE(contains(outcome.err, tried.message)) << outcome.err;
  }
}

TEST(CrosscheckCommand, TriesAnInputHoweverShortTheTime) {
  EXPECT_EQ(first_finding("kill $$", {"--time", "0.000001"})["kind"], "crash");
}

TEST(CrosscheckCommand, CapsAFloodOfOutput) {
  const json finding = first_finding("yes", {"--count", "1", "--timeout", "0.3"});
  EXPECT_EQ(finding["kind"], "hang");
  EXPECT_TRUE(contains(finding["parser_says"].dump(), "flood")) << finding;
}

TEST(CrosscheckCommand, TheFinalNewlineGivesNoFinding) {
  const TemporaryFolder folder;
  const std::string grammar = folder.write("lines.y", "%%\nlines: %empty | lines 'a' '\\n';");
  const Outcome outcome =
      run_twinparse({"crosscheck", grammar, "--count", "40", "--command", "! grep -qvx a"});
  EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
}

TEST(CrosscheckCommand, JunitEscapesTheInput) {
  const Outcome outcome = run_crosscheck(faulty_command("chain_anywhere --batch"),
                                         {"--batch", "--count", "500", "--format", "junit"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_TRUE(contains(outcome.out, R"(<failure type="accepts-invalid")")) << outcome.out;
  EXPECT_TRUE(contains(outcome.out, "%nonassoc &quot;&lt;&quot;")) << outcome.out;
}

// The command leaves grandchildren, one in a group of its own, and notes their numbers, before it
// stalls or ends the run.
TEST(CrosscheckCommand, NoChildOrFileOutlivesATimeoutOrAnInterrupt) {
  for (const std::string ending : {"", "kill -INT $PPID;", "kill -TERM $PPID;"}) {
    const TemporaryFolder folder;
    const std::string command =
        "sleep 60 & echo $! >> children; setsid sleep 60 & echo $! >> children; sleep 0.1; " +
        ending + " cat {}; wait";
    const Outcome outcome = run_shell(
        "cd " + shell_quoted(folder.path()) + "; mkdir tmp; TMPDIR=tmp twinparse crosscheck " +
        shell_quoted(project_file("grammar/seq.y")) + " --count 1 --timeout " +
        (ending.empty() ? "0.3" : "30") + " --command " + shell_quoted(command));
    EXPECT_TRUE(contains(outcome.out, ending.empty() ? "hang: " : "interrupted: "))
        << outcome.out << outcome.err;
    EXPECT_NE(outcome.status, 0);
    EXPECT_EQ(run_shell("ls -A " + shell_quoted(folder.path() + "/tmp")).out, "");
    const Words children = lines_of(read_file(folder.path() + "/children"));
    EXPECT_FALSE(children.empty());
    for (const std::string& child : children) {
      EXPECT_EQ(run_shell("grep -s '^State:.[SR]' /proc/" + child + "/status").out, "");
    }
  }
}

}  // namespace
}  // namespace twinparse::testing
