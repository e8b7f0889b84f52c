// How `twinparse crosscheck` reads a command's answers, and what it reports of them.

#include <gtest/gtest.h>

#include <nlohmann/json.hpp>
#include <pugixml.hpp>

#include "harness/files.h"
#include "harness/program.h"

namespace twinparse::testing {
namespace {

/// A grammar of the sentences `a`, `b`, `c` and `a c`, and commands that answer by a `case`.
class Answers : public ::testing::Test {
 protected:
  using Arguments = std::vector<std::string>;

  Outcome check(const std::string& command, Arguments options = {}) const {
    options.insert(options.begin(), {"crosscheck", grammar, "--count", "12", "--command", command});
    return run_twinparse(options);
  }

  nlohmann::json report_of(const std::string& command, Arguments options = {}) const {
    options.insert(options.end(), {"--format", "json"});
    const Outcome outcome = check(command, options);
    EXPECT_EQ(outcome.err, "");
    return nlohmann::json::parse(outcome.out);
  }

  static std::string once(const std::string& cases) {
    return "read -r line; case $line in " + cases +
           " a|b|c|'a c') ;; *) echo 'syntax error'; exit 1;; esac";
  }

  static std::string in_a_loop(const std::string& cases) {
    return "while read -r line; do case $line in " + cases +
           " a|b|c|'a c') echo accept;; *) echo reject syntax error;; esac; done";
  }

  TemporaryFolder folder;
  std::string grammar = folder.write("g.ebnf", R"(s ::= "a" | "b" | "c" | "a" "c")");
};

TEST_F(Answers, TheSuggestedPatternCoversMessagesThatAreNotListed) {
  std::string rules = "s ::= 'a'";
  for (char letter = 'd'; letter < 'p'; ++letter) rules += std::string(" | 'word") + letter + "'";
  grammar = folder.write("many.ebnf", rules);
  const std::string refuser = in_a_loop(R"(word?) echo "reject $line is reserved";;)");
  const std::string report =
      run_twinparse({"crosscheck", grammar, "--count", "40", "--batch", "--command", refuser}).out;
  EXPECT_TRUE(contains(report, "(2 more in --format json)")) << report;
  const std::string pattern = report.substr(report.find("add --ignore-pattern"));
  EXPECT_EQ(std::ranges::count(pattern.substr(0, pattern.find('\n')), '|'), 11) << report;
}

TEST_F(Answers, TheSuggestedPatternIgnoresARefusal) {
  const std::string refuser =
      once(R"sh(b|c) echo "line 7: no table '$line' (yet)" >&2; exit 3;;)sh");
  const nlohmann::json noisy = report_of(refuser);
  ASSERT_EQ(noisy["refusals"].size(), 1U) << noisy;
  EXPECT_EQ(noisy["refusals"][0]["count"], 2);
  const std::string pattern = noisy["refusals"][0]["pattern"];
  EXPECT_EQ(pattern, R"(line [0-9]+: no table .* \(yet\))");
  EXPECT_TRUE(contains(check(refuser).out, "add --ignore-pattern '" + pattern + "'\n"));

  const nlohmann::json quiet = report_of(refuser, {"--ignore-pattern", pattern});
  EXPECT_EQ(quiet["findings"].size(), 0U);
  EXPECT_EQ(quiet["ignored"], 2);
  EXPECT_EQ(quiet["rules"]["accepted"], 2);
  EXPECT_EQ(quiet["rules"]["untested"], (Arguments{R"(s ::= "b")", R"(s ::= "c")"}));
  EXPECT_EQ(check(refuser, {"--ignore-pattern", pattern}).status, 0);
  EXPECT_EQ(check(refuser, {"--ignore-pattern", pattern, "--require-coverage"}).status, 1);
}

TEST_F(Answers, ATracebackIsACrash) {
  for (const std::string ending : {"exit 1", "exit 0"}) {
    const nlohmann::json report =
        report_of(once("b) echo Traceback >&2; " + ending + ";;"),
                  {"--crash-pattern", "^Trace", "--ignore-pattern", "back"});
    EXPECT_EQ(report["findings"].at(0)["kind"], "crash");
    EXPECT_EQ(report["findings"].at(0)["input"], "b");
  }
}

TEST_F(Answers, ThePatternsApplyToABatchMessage) {
  const nlohmann::json report =
      report_of(in_a_loop("b) echo skip;; c) echo reject no table;; 'a c') echo reject panic;;"),
                {"--batch", "--ignore-pattern", "^no table", "--crash-pattern", "^panic$"});
  EXPECT_EQ(report["ignored"], 2);
  ASSERT_EQ(report["findings"].size(), 1U) << report;
  EXPECT_EQ(report["findings"][0]["kind"], "crash");
}

TEST_F(Answers, APlaceIsAnOffsetOrALineAndAColumn) {
  grammar = folder.write("g.ebnf", R"(s ::= "a")");
  const auto reporting = [](const std::string& first, const std::string& second) {
    return "read -r line; read -r line; case $line in a) ;; a*) echo 'error at " + second +
           "'; exit 1;; *) echo 'error at " + first + "'; exit 1;; esac";
  };
  const auto status = [&](const std::string& command, const std::string& pattern) {
    return check(command, {"--template", "#\n%", "--error-at", pattern}).status;
  };
  EXPECT_EQ(status(reporting("2", "4"), "(?:error|fault) at (\\d+)"), 0);
  EXPECT_EQ(status(reporting("2:1", "2:3"), "at (\\d+):(\\d+)"), 0);
  EXPECT_EQ(status(reporting("2:1", "2:2"), "at (\\d+):(\\d+)"), 1);
  EXPECT_EQ(status(reporting("2", "4"), "at \\d+"), 2);
  const Arguments unmatched{"--template", "#\n%", "--error-at", "byte (\\d+)"};
  EXPECT_TRUE(contains(check(reporting("2", "4"), unmatched).out, "--error-at found no place in"));
  const Arguments offset{"--template", "#\n%", "--error-at", "at (\\d+)"};
  EXPECT_EQ(report_of(reporting("0", "0"), offset)["findings"].at(0)["kind"], "error-place");
}

TEST_F(Answers, ABatchRestartsOnlyForAFinding) {
  const std::string starts = folder.path() + "/starts";
  const nlohmann::json report =
      report_of("echo >> " + shell_quoted(starts) + "; " + in_a_loop("b|'a c') echo reject;;"),
                {"--batch", "--jobs", "1"});
  EXPECT_EQ(report["findings"].size(), 2U);
  EXPECT_EQ(read_file(starts), "\n\n\n");
}

TEST_F(Answers, AFindingMustShowInAFreshProcess) {
  const nlohmann::json report = report_of(
      in_a_loop("a) seen=1; echo accept;; b) [ \"$seen\" ] && echo reject || echo accept;;"),
      {"--batch", "--jobs", "1"});
  EXPECT_EQ(report["findings"].size(), 0U);
  EXPECT_TRUE(contains(report["notes"].dump(), "depend on earlier inputs"));
}

TEST_F(Answers, JunitPassesOnlyAWholeRun) {
  const auto count = [&](const std::string& command, Arguments options, const char* path) {
    options.insert(options.end(), {"--format", "junit"});
    pugi::xml_document xml;
    EXPECT_TRUE(xml.load_string(check(command, options).out.c_str()));
    return xml.select_nodes(path).size();
  };
  EXPECT_EQ(count(once(""), {}, "/testsuites[@tests=1][not(@skipped)]//testcase[not(*)]"), 1U);
  const std::string interrupter = once("b) kill -INT $PPID; sleep 5;;");
  EXPECT_EQ(count(interrupter, {}, "//testsuite[@tests=1][@errors=1]/testcase/error"), 1U);
  EXPECT_EQ(count(interrupter, {}, "//testcase[not(*)]"), 0U);
  EXPECT_EQ(count(once(""), {"--skip", "b", "--require-coverage"},
                  "//testsuite[@failures=1]/testcase/failure[@type='untested']"),
            1U);
}

TEST_F(Answers, ACorpusTakesSeveralPaths) {
  const Arguments corpus{"--corpus", folder.write("one", "a\n"), folder.write("two", "a  c\n")};
  EXPECT_EQ(report_of(once(""), corpus)["findings"].at(0)["input"], "a  c");
  const Outcome missing = check(once(""), {"--corpus", folder.path() + "/none"});
  EXPECT_EQ(missing.status, 2);
  EXPECT_TRUE(contains(missing.err, "/none")) << missing.err;
}

}  // namespace
}  // namespace twinparse::testing
