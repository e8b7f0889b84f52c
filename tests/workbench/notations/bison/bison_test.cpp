// Reading Bison files through Bison's report.
#include <gtest/gtest.h>

#include "harness/files.h"
#include "harness/grammars.h"
#include "harness/program.h"
#include "twinparse/workbench/model/spelling.h"
#include "twinparse/workbench/parsing/recognizer.h"

namespace twinparse::workbench::testing {
namespace {

using namespace twinparse::testing;

bool accepts(const LoadedGrammar& loaded, const std::string& words) {
  const ResolvedGrammar language(loaded);
  return Recognizer(language).accepts(sentence_of(*loaded.grammar, words));
}

TEST(BisonFile, NamesTerminalsByTheirTextAndHidesActions) {
  const LoadedGrammar loaded = bison_grammar(R"y(%{ /* %% */ %}
%token NUM "number" ODD "<&\"\303\251>" PLAIN END 0 "the end"
%%
s: NUM { c('}'); } '\n'[line] { /* } */ }
 | ODD PLAIN
 | error ';'
%%
epilogue: not a rule)y");
  const Grammar& grammar = *loaded.grammar;
  EXPECT_EQ(rules_of(grammar),
            "s ::= \"number\" \"\\n\"\ns ::= '<&\"é>' PLAIN\ns ::= error \";\"\n");
  EXPECT_EQ(grammar.find_terminal("NUM"), grammar.find_terminal("number"));
  EXPECT_EQ(grammar.name(end_of_input), "end of input");
  EXPECT_EQ(grammar.rules().back().line, 6U);
  EXPECT_TRUE(accepts(loaded, "NUM \\n"));
  EXPECT_FALSE(accepts(loaded, ";"));
}

TEST(BisonFile, CountsStatesAndConflictsAsBisonDoes) {
  // The wrong %expect makes Bison fail, and its report is complete all the same.
  const LoadedGrammar loaded =
      bison_grammar("%expect 0\n%%\ne: e '+' e | e '*' e | a | b; a: 'x'; b: 'x';");
  EXPECT_EQ(loaded.automaton->state_count(), 10U);
  EXPECT_EQ(loaded.automaton->conflict_counts().shift_reduce, 4U);
  EXPECT_EQ(loaded.automaton->conflict_counts().reduce_reduce, 3U);
}

TEST(BisonFile, TheLanguageIsWhatTheParserAccepts) {
  const std::string needs_two_tokens = "%%\ns: a 'x' 'y' | b 'x' 'z'; a: 'w'; b: 'w';";
  EXPECT_FALSE(accepts(bison_grammar(needs_two_tokens), "w x z"));
  EXPECT_TRUE(accepts(bison_grammar("%glr-parser\n" + needs_two_tokens), "w x z"));
  const std::string chain = "%nonassoc '<'\n%%\ne: e '<' e | '1';";
  for (const std::string& text : {chain, "%glr-parser\n" + chain}) {
    EXPECT_TRUE(accepts(bison_grammar(text), "1 < 1"));
    EXPECT_FALSE(accepts(bison_grammar(text), "1 < 1 < 1"));
  }
  const LoadedGrammar with_end = bison_grammar("%%\ns: line | s line; line: 'a' ';' | 'a' YYEOF;");
  EXPECT_TRUE(accepts(with_end, "a ; a"));
  EXPECT_FALSE(accepts(with_end, "a a"));
}

TEST(BisonFile, StartsWhereItIsAskedTo) {
  const std::string rules = "%nonassoc '<'\n%%\ns: e ';'; e: e '<' e | '1'; unused: 'u';";
  EXPECT_TRUE(accepts(bison_grammar(rules, {"e"}), "1 < 1"));
  EXPECT_FALSE(accepts(bison_grammar(rules, {"e"}), "1 < 1 < 1"));
  EXPECT_TRUE(accepts(bison_grammar(rules, {"unused"}), "u"));
  const LoadedGrammar two_starts = bison_grammar("%start s e\n" + rules);
  EXPECT_TRUE(accepts(two_starts, "1 ;"));
  EXPECT_FALSE(accepts(two_starts, "1"));
  EXPECT_EQ(two_starts.grammar->terminals().size(), 4U);
}

TEST(BisonFile, GuessesSpellingsThatAreNoOtherTerminal) {
  const LoadedGrammar loaded = bison_grammar(
      "%token ID NUM \"number\" T_PLUS KW_WHILE ADD_P IF \"'if'\" EOL\n%%\ns: 'x' ID NUM T_PLUS "
      "KW_WHILE ADD_P IF EOL;");
  EXPECT_EQ(spell(default_spellings(*loaded.grammar), loaded.grammar->rule(0).rhs),
            "x y 1 + while add if \n");
}

TEST(BisonFile, PassesBisonsMessageOnWithTheFilesName) {
  EXPECT_TRUE(
      load_error([] { bison_grammar("%%\ns: missing;"); }).starts_with("g.y:2.4-10: error:"));
  EXPECT_TRUE(load_error([] { bison_grammar(""); }).starts_with("g.y:1.1: error:"));
  EXPECT_TRUE(
      contains(load_error([] { bison_grammar("%%\ns: s 'a';"); }), "does not derive any sentence"));
}

TEST(BisonFile, WritesNothingAndRunsNoSkeleton) {
  const TemporaryFolder folder;
  const std::string kept = folder.write("kept", "as it was");
  folder.write("skeleton.m4", "m4_syscmd([touch " + folder.path() + "/ran])");
  for (const std::string& declarations : std::vector<std::string>{
           "%output \"" + kept + "\"", "%header \"" + kept + "\"",
           "%output \"new.c\" %header %verbose", "%file-prefix \"new\" %verbose",
           "%output \"" + kept + "\" %expect 1",
           "%language \"c++\" %locations %header %define api.location.file \"" + kept + "\"",
           "%skeleton \"" + folder.path() + "/skeleton.m4\""}) {
    folder.write("g.y", declarations + "\n%%\ns: 'a';");
    const Outcome outcome = run_shell("cd " + shell_quoted(folder.path()) +
                                      " && TMPDIR=. twinparse grammar sentences g.y && ls -A");
    EXPECT_EQ(outcome.out, "a\ng.y\nkept\nskeleton.m4\n") << declarations << outcome.err;
    EXPECT_EQ(read_file(kept), "as it was") << declarations;
  }
}

TEST(BisonFile, AMissingBisonIsNamedAndEbnfDoesWithout) {
  const auto without_bison = [](const std::string& command, const std::string& example) {
    return run_shell("export BISON=/no/such/bison; twinparse grammar " + command + " " +
                     shell_quoted(project_file("docs/examples/" + example)));
  };
  const Outcome outcome = without_bison("sentences", "comparison.y");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_TRUE(contains(outcome.err, "Install Bison")) << outcome.err;
  EXPECT_EQ(without_bison("ambiguity", "ambiguous.ebnf").status, 1);
  EXPECT_EQ(without_bison("ambiguity --max-length 7", "list.ebnf").out,
            "sentences with two trees: none up to 7 tokens\n");
}

}  // namespace
}  // namespace twinparse::workbench::testing
