#include "playground/answers/answer.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

namespace twinparse::playground {
namespace {

using Json = nlohmann::json;
using ::testing::HasSubstr;

constexpr const char* sum_rules = "%token NUM\n%left '+'\n%%\ne: e '+' e | NUM;\n";

Json ask(std::string_view topic, const std::string& name, const std::string& grammar,
         Json more = Json::object()) {
  more["grammar"] = {{"name", name}, {"text", grammar}};
  return Json::parse(answer(topic, more.dump()));
}

/// The text that the first problem marks.
std::string marked_in(const std::string& name, const std::string& grammar) {
  const Json span = ask("check", name, grammar).at("problems").at(0).at("span");
  return grammar.substr(span[0], span[1].get<std::size_t>() - span[0].get<std::size_t>());
}

/// The nodes that a parser makes, as `symbol/size`, and how it ends.
std::string nodes_made_by(const Json& moves) {
  std::string nodes;
  for (const Json& move : moves) {
    if (move.contains("size")) nodes += move.value("symbol", "") + "/" + move["size"].dump() + " ";
    if (move["kind"] == "accept" || move["kind"] == "error") nodes += move.value("kind", "");
  }
  return nodes;
}

TEST(PlaygroundProblems, HaveBisonsPlaceAfterTabsAndWideCharacters) {
  EXPECT_EQ(marked_in("a.y", "%%\ns: 'a' missing;"), "missing");
  EXPECT_EQ(marked_in("a.y", "%%\n\ts:\t'a'\tmissing;"), "missing");
  EXPECT_EQ(marked_in("a.y", "#line 70 \"other.y\"\n%%\ns: missing;"), "missing");
}

TEST(PlaygroundProblems, HaveTheirPlaceInEbnf) {
  EXPECT_EQ(marked_in("a.ebnf", "s ::= \"é\"\t\"a\" ] \"b\""), "]");
}

TEST(PlaygroundProblems, TellOfAMalformedQuestion) {
  for (const char* question : {"", "[]", R"({"grammar":1})", R"({"input":null})"}) {
    const Json reply = Json::parse(answer("check", question));
    EXPECT_TRUE(reply["result"].is_null());
    EXPECT_THAT(reply["problems"][0].value("message", ""), HasSubstr("malformed")) << question;
  }
  EXPECT_EQ(ask("other", "a", "S -> a")["problems"][0]["message"], "there is no topic 'other'");
}

TEST(PlaygroundTrees, AreCountedAndCut) {
  const Json result = ask("trees", "a", "E -> E + E | a", {{"input", "a+a+a+a+a"}})["result"];
  EXPECT_EQ(result["count"], "14");
  EXPECT_EQ(result["trees"].size(), 6);
  EXPECT_EQ(ask("trees", "a", "S -> S | a", {{"input", "a"}})["result"]["count"],
            "infinitely many");
}

TEST(PlaygroundTrees, StartWithBisonsChoice) {
  const Json result = ask("trees", "a.y", "%%\ne: e '+' e | 'a';", {{"input", "a+a+a"}})["result"];
  ASSERT_EQ(result["trees"].size(), 2);
  EXPECT_TRUE(result["is_first_bisons"]);
  // Bison shifts, so the root's last child is a sum of six nodes.
  EXPECT_EQ(result["trees"][0][8][1], 6);
}

TEST(PlaygroundTrees, WarnWhereAConflictLosesASentence) {
  const Json reply = ask("trees", "a.y", "%%\ns: a 'x' 'y' | 'x' 'z'; a: ;", {{"input", "x y"}});
  EXPECT_EQ(reply["result"]["count"], "1");
  EXPECT_THAT(reply["problems"][0].value("message", ""), HasSubstr("the wrong way"));
}

TEST(PlaygroundSteps, MakeTheSameNodesInBothParsers) {
  const auto expect = [](const std::string& name, const std::string& grammar,
                         const std::string& input, const std::string& nodes) {
    const Json result = ask("steps", name, grammar, {{"input", input}})["result"];
    EXPECT_EQ(nodes_made_by(result["lalr"]), nodes);
    EXPECT_EQ(nodes_made_by(result["descent"]), nodes);
  };
  expect("a.y", sum_rules, "1 + 2", "NUM/1 e/2 +/1 NUM/1 e/2 e/6 accept");
  expect("a.y", sum_rules, "1 + + 2", "NUM/1 e/2 +/1 error");
  expect("a.y", sum_rules, "1 + ?", "NUM/1 e/2 +/1 ");
  expect("a", R"(s ::= "a" { "," "a" } [ "." ])", "a, a", "a/1 ,/1 a/1 s/4 accept");
}

TEST(PlaygroundAutomaton, IsDrawnAStateAtATimeIfItIsLargeSlow) {
  std::string grammar = "S -> a";
  const auto result = [&] { return ask("automaton", "a", grammar, {{"kind", "lr0"}})["result"]; };
  EXPECT_THAT(result().value("svg", ""), HasSubstr("state 2"));
  for (int i = 0; i < 12; ++i) grammar += " | S op" + std::to_string(i) + " S";
  const Json part = result();
  EXPECT_EQ(part["state"], 0);
  EXPECT_THAT(part.value("svg", ""), ::testing::Not(HasSubstr("state 2")));
}

TEST(PlaygroundRewrites, KeepABisonFileFitForItsScanner) {
  const std::string grammar = "%token NUM \"number\" ADD \"+\"\n%left ADD\n%%\ne: e ADD e | NUM;";
  const Json layered = ask("rewrite", "a.y", grammar, {{"kind", "layer"}})["result"]["text"];
  const Json scanner{{"name", "a.l"}, {"text", "%%\nn return NUM;\np return ADD;\n"}};
  const Json reply = ask("trees", "a.y", layered, {{"scanner", scanner}, {"input", "npnpn"}});
  EXPECT_EQ(reply["result"]["count"], "1");
  EXPECT_THAT(layered.get<std::string>(), ::testing::Not(HasSubstr("%left")));
}

}  // namespace
}  // namespace twinparse::playground
