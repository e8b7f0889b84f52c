#include <gtest/gtest.h>

#include <filesystem>
#include <nlohmann/json.hpp>

#include "harness/files.h"
#include "harness/program.h"

namespace twinparse::testing {
namespace {

class TwinCommand : public ::testing::Test {
 protected:
  Outcome twin_of(const std::string& file, std::string_view text,
                  std::vector<std::string> more = {}) const {
    more.insert(more.begin(), {"grammar", "twin", folder.write(file, text), "-o", project});
    return run_twinparse(more);
  }

  TemporaryFolder folder;
  std::string project = folder.path() + "/the twin";
};

TEST_F(TwinCommand, NamesTheProjectAfterTheGrammar) {
  ASSERT_EQ(twin_of("my list.y", "%%\ns: 'a';").status, 0);
  for (const char* file : {"CMakeLists.txt", "README.md", "grammar/my_list.y", "grammar/my_list.l",
                           "src/descent.cpp", "tests/twins_test.cpp"}) {
    EXPECT_TRUE(std::filesystem::exists(project + '/' + file)) << file;
  }
}

TEST_F(TwinCommand, WritesIntoAUsedFolderOnlyByForce) {
  std::filesystem::create_directory(project);
  const std::string notes = folder.write("the twin/notes", "mine");
  const Outcome refused = twin_of("g.y", "%%\ns: 'a';");
  EXPECT_EQ(refused.status, 2);
  EXPECT_TRUE(contains(refused.err, "--force")) << refused.err;
  EXPECT_FALSE(std::filesystem::exists(project + "/src"));
  EXPECT_EQ(twin_of("g.y", "%%\ns: 'a';", {"--force", "--name", "other"}).status, 0);
  EXPECT_TRUE(std::filesystem::exists(project + "/grammar/other.y"));
  EXPECT_EQ(read_file(notes), "mine");
}

TEST_F(TwinCommand, NeverOverwritesItsInputs) {
  std::filesystem::create_directories(project + "/grammar");
  const std::string rules = "%%\ns: 'a' { mine(); };";
  const std::string grammar = folder.write("the twin/grammar/g.y", rules);
  for (const std::string& place : {project, project + "/new/.."}) {
    const Outcome outcome = run_twinparse({"grammar", "twin", grammar, "-o", place, "--force"});
    EXPECT_EQ(outcome.status, 2);
    EXPECT_TRUE(contains(outcome.err, "would overwrite its own input")) << outcome.err;
  }
  EXPECT_EQ(read_file(grammar), rules);

  const std::string scanner = folder.write("mine.l", "%%\na return 'a';\n");
  std::filesystem::create_symlink(scanner, project + "/grammar/h.l");
  EXPECT_EQ(twin_of("h.y", rules, {"--scanner", scanner, "--force"}).status, 2);
  EXPECT_EQ(read_file(scanner), "%%\na return 'a';\n");
  EXPECT_FALSE(std::filesystem::exists(project + "/CMakeLists.txt"));
}

TEST_F(TwinCommand, RefusesANameThatIsAPath) {
  EXPECT_EQ(twin_of("g.y", "%%\ns: 'a';", {"--name", "../g"}).status, 2);
  EXPECT_FALSE(std::filesystem::exists(project));
}

TEST_F(TwinCommand, ReportsTrialsErrorRulesAndScannerChoices) {
  const std::string scanner =
      folder.write("g.l", "%%\n[a-z]+ { return is_type(yytext) ? B : A; }\n[()] return *yytext;\n");
  const Outcome outcome =
      twin_of("g.y", "%token A B\n%%\ns: p | q | error; p: A | '(' p ')'; q: B | '(' q ')';",
              {"--format", "json", "--scanner", scanner});
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  const auto report = nlohmann::json::parse(outcome.out);
  EXPECT_EQ(report["choices"]["trial"], 1);
  EXPECT_EQ(report["choices"]["next_token"], 2);
  EXPECT_EQ(report["trials"], nlohmann::json{"s ::= p"});
  EXPECT_EQ(report["error_rules"], nlohmann::json{"s ::= error"});
  ASSERT_EQ(report["scanner_choices"].size(), 1);
  EXPECT_EQ(report["scanner_choices"][0]["line"], 2);
}

TEST_F(TwinCommand, GivesTheCrosscheckOnlyWordsThatTheScannerReads) {
  ASSERT_EQ(twin_of("g.y", "%token a.b a-b NUM\n%%\ns: a.b a-b NUM | error ';';").status, 0);
  const std::string commands = read_file(project + "/CMakeLists.txt");
  EXPECT_TRUE(contains(commands, "--skip LEFT_OUT")) << commands;
  EXPECT_TRUE(contains(commands, "/tests/words.txt")) << commands;
  const Outcome sentences = run_twinparse(
      {"grammar", "sentences", project + "/grammar/g.y", "--words", project + "/tests/words.txt"});
  const std::string longest = lines_of(sentences.out).back();
  EXPECT_EQ(run_twinparse({"grammar", "parse", folder.path() + "/g.y", "-e", longest}).status, 0)
      << longest;
}

TEST_F(TwinCommand, AddsNoCrosscheckWhereABlankIsAToken) {
  ASSERT_EQ(twin_of("g.y", "%%\ns: 'a' 'b' | ' ';").status, 0);
  EXPECT_FALSE(contains(read_file(project + "/CMakeLists.txt"), "NAME crosscheck"));
}

TEST_F(TwinCommand, WarnsOfConflictsInEbnf) {
  const Outcome outcome = twin_of("g.ebnf", R"(e ::= e "+" e | "a")");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_TRUE(contains(outcome.err, "warning: the twin settles 1 conflict as Bison does"))
      << outcome.err;
}

TEST_F(TwinCommand, TakesGlrOnlyWithoutConflicts) {
  const Outcome refused = twin_of("g.y", "%glr-parser\n%%\ne: e '+' e | 'a';");
  EXPECT_EQ(refused.status, 1);
  EXPECT_TRUE(contains(refused.err, R"(e ::= e "+" e)")) << refused.err;
  EXPECT_FALSE(std::filesystem::exists(project));
  EXPECT_EQ(twin_of("g.y", "%glr-parser\n%left '+'\n%%\ne: e '+' e | 'a';").status, 0);
}

}  // namespace
}  // namespace twinparse::testing
