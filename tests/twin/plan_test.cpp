#include <gtest/gtest.h>

#include <algorithm>
#include <filesystem>

#include "harness/files.h"
#include "harness/grammars.h"
#include "twin/agreement.h"
#include "twinparse/twin/checking/guard.h"
#include "twinparse/twin/twin.h"
#include "twinparse/twin/writing/descent.h"

namespace twinparse::twin::testing {
namespace {

using twinparse::testing::project_file;
using twinparse::testing::repeated;
using workbench::testing::bison_grammar;
using workbench::testing::ebnf_grammar;
using workbench::testing::sentence_of;

Twin checked_twin(const workbench::LoadedGrammar& loaded) {
  Twin twin = make_twin(loaded, {.random_sentences = 30});
  EXPECT_TRUE(agrees_on_short_inputs(twin.plan, *twin.loaded.automaton, 600));
  return twin;
}

Means last_resort(const Plan& plan) {
  Means means = Means::next_token;
  for (const Function& function : plan.functions) {
    for_each_step(function.body,
                  [&](const Step& step) { means = std::max(means, means_of(step)); });
  }
  return means;
}

struct MeansCase {
  const char* name;
  const char* grammar;
  Means means;
  std::size_t functions;
};

class PlainestMeans : public ::testing::TestWithParam<MeansCase> {};

TEST_P(PlainestMeans, Decides) {
  const Plan plan = checked_twin(bison_grammar(GetParam().grammar)).plan;
  EXPECT_EQ(last_resort(plan), GetParam().means);
  EXPECT_EQ(plan.functions.size(), GetParam().functions);
}

const MeansCase means_cases[] = {
    {"List", "%%\ns: 'a' | s ',' 'a';", Means::next_token, 1},
    {"IndirectRecursion", "%%\ns: t 'x' | 'a'; t: s 'y' | 'b';", Means::next_token, 1},
    {"Operators",
     "%precedence 'i'\n%right '?' ':'\n%nonassoc '<'\n%left '+'\n%precedence N\n%precedence "
     "'!'\n%%\n"
     "e: 'a' | e '<' e | e '+' e | '+' e %prec N | e '!' | e '?' e ':' e | 'l' e 'i' e;",
     Means::precedence, 1},
    {"DanglingElse", "%%\ns: 'a' | 'i' s | 'i' s 'e' s;", Means::shared_prefix, 1},
    {"TrailingComma", "%%\ns: l | l ','; l: 'a' | l ',' 'a';", Means::lookahead, 2},
    {"ThreeTokens", "%%\ns: p | q; p: 'a' 'b' 'c'; q: 'a' 'b' 'd';", Means::lookahead, 3},
    {"Assignment", "%%\na: s | u '=' a; s: u | s '+' u; u: 'a' | '*' u;", Means::phrase_read, 3},
    {"TwoBrackets", "%%\ns: p | q; p: 'a' | '(' p ')'; q: 'b' | '(' q ')';", Means::trial, 3},
    {"ReduceReduce", "%%\ns: p 'x' | q 'x' | q 'y'; p: 'a'; q: 'a';", Means::lookahead, 3},
    {"EndInRules", "%%\ns: l | s l; l: 'a' ';' | 'a' YYEOF;", Means::next_token, 2},
    {"ErrorRules", "%%\ns: 'a' | 'b' 'c' error | error ';';", Means::next_token, 1},
    {"MidRuleActions", "%%\ns: {} 'a' {} 'b' | 'c';", Means::next_token, 1},
};

INSTANTIATE_TEST_SUITE_P(Twin, PlainestMeans, ::testing::ValuesIn(means_cases),
                         [](const auto& each) { return each.param.name; });

TEST(TwinPlan, TakesATokenThatOnlyARuleWithErrorCanUse) {
  for (const std::string rules :
       {"s: 'p' | 'q' error | s s 'q';", "s: 'p' | s d | 'r' error; b: 'r'; d: s b;",
        "s: d 'w'; b: d s error; d: b d s | 'p';",
        "s: a d; a: c; b: a d; c: s | %empty; d: 'u' | 'q' b 't' | 't' error;"}) {
    EXPECT_NO_THROW(checked_twin(bison_grammar("%%\n" + rules))) << rules;
  }
}

TEST(TwinPlan, SlowlyCoversEveryBuiltInGrammarWithoutATrial) {
  for (const std::string name : {"ab", "ab-left", "arith", "calc", "d", "f", "lua", "pascal",
                                 "plus", "seq", "ty", "ty-left", "ty-prefix"}) {
    const Twin twin =
        checked_twin(workbench::load_grammar_file(project_file("grammar/" + name + ".y")));
    EXPECT_TRUE(twin.plan.trials.empty()) << name;
    EXPECT_TRUE(twin.warnings.empty()) << name;
  }
}

TEST(TwinPlan, SlowlyCoversBisonsOwnExamples) {
  const std::filesystem::path examples = "/usr/share/doc/bison/examples";
  if (!std::filesystem::exists(examples / "c/calc/calc.y")) GTEST_SKIP() << "no examples";
  for (const char* file : {"c/calc/calc.y", "c/mfcalc/mfcalc.y", "c/rpcalc/rpcalc.y",
                           "c/bistromathic/parse.y", "c/reccalc/parse.y", "c++/calc++/parser.yy"}) {
    SCOPED_TRACE(file);
    checked_twin(workbench::load_grammar_file(examples / file));
  }
  EXPECT_THROW(make_twin(workbench::load_grammar_file(examples / "c/glr/c++-types.y")), NoTwin);
}

TEST(TwinPlan, WritesCalcInAtMostTwiceTheLinesOfItsReferenceParser) {
  const Twin twin = make_twin(workbench::load_grammar_file(project_file("grammar/calc.y")), {0});
  const DescentText descent = write_descent(twin.plan, "calc");
  const auto lines = twinparse::testing::lines_of(descent.text);
  const std::string by_hand =
      twinparse::testing::read_file(project_file("src/twinparse/engines/reference/calc.cpp"));
  EXPECT_LE(lines.size(), 2 * twinparse::testing::lines_of(by_hand).size());
  EXPECT_EQ(descent.function_names, (std::vector<std::string>{"exp", "arguments", "identifier"}));
  EXPECT_EQ(lines.at(descent.function_lines[1] - 2), R"(// arguments ::= exp | arguments "," exp)");
  EXPECT_EQ(lines.at(descent.function_lines[1] - 1), "void Descent::arguments() {");
}

TEST(TwinPlan, MakesNoTrialThatItsGuardRulesOut) {
  const Twin twin = checked_twin(
      bison_grammar("%%\ne: v | 'i' '(' ')' | 'i' '[' e ']' 'o'; v: 'i' | 'i' '[' e ']' | v '.';"));
  ASSERT_EQ(twin.plan.trials.size(), 1);
  EXPECT_EQ(twin.plan.grammar->rule(twin.plan.trials[0].rule).rhs.size(), 5);
}

TEST(TwinPlan, DoesNotTestWhatAnEarlierBranchHasSettled) {
  const Twin twin = checked_twin(
      bison_grammar("%%\ne: u | '(' e ')' | n; u: '(' ')'; n: 'a' | 'b' | 'c' | 'd';"));
  const std::string text = write_descent(twin.plan, "g").text;
  EXPECT_EQ(text.find("!ahead"), std::string::npos) << text;
}

TEST(TwinPlan, PutsTheBracketsOfEbnfIntoTheirRule) {
  const Twin twin = checked_twin(ebnf_grammar(R"(s ::= "a" { ("+" | "-") "a" } [ ";" ])"));
  EXPECT_EQ(twin.plan.functions.size(), 1);
  EXPECT_TRUE(twin.warnings.empty());
}

TEST(TwinPlan, ReadsLongListsWithoutNesting) {
  for (const char* text :
       {"%%\ns: 'a' | s 'a';", "%%\ns: 'a' | 'a' s;", "%%\ns: %empty | 'a' s;"}) {
    const Twin twin = checked_twin(bison_grammar(text));
    const Sentence input =
        sentence_of(*twin.plan.grammar, repeated("a ", 2 * max_interpreted_depth));
    EXPECT_EQ(interpret(twin.plan, input).nodes,
              run_automaton(*twin.plan.grammar, *twin.loaded.automaton, input).nodes)
        << text;
  }
}

TEST(TwinPlan, StopsAtTheLimitOfNesting) {
  const Twin twin = checked_twin(bison_grammar("%%\ns: 'a' | '(' s ')';"));
  const Sentence input = sentence_of(*twin.plan.grammar, repeated("( ", max_interpreted_depth));
  EXPECT_EQ(interpret(twin.plan, input).outcome, twin::Run::Outcome::too_deep);
}

TEST(TwinPlan, RefusesAParserThatCanReduceForEver) {
  const auto loaded = bison_grammar("%left 'b'\n%%\ns: t 'b'; t: 'a' | t %prec 'b';");
  try {
    make_twin(loaded);
    ADD_FAILURE() << "it got a twin";
  } catch (const NoTwin& refusal) {
    EXPECT_TRUE(std::string_view(refusal.what()).ends_with("for ever by t ::= t"))
        << refusal.what();
  }
}

TEST(TwinGuard, NamesTheRuleOfAWrongPlan) {
  const Twin twin = checked_twin(bison_grammar("%left '-'\n%%\ns: e; e: 'a' | e '-' e;"));
  const Sentence input = sentence_of(*twin.plan.grammar, "a - a - a");
  Plan leaning = twin.plan;
  for_each_term(leaning.functions[1].body, [](Term& term) { term.must_bind = false; });
  EXPECT_EQ(find_difference(leaning, *twin.loaded.automaton, input),
            "in the rules of e: on the input 'a - a - a', the descent builds another tree than "
            "Bison's parser");
  Plan cut = twin.plan;
  cut.functions[1].body.back() = {.kind = Step::Kind::fail};
  EXPECT_EQ(
      find_difference(cut, *twin.loaded.automaton, input),
      "in the rules of e: on the input 'a - a - a', Bison's parser accepts it and the descent "
      "stops at token 2");
}

class Diary : public Observer {
 public:
  void enter(FunctionId /*function*/, std::size_t /*position*/) override { text += "( "; }
  void leave(FunctionId /*function*/, std::size_t /*position*/) override { text += ") "; }
  void take(SymbolId /*token*/, std::size_t /*position*/) override { text += "take "; }
  void make_node(Node node, std::size_t /*position*/) override {
    text += "node" + std::to_string(node.size) + ' ';
  }
  void choose(const Reason& reason, std::size_t /*position*/) override {
    reasons.push_back(reason.text);
  }

  std::string text;
  std::vector<std::string> reasons;
};

TEST(TwinInterpreter, TellsItsObserverEachMoveAndItsReason) {
  const Twin twin = checked_twin(bison_grammar("%left '-'\n%%\ne: 'a' | e '-' e;"));
  Diary diary;
  interpret(twin.plan, sentence_of(*twin.plan.grammar, "a - a - a"), &diary);
  EXPECT_EQ(diary.text, "( take node2 take ( take node2 ) node6 take ( take node2 ) node10 ) ");
  ASSERT_EQ(diary.reasons.size(), 5);
  EXPECT_EQ(diary.reasons[0], R"(the next token is "-", and it binds tightly enough)");
  EXPECT_EQ(diary.reasons[1], R"(the next token is "-", and it binds too loosely)");
  EXPECT_EQ(diary.reasons[4], "the next token is the end of input, and the loop ends");
}

}  // namespace
}  // namespace twinparse::twin::testing
