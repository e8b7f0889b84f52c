// `grammar check`.
#include <gtest/gtest.h>

#include <algorithm>

#include "harness/files.h"
#include "harness/grammars.h"
#include "harness/program.h"
#include "twinparse/workbench/analysis/check.h"
#include "twinparse/workbench/analysis/explanations.h"
#include "twinparse/workbench/model/describe.h"
#include "twinparse/workbench/parsing/recognizer.h"

namespace twinparse::workbench::testing {
namespace {

using twinparse::testing::contains;
using twinparse::testing::lines_of;
using twinparse::testing::Outcome;
using twinparse::testing::repeated;
using twinparse::testing::run_twinparse;

std::string text_of(const LoadedGrammar& loaded, const ReportOptions& options = {}) {
  return printed([&](Output& out) { write_report_text(out, check_grammar(loaded), options); });
}

/// Each failure as `rule: cause: input • token`.
std::string failures_of(std::string_view text) {
  const GrammarReport report = check_grammar(ebnf_grammar(text));
  const Grammar& grammar = report.top_down;
  std::string list;
  for (const DescentFailure& failure : report.failures) {
    list += grammar.name(grammar.visible(failure.nonterminal)) + ": " +
            std::string(name_of(failure.cause)) + ": " +
            join_names(grammar, failure.approach.value().tokens) + " • " +
            grammar.name(failure.tokens.front()) + ";";
  }
  EXPECT_EQ(report.is_ll1, list.empty());
  return list;
}

TEST(Check, NamesEachFailureWithAShortestInput) {
  const std::vector<std::pair<const char*, const char*>> cases{
      {"s ::= '0' | '1' s | '2' s s", ""},
      {"a ::= '0' | a | '2' a a", "a: left recursion:  • 0;"},
      {"b ::= '0' | b '1' | b b '2'", "b: left recursion:  • 0;"},
      {"ty ::= pty | pty '->' ty", "ty: common prefix:  • pty;"},
      {"ty ::= pty ['->' ty]", ""},
      {"sum ::= n {('+' | '-') n} ';'+", ""},
      {"s ::= '(' t\nt ::= u | 'x' 'y'\nu ::= 'x'", "t: FIRST/FIRST: ( • x;"},
      {"s ::= 'x' {',' 'x'} [',']", "s: FIRST/FOLLOW: x • ,;"},
      {"s ::= t ';' | 'a' 'b' t 'x'\nt ::= 'x' | ε", "t: FIRST/FOLLOW: a b • x;"},
      {"s ::= 'k' (t | u)\nt ::= ε\nu ::= ε", "s: several empty alternatives: k • end of input;"},
      {"s ::= 'if' s | 'if' s 'else' s | 'x'", "s: dangling else:  • if;"},
      {"s ::= 'if' s ['else' s] | 'x'", "s: dangling else: if if x • else;"},
      {"s ::= 'if' s ['else' s] 'end' | 'x'", ""},
  };
  for (const auto& [grammar, failures] : cases)
    EXPECT_EQ(failures_of(grammar), failures) << grammar;
}

TEST(Check, ShowsIndirectAndHiddenCycles) {
  const std::string text = text_of(ebnf_grammar("S -> A x | y\nA -> O S z\nO -> k | ε"));
  EXPECT_TRUE(contains(text,
                       "  S → A → S (hidden)\n    S ::= A x\n    A ::= O S z\n"
                       "      where O can be empty\n"))
      << text;
}

TEST(Check, GivesTheSpecifiedJson) {
  const Outcome outcome = run_twinparse({"grammar", "check", "-", "--format", "json"},
                                        "s ::= t '\"' | d\nt ::= ['x']\nd ::= d 'y'\nu ::= 'z'");
  EXPECT_EQ(outcome.status, 0);
  for (const char* part :
       {R"("start":"s")", R"("t":{"nullable":true,"first":["x"],"follow":["\""]})",
        R"("follow":["end of input"])", R"("unreachable":["u"])", R"("unproductive":["d"])",
        R"("left_recursive":["d"])", R"("ll1":false)",
        R"("lalr":{"states":7,"shift_reduce":0,"reduce_reduce":0)"}) {
    EXPECT_TRUE(contains(outcome.out, part)) << part << " in " << outcome.out;
  }
}

TEST(Check, FailsOnlyForWhatIsRequired) {
  const auto status = [](const char* grammar, const char* required) {
    return run_twinparse({"grammar", "check", "-", "--require", required}, grammar).status;
  };
  EXPECT_EQ(status("S -> a S | b", "ll1"), 0);
  EXPECT_EQ(status("S -> S a | b", "ll1"), 1);
  EXPECT_EQ(status("S -> S a | b", "lalr"), 0);
  EXPECT_EQ(status("S -> S S | b", "lalr"), 1);
  EXPECT_EQ(status("S -> a S", "lalr"), 1);
  EXPECT_EQ(status("S -> a S", "ll1"), 1);
  EXPECT_EQ(status("S -> a", "lr0"), 2);
}

TEST(Check, SaysWhatAVerdictCovers) {
  const char* const text = "name ::= 'x' {'x'}\nstmt ::= name '=' name\nunit ::= 'go' stmt";
  const std::string report = text_of(ebnf_grammar(text));
  EXPECT_TRUE(contains(report, "the grammar is LL(1) (covers 1 of 3 rules)\n")) << report;
  EXPECT_TRUE(contains(report, "--start unit reaches 3 of 3 rules\n")) << report;
  EXPECT_FALSE(contains(text_of(ebnf_grammar(text, {.start = "unit"})), "covers"));
  EXPECT_FALSE(contains(text_of(ebnf_grammar(text, {.start = "stmt"})), "--start"));
  EXPECT_TRUE(contains(run_twinparse({"grammar", "check", "-", "--format", "json"}, text).out,
                       R"("rule_count":3,"covered_rules":1,"suggested_start":"unit")"));
  for (const char* command : {"ambiguity", "tables"}) {
    EXPECT_TRUE(contains(run_twinparse({"grammar", command, "-"}, text).err, "--start unit"));
  }
}

TEST(Check, ShowsTheDotOfEveryItem) {
  const std::vector<std::pair<const char*, const char*>> cases{
      {"s ::= 'a' ['x'] 'b' | 'c' ['x'] 'x'",
       "    shift   s ::= \"c\" [ • \"x\" ] \"x\"\n"
       "    reduce  ε as the [ \"x\" ] of s ::= \"c\" • [ \"x\" ] \"x\"\n"},
      {"s ::= {'k' ('a' | 'a' 'k' 'b')}",
       "    shift   s ::= { \"k\" ( \"a\" | \"a\" • \"k\" \"b\" ) }\n"
       "    reduce  s ::= { \"k\" ( \"a\" • | \"a\" \"k\" \"b\" ) }\n"},
      {"s ::= 'k' 'x'+ t\nt ::= ε | 'x' 'y' | u 'x'\nu ::= ε",
       "    shift   s ::= \"k\" ( • \"x\" )+ t\n    shift   t ::= • \"x\" \"y\"\n"
       "    reduce  u ::= •\n"},
      {"%token A B\n%%\ns: { enter(); } '[' A ']' | '[' B ']';",
       "    shift   s ::= • \"[\" B \"]\"\n    reduce  the action inside s ::= • \"[\" A \"]\"\n"},
  };
  for (const auto& [rules, items] : cases) {
    const std::string text =
        text_of(contains(rules, "%%") ? bison_grammar(rules) : ebnf_grammar(rules));
    EXPECT_TRUE(contains(text, items)) << text;
  }
}

TEST(Check, GivesExamplesAndClassesInJson) {
  const Outcome outcome = run_twinparse({"grammar", "check", "-", "--format", "json"},
                                        "S ::= 'i' S | 'i' S 'e' S | 'x'");
  for (const char* part :
       {R"("shifts":["S ::= \"i\" S • \"e\" S"],"reductions":["S ::= \"i\" S"])",
        R"("cause":"ambiguous")", R"("ambiguous_sentence":["i","i","x","e","x"])",
        R"({"action":"shift","before":["i","i","x"],"after":["e","x"],"derivation":[)",
        R"({"rule":"S ::= \"i\" S","depth":0},{"rule":"S ::= \"i\" S • \"e\" S","depth":1},)",
        R"({"action":"reduce","reduction":0,"before":["i","i","x"],"after":["e","x"])",
        R"("classes":{"lr0":false,"slr1":false,"lalr1":false,"lr1":false})"}) {
    EXPECT_TRUE(contains(outcome.out, part)) << part << " in " << outcome.out;
  }
}

TEST(Check, WorksWithStandardStreamsClosed) {
  const twinparse::testing::TemporaryFolder folder;
  const std::string path = folder.write("g.y", "%%\ns: s 'a' | 'b';");
  for (const std::string closed : {" 2>&-", " <&- 2>&-"}) {
    const Outcome checked =
        twinparse::testing::run_shell("twinparse grammar check " + path + closed);
    EXPECT_EQ(checked.status, 0);
    EXPECT_TRUE(contains(checked.out, "5 states, no conflicts")) << checked.out;
    EXPECT_EQ(twinparse::testing::run_shell("twinparse grammar rewrite " + path + closed).status,
              0);
  }
}

TEST(Check, RefusesABisonWhoseReportItWouldMisread) {
  const twinparse::testing::TemporaryFolder folder;
  const auto check_with = [&](const std::string& version) {
    const std::string bison = folder.write(
        "bison", "#!/bin/sh\n[ $1 = --version ] || exec bison \"$@\"\necho 'bison (GNU Bison) " +
                     version + "'");
    return twinparse::testing::run_shell(
        "chmod +x " + bison + " && export BISON=" + bison + " && twinparse grammar check -",
        "S -> a");
  };
  for (const std::string version : {"2.3", "3.6.4"}) {
    const Outcome outcome = check_with(version);
    EXPECT_EQ(outcome.status, 2);
    EXPECT_TRUE(contains(outcome.err, "is Bison " + version + ", but Bison 3.7")) << outcome.err;
  }
  for (const char* version : {"3.7", "3.10.1", "4.0"}) EXPECT_EQ(check_with(version).status, 0);
}

TEST(Check, StaysShortOnALargeGrammarUnlessAsked) {
  std::string text;
  for (int i = 0; i < 100; ++i) {
    const std::string name = "list" + std::to_string(i);
    text +=
        name + " ::= " + name + " 'a' | '(' list" + std::to_string((i + 1) % 100) + " ')' | 'b'\n";
  }
  const LoadedGrammar loaded = ebnf_grammar(text);
  EXPECT_LT(lines_of(text_of(loaded)).size(), 50U);
  EXPECT_TRUE(contains(text_of(loaded, {.full = true}), "list99 → list99"));
  const std::string one = text_of(loaded, {.only = loaded.grammar->find_nonterminal("list70")});
  EXPECT_TRUE(contains(one, "list70 → list70") && !contains(one, "list0 → list0")) << one;
}

TEST(Check, AgreesWithBruteForceOnSlowRandomGrammars) {
  Random random(6);
  for (int round = 0; round < 150 && !HasFailure(); ++round) {
    const LoadedGrammar loaded{std::make_shared<Grammar>(random_grammar(random))};
    const Grammar& grammar = *loaded.grammar;
    SCOPED_TRACE(rules_of(grammar));
    const GrammarReport report = check_grammar(loaded);
    const auto sentences = brute_force_sentences(grammar, 5);
    EXPECT_EQ(report.sets.nullable.contains(grammar.start()), sentences.contains({}));
    for (const auto& [sentence, trees] : sentences) {
      EXPECT_TRUE(trees == 1 || !(report.is_ll1 || report.lalr.is_clean()));
    }
    if (!report.unproductive.empty()) continue;
    const ResolvedGrammar language(loaded);
    for (const DescentFailure& failure : report.failures) {
      const auto expected = Recognizer(language).expected_after(failure.approach.value().tokens);
      EXPECT_EQ(std::ranges::count(expected, failure.tokens.front()), 1);
    }
  }
}

}  // namespace
}  // namespace twinparse::workbench::testing
