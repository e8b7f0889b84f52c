#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "harness/files.h"
#include "harness/grammars.h"
#include "harness/program.h"
#include "twinparse/workbench/analysis/check.h"
#include "twinparse/workbench/analysis/helper_rules.h"
#include "twinparse/workbench/model/describe.h"
#include "twinparse/workbench/notations/bison/writer.h"
#include "twinparse/workbench/parsing/recognizer.h"
#include "twinparse/workbench/rewriting/layering.h"
#include "twinparse/workbench/rewriting/recursion_removal.h"
#include "twinparse/workbench/rewriting/rewrite.h"
#include "twinparse/workbench/sentences/generator.h"

namespace twinparse::workbench::testing {
namespace {

using twinparse::testing::contains;
using twinparse::testing::Outcome;
using twinparse::testing::project_file;
using twinparse::testing::repeated;
using twinparse::testing::run_twinparse;
using twinparse::testing::TemporaryFolder;

/// These tests judge the result themselves, so the rewrite's own check is cut down to nothing.
Rewritten unchecked_rewrite(const LoadedGrammar& loaded, RewriteOptions options) {
  options.check.max_length = 0;
  return rewrite_grammar(loaded, options);
}

/// Sentences as text, and their numbers of trees.
std::map<std::string, std::size_t> trees_of(const Grammar& grammar, std::size_t longest) {
  std::map<std::string, std::size_t> trees;
  for (const auto& [sentence, count] : brute_force_sentences(grammar, longest)) {
    trees[join_names(grammar, sentence)] = count;
  }
  return trees;
}

std::set<std::string> sentences_of(const Grammar& grammar) {
  std::set<std::string> sentences;
  for (const auto& [sentence, count] : trees_of(grammar, 5)) sentences.insert(sentence);
  return sentences;
}

/// A random grammar with some of its symbols put into brackets.
Grammar with_random_brackets(const Grammar& plain, Random& random) {
  using Kind = Expression::Kind;
  Grammar grammar = plain.without_rules();
  for (const Rule& rule : plain.rules()) {
    Expression alternative = rule.written;
    for (Expression& item : alternative.items) {
      if (pick(random, 6) == 0) item = Expression::choice({item, plain.rule(0).written});
      if (pick(random, 5) != 0) continue;
      const std::array kinds{Kind::optional, Kind::repetition, Kind::one_or_more};
      item = Expression::wrap(kinds.at(pick(random, kinds.size())), item);
    }
    grammar.add_rule(rule.lhs, alternative);
  }
  return grammar;
}

LoadedGrammar either_grammar(std::string_view text) {
  return contains(text, "%%") ? bison_grammar(text) : ebnf_grammar(text);
}

void expect_rewrite_works(const Grammar& grammar, const RewriteOptions& options) {
  const std::string text = unchecked_rewrite({std::make_shared<Grammar>(grammar)}, options).text;
  SCOPED_TRACE(rules_of(grammar) + "became\n" + text);
  const Grammar result = *either_grammar(text).grammar;
  EXPECT_EQ(sentences_of(result), sentences_of(grammar));
  const Grammar top_down = top_down_form(result);
  if (options.remove_left_recursion || options.loops) {
    EXPECT_TRUE(LeftRecursion(top_down, nullable_symbols(top_down)).cycles().empty());
  }
  for (const SymbolId symbol : result.nonterminals()) {
    std::set<SymbolId> fronts;
    for (const RuleId id : result.rules_of(symbol)) {
      const std::vector<SymbolId>& rhs = result.rule(id).rhs;
      const bool is_new = rhs.empty() || result.is_helper(rhs[0]) || fronts.insert(rhs[0]).second;
      EXPECT_TRUE(is_new || !options.left_factor);
    }
  }
}

TEST(RandomRewrites, SlowKeepTheSentences) {
  Random random(2);
  for (int round = 0; round < 200 && !HasFailure(); ++round) {
    Grammar grammar = random_grammar(random);
    if (round % 3 == 0) grammar = with_random_brackets(grammar, random);
    expect_rewrite_works(grammar, {.remove_left_recursion = true, .left_factor = round % 2 == 0});
    expect_rewrite_works(grammar, {.left_factor = true});
  }
}

TEST(RandomRewrites, KeepTheSentencesWithLoopsAndEachMethodSlow) {
  Random random(7);
  for (int round = 0; round < 150 && !HasFailure(); ++round) {
    Grammar grammar = random_grammar(random);
    if (round % 3 == 0) grammar = with_random_brackets(grammar, random);
    expect_rewrite_works(grammar, {.left_factor = round % 2 == 0, .loops = true});
    for (const CycleMethod method : {CycleMethod::entries_last, CycleMethod::left_corner}) {
      const Grammar result = remove_left_recursion(grammar, {round % 2 == 0, method});
      EXPECT_EQ(sentences_of(result), sentences_of(grammar)) << rules_of(grammar);
    }
  }
}

TEST(RandomRewrites, SlowLeaveNoLeftRecursionInBisonsLists) {
  Random random(6);
  for (int round = 0; round < 30 && !HasFailure(); ++round) {
    expect_rewrite_works(with_random_brackets(random_grammar(random), random),
                         {.remove_left_recursion = true, .to_bison = true});
  }
}

TEST(RandomRewrites, LayersHaveOneTreeForEachSentenceOfAnyAutomaton) {
  Random random(3);
  for (int round = 0; round < 150 && !HasFailure(); ++round) {
    const LoadedGrammar loaded = random_bison_grammar(random);
    SCOPED_TRACE(write_bison(*loaded.grammar).text);
    const ResolvedGrammar language(loaded);
    Recognizer recognizer(language);
    std::map<std::string, std::size_t> expected;
    for (const Sentence& sentence : all_strings(*loaded.grammar, 5)) {
      if (recognizer.accepts(sentence)) expected[join_names(*loaded.grammar, sentence)] = 1;
    }
    const std::optional<Grammar> layered = layer(*loaded.grammar, *loaded.automaton, false);
    EXPECT_EQ(layered ? trees_of(*layered, 5) : decltype(expected){}, expected);
  }
}

/// Operators of every shape, with a random precedence for each token and for some rules.
std::string random_operator_grammar(Random& random) {
  const std::array shapes{"e '@' e",     "e '@' e",     "e '@' e",        "'@' e",
                          "'@' e",       "e '@'",       "e '@'",          "e '@' e ']' e",
                          "'@' e ']' e", "e '@' e ']'", "e '@' e | '@' e"};
  const std::array directives{"%left", "%left", "%right", "%nonassoc"};
  std::array<std::string, 4> levels{" L0", " L1", " L2", " L3"};
  levels.at(pick(random, levels.size())) += " ']'";
  std::string rules = "e: 'x' | '(' e ')'";
  for (const char token : std::string("abcde").substr(pick(random, 3))) {
    levels.at(pick(random, levels.size())) += std::string(" '") + token + "'";
    rules += std::string(" | ") + shapes.at(pick(random, shapes.size()));
    std::ranges::replace(rules, '@', token);
    if (pick(random, 3) == 0) rules += " %prec L" + std::to_string(pick(random, levels.size()));
  }
  std::string text;
  for (const std::string& level : levels) {
    text += directives.at(pick(random, directives.size())) + level + '\n';
  }
  return text + "%%\n" + rules + ";\n";
}

/// The ranges of tokens that the tree holds together.
std::set<std::pair<std::size_t, std::size_t>> groups_of(const Derivation& tree) {
  std::set<std::pair<std::size_t, std::size_t>> groups;
  for (const DerivationNode& node : tree.nodes()) {
    if (node.end_token > node.first_token) groups.emplace(node.first_token, node.end_token);
  }
  return groups;
}

/// Long random sentences of the first are sentences of the second, and are grouped alike.
void expect_same_grouping(const LoadedGrammar& first, const LoadedGrammar& second) {
  const ResolvedGrammar own(first);
  const ResolvedGrammar other(second);
  Generator generator(own);
  Recognizer recognizer(other);
  Random random(4);
  for (int round = 0; round < 40; ++round) {
    const Derivation tree = generator.random(random, 20).value();
    Sentence sentence;
    for (const SymbolId terminal : tree.sentence()) {
      sentence.push_back(second.grammar->find_terminal(first.grammar->name(terminal)).value());
    }
    SCOPED_TRACE(join_names(*second.grammar, sentence));
    Derivation twin;
    ASSERT_TRUE(recognizer.parse(sentence, twin).accepted);
    ASSERT_EQ(groups_of(twin), groups_of(tree));
  }
}

void expect_faithful_layers(const LoadedGrammar& flat) {
  const std::string text = unchecked_rewrite(flat, {.layer = true, .to_bison = true}).text;
  SCOPED_TRACE(text);
  const LoadedGrammar layered = bison_grammar(text);
  const LalrReport report = check_grammar(layered).lalr;
  EXPECT_TRUE(report.is_clean());
  EXPECT_EQ(report.settled, 0U);
  expect_same_grouping(flat, layered);
  expect_same_grouping(layered, flat);
}

TEST(RandomRewrites, LayersGroupAsPrecedenceDoes) {
  Random random(5);
  for (int round = 0; round < 60 && !HasFailure(); ++round) {
    const std::string text = random_operator_grammar(random);
    SCOPED_TRACE(text);
    expect_faithful_layers(bison_grammar(text));
  }
}

TEST(Layering, WorksOnTheProjectsOwnGrammars) {
  for (const std::string name : {"calc", "d", "f", "pascal", "ty", "ab", "plus", "arith"}) {
    SCOPED_TRACE(name);
    expect_faithful_layers(load_grammar_file(project_file("grammar/" + name + ".y")));
  }
}

TEST(Layering, SpellsOutOptionalPartsThatWouldConflict) {
  const LoadedGrammar flat = bison_grammar(
      "%right 'x' 't'\n%%\ns: q | q 't' 'z'; q: e o p; e: 'x' | 'x' 't';"
      "o: %empty | 'o'; p: %empty | 'p';");
  const Grammar plain_layers = layer(*flat.grammar, *flat.automaton, false).value();
  EXPECT_GT(build_automaton(plain_layers)->conflict_counts().shift_reduce, 0U);
  const LoadedGrammar layered = ebnf_grammar(rewrite_grammar(flat, {.layer = true}).text);
  EXPECT_TRUE(check_grammar(layered).lalr.is_clean());
}

TEST(Layering, SettlesADanglingElifToo) {
  for (const char* text :
       {"s ::= 'if' s {'elif' s} ['else' s] | 'x'", "s ::= 'if' s {'elif' s} | 'x'"}) {
    const LoadedGrammar layered =
        ebnf_grammar(rewrite_grammar(ebnf_grammar(text), {.layer = true}).text);
    EXPECT_TRUE(check_grammar(layered).lalr.is_clean()) << rules_of(*layered.grammar);
  }
}

struct Example {
  const char* grammar;
  RewriteOptions options;
  const char* result;
};

constexpr const char* sums = "%token id\n%left '+'\n%left '*'\n%%\nE: E '+' E | E '*' E | id;";

constexpr const char* postfixes = "p ::= v | c | '(' p ')'\nv ::= id | p '.' id\nc ::= p '(' ')'";

const std::vector<Example> examples{
    {"m ::= m '*' c | m '/' c | c", {.loops = true}, "m ::= c {(\"*\" | \"/\") c}\n"},
    {sums, {.loops = true}, "E ::= E1 {\"+\" E1}\nE1 ::= E2 {\"*\" E2}\nE2 ::= id\n"},
    {"L -> L a | ε", {.loops = true}, "L ::= {\"a\"}\n"},
    {"S -> A a | b\nA -> S c | d", {.loops = true}, "S ::= (\"d\" \"a\" | \"b\") {\"c\" \"a\"}\n"},
    {"s ::= v '=' p | c\np ::= v | c\nv ::= id | p '.' id\nc ::= p '!'",
     {.loops = true},
     "s ::= v \"=\" p | c\np ::= id {\".\" id | \"!\"}\nv ::= p \".\" id | id\nc ::= p \"!\"\n"},
    {postfixes, {.loops = true}, "p ::= (id | \"(\" p \")\") {\".\" id | \"(\" \")\"}\n"},
    {sums, {.layer = true}, "E ::= E \"+\" E1 | E1\nE1 ::= E1 \"*\" E2 | E2\nE2 ::= id\n"},
    {sums, {}, "E ::= E \"+\" E1 | E1\nE1 ::= E1 \"*\" E2 | E2\nE2 ::= id\n"},
    {sums, {.ignore_precedence = true}, "E ::= E \"+\" E | E \"*\" E | id\n"},
    {"%nonassoc '<'\n%%\ne: e '<' e | 'x';",
     {.layer = true},
     "e ::= e1 \"<\" e1 | e1\ne1 ::= \"x\"\n"},
    {"%%\ne: e '+' e | 'x';", {.settle_conflicts = true}, "e ::= e1 \"+\" e | e1\ne1 ::= \"x\"\n"},
    {"s ::= 'if' s ['else' s] | 'x'",
     {.layer = true},
     "s ::= \"if\" s | \"if\" s_closed \"else\" s | \"x\"\n"
     "s_closed ::= \"if\" s_closed \"else\" s_closed | \"x\"\n"},
    {"E -> E + T | T\nT -> id",
     {.remove_left_recursion = true},
     "E ::= T E'\nE' ::= [\"+\" T E']\nT ::= id\n"},
    {"E -> E + E′ | E′\nE′ -> id",
     {.remove_left_recursion = true},
     "E ::= E′ E''\nE'' ::= [\"+\" E′ E'']\nE′ ::= id\n"},
    {"L -> L a | ε", {.remove_left_recursion = true}, "L ::= [\"a\" L]\n"},
    {"S -> A a | b\nA -> S c | d",
     {.remove_left_recursion = true},
     "S ::= A \"a\" | \"b\"\nA ::= \"b\" \"c\" A' | \"d\" A'\nA' ::= [\"a\" \"c\" A']\n"},
    {"s ::= ['k'] s 'x' | 'y'",
     {.remove_left_recursion = true},
     "s ::= \"k\" s \"x\" s' | \"y\" s'\ns' ::= [\"x\" s']\n"},
    {"s ::= u s | u\nu ::= ['a']", {.left_factor = true}, "s ::= u [s]\nu ::= [\"a\"]\n"},
    {"s ::= 'a' | 'a' ['b']", {.left_factor = true}, "s ::= \"a\" [\"b\"]\n"},
    {"ty ::= pty | pty '->' ty", {.left_factor = true}, "ty ::= pty [\"->\" ty]\n"},
    {"s ::= set | call\nset ::= id '=' id\ncall ::= id '(' ')'",
     {.left_factor = true},
     "s ::= id (\"=\" id | \"(\" \")\")\n"},
    {"S -> A | B\nA -> x A | a\nB -> x B | b",
     {.left_factor = true},
     "S ::= A | B\nA ::= \"x\" A | \"a\"\nB ::= \"x\" B | \"b\"\n"},
    {"%token END 0\n%%\nall: list.opt END; list.opt: %empty | '\\n' { } '\"' '\\\\' | error;",
     {},
     "all ::= list_opt\nlist_opt ::= ε | \"\\n\" '\"' \"\\\\\"\n"},
    {"%token NUM PLUS\n%%\ne: e PLUS NUM | NUM;",
     {.remove_left_recursion = true},
     "e ::= NUM e'\ne' ::= [PLUS NUM e'] \"\"  # \"\" is empty, and marks the quoted style\n"},
    {"E -> E PLUS id | E or id | id", {}, "E ::= E PLUS id | E \"or\" id | id\n"},
    {"%token A\n%%\ns: s A | A;",
     {.remove_left_recursion = true},
     "s ::= \"A\" s'\ns' ::= [\"A\" s']\n"},
};

TEST(Rewrite, GivesTheTextbookResults) {
  for (const Example& example : examples) {
    EXPECT_EQ(rewrite_grammar(either_grammar(example.grammar), example.options).text,
              example.result);
  }
}

const std::vector<Example> refusals{
    {"%left '+'\n%%\ne: e '+' e | e '*' e | 'x';",
     {.layer = true},
     "on \"*\" after e ::= e \"+\" e"},
    {"E -> E + E | id", {.layer = true}, "after E ::= E \"+\" E (line 1)"},
    {"S -> S a", {.remove_left_recursion = true}, "S: it derives no sentence"},
    {"%%\ns: a 'x' 'y' | b 'x' 'z'; a: 'k'; b: 'k';", {}, "would gain the sentence 'k x z'"},
    {"%%\ns: a 'x' | b 'x' 'z'; a: 'k'; b: 'k';", {}, "--settle-conflicts"},
    {"%%\ns: t 'x' | 'y'; t: 'k' YYEOF | 'j';", {}, "cannot write t ::= \"k\" end of input"},
};

TEST(Rewrite, RefusesToChangeTheMeaning) {
  const TemporaryFolder folder;
  for (const Example& example : refusals) {
    const char* name = contains(example.grammar, "%%") ? "g.y" : "g.ebnf";
    std::vector<std::string> words{"grammar", "rewrite", folder.write(name, example.grammar)};
    if (example.options.layer) words.emplace_back("--layer");
    if (example.options.remove_left_recursion) words.emplace_back("--remove-left-recursion");
    const Outcome outcome = run_twinparse(words);
    EXPECT_EQ(outcome.status, 1) << example.grammar;
    EXPECT_EQ(outcome.out, "");
    EXPECT_TRUE(contains(outcome.err, example.result)) << outcome.err;
  }
}

TEST(Rewrite, SaysWhetherTheResultIsFitForDescent) {
  const auto is_fit = [](std::string_view text, bool to_bison) {
    const Rewritten result =
        rewrite_grammar(either_grammar(text),
                        {.remove_left_recursion = true, .left_factor = true, .to_bison = to_bison});
    const bool is_ll1 = check_grammar(either_grammar(result.text)).is_ll1;
    const auto says_unfit = [](const std::string& note) { return contains(note, "not LL(1)"); };
    EXPECT_NE(std::ranges::any_of(result.notes, says_unfit), is_ll1) << text;
    return is_ll1;
  };
  for (const bool to_bison : {false, true}) {
    EXPECT_TRUE(is_fit(sums, to_bison));
    EXPECT_TRUE(is_fit("e ::= e '+' t | t\nt ::= digit+ {'!'} | '(' {e ','} ')'", to_bison));
    EXPECT_TRUE(is_fit(postfixes, to_bison));
    EXPECT_TRUE(is_fit(std::string("s ::= v '=' p\n") + postfixes, to_bison));
    EXPECT_TRUE(is_fit("S -> A a | b\nA -> S c | d", to_bison));
    EXPECT_FALSE(is_fit("s ::= 'if' s | 'if' s 'else' s | 'x'", to_bison));
  }
}

TEST(Rewrite, AsksForGlrOnlyWhereConflictsCouldLoseSentences) {
  const auto asks = [](std::string_view text) {
    return contains(rewrite_grammar(ebnf_grammar(text), {.to_bison = true}).text, "%glr-parser");
  };
  EXPECT_TRUE(asks("S -> a S a | b S b | ε"));
  EXPECT_FALSE(asks("S -> i S | i S e S | x"));
  EXPECT_FALSE(asks("S -> a S b | ε"));
}

TEST(Rewrite, KeepsALargeCycleSmall) {
  constexpr int members = 24;
  std::string text = "n0 ::= 'x'\n";
  for (int i = 0; i < members; ++i) {
    const std::string before = "n" + std::to_string(i);
    text +=
        "n" + std::to_string((i + 1) % members) + " ::= " + before + " 'a' | " + before + " 'b'\n";
  }
  const Rewritten result = rewrite_grammar(ebnf_grammar(text), {.remove_left_recursion = true});
  EXPECT_LT(result.text.size(), 10 * text.size());
  EXPECT_TRUE(check_grammar(ebnf_grammar(result.text)).left_recursive.empty());
}

TEST(Rewrite, KeepsTheLoopsOfADenseCycleSmall) {
  constexpr int members = 8;
  std::string text = "n0 ::= 'x'\n";
  for (int i = 0; i < members * members * 4; ++i) {
    text += "n" + std::to_string(i % members) + " ::= n" + std::to_string(i / members % members) +
            " t" + std::to_string(i) + '\n';
  }
  const Rewritten result = unchecked_rewrite(ebnf_grammar(text), {.loops = true});
  EXPECT_LT(result.text.size(), 50 * text.size());
}

TEST(Rewrite, StopsAtTheLimitOfNesting) {
  std::string text = "s ::= 'a'";
  for (std::size_t length = 2; length < 210; ++length) text += " |" + repeated(" 'a'", length);
  const Outcome outcome = run_twinparse({"grammar", "rewrite", "-", "--left-factor"}, text);
  EXPECT_EQ(outcome.status, 3);
  EXPECT_TRUE(contains(outcome.err, "limit of 200 levels")) << outcome.err;
}

}  // namespace
}  // namespace twinparse::workbench::testing
