// grammar parse, ambiguity, equivalent and sentences, as users run them.
#include <gtest/gtest.h>

#include <set>

#include "harness/files.h"
#include "harness/program.h"

namespace twinparse::testing {
namespace {

const std::string sums = "E -> E + E | E * E | id | (E)";
const std::string layers = "E -> E + T | T\nT -> T * F | F\nF -> id | (E)";
const std::string cycle = "S -> S S | a | ε";
const std::string lists = "l ::= '[' [ i { ',' i } ] ']'\ni ::= num | string | l";
const std::string operators =
    "%token NUM\n%nonassoc '<'\n%left '-'\n%%\ne: NUM | e '<' e | e '-' e;";
const std::string lines = "%token NUM EOL\n%%\ns: %empty | s NUM EOL | s error EOL;";
const std::string described = "%token ID \"name\" INT \"integer\"\n%%\ns: ID ':' ID | INT;";
const std::string dangling = "%%\ns: 'i' s | 'i' s 'e' s | 'x';";

struct Case {
  std::string grammar;  ///< A Bison file if it has `%%`.
  std::vector<std::string> arguments;
  std::string out;
  int status = 0;
  std::string part_of_err;
};

Outcome run(const std::string& command, const std::string& grammar,
            std::vector<std::string> arguments, std::string_view input = {}) {
  const TemporaryFolder folder;
  arguments.insert(
      arguments.begin(),
      {"grammar", command, folder.write(contains(grammar, "%%") ? "g.y" : "g.ebnf", grammar)});
  return run_twinparse(arguments, input);
}

void check(const std::string& command, const std::vector<Case>& cases) {
  for (const Case& each : cases) {
    SCOPED_TRACE(each.grammar + ::testing::PrintToString(each.arguments));
    const Outcome outcome = run(command, each.grammar, each.arguments);
    EXPECT_EQ(outcome.out, each.out);
    EXPECT_EQ(outcome.status, each.status);
    EXPECT_TRUE(each.part_of_err.empty() ? outcome.err.empty()
                                         : contains(outcome.err, each.part_of_err))
        << outcome.err;
  }
}

TEST(GrammarParse, PrintsTheConcreteTreeInEachFormat) {
  check(
      "parse",
      {{layers, {"-e", "a*(b)"}, "(E (T (T (F a)) * (F \"(\" (E (T (F b))) \")\")))\n"},
       {lists, {"-e", "[1.5e3,\"a b\"]"}, "(l [ (i 1.5e3) , (i \"a b\") ])\n"},
       {lists, {"-e", "[1,2]", "--format", "source"}, "[ 1 , 2 ]\n"},
       {lists, {"-e", "[1,2]", "--format", "summary"}, "8 nodes\n"},
       {lists, {"-e", "[1]", "--format", "tree"}, "l\n├── [\n├── i\n│   └── 1\n└── ]\n"},
       {lines,
        {"-e", " 7\r\n", "--format", "json"},
        R"({"ok":true,"tree":{"kind":"s","span":[1,4],"children":[{"kind":"s","span":[1,1],"children":[]},)"
        R"({"kind":"NUM","span":[1,2],"text":"7"},{"kind":"EOL","span":[2,4],"text":"\u000d\n"}]}})"
        "\n"},
       {lines, {"-e", "NUM \\n"}, "(s (s) NUM \\n)\n"},
       {"S -> aSb | ε", {"--letters", "-e", "aabb"}, "(S a (S a (S) b) b)\n"},
       {R"(s ::= '"' string '"')", {"-e", R"(" "s" ")", "--format", "summary"}, "4 nodes\n"},
       {"s ::= 'if' id", {"-e", "if iffy"}, "(s if iffy)\n"},
       {"s ::= id '=' name", {"-e", "p = q"}, "(s p = q)\n"},
       {described, {"-e", "x : integer"}, "(s x : integer)\n"},
       {described, {"-e", "name : integer"}, "", 1, "expected name, found integer"},
       {dangling, {"-e", "i i x e x"}, "(s i (s i (s x) e (s x)))\n"},
       {cycle, {"-e", "a"}, "(S a)\n", 0, "ambiguous"}});
  EXPECT_TRUE(contains(run("parse", lists, {"-e", "[\"<&\"]", "--format", "dot"}).out,
                       R"(label="\"<&amp;\"")"));
}

TEST(GrammarParse, CountsAndListsTheChoicesThatPrecedenceLeaves) {
  check("parse",
        {{sums,
          {"-e", "a+b*c", "--all"},
          "(E (E (E a) + (E b)) * (E c))\n(E (E a) + (E (E b) * (E c)))\n"},
         {"E -> E + E | id", {"-e", "id" + repeated(" + id", 30), "--count"}, "3814986502092304\n"},
         {operators, {"-e", "1-2-3", "--count"}, "1\n"},
         {operators, {"-e", "1<2<3", "--count"}, "0\n", 1, "found '<'"},
         {operators, {"-e", "1<2<3", "--count", "--ignore-precedence"}, "2\n"},
         {dangling,
          {"-e", "i i x e x", "--count", "--format", "json"},
          "{\"ok\":true,\"count\":2}\n"},
         {cycle, {"-e", "a", "--count"}, "infinite\n"},
         {cycle, {"-e", "a", "--all", "--max-trees", "1"}, "(S a)\n", 3, "limit of 1"},
         {layers, {"-e", "a", "--all", "--max-trees", "1"}, "(E (T (F a)))\n"}});
}

TEST(GrammarParse, SaysWhereATextIsRefused) {
  check(
      "parse",
      {{layers, {"-e", "(a"}, "", 1, ":1:3: error: expected '+', '*' or ')', found end of input"},
       {layers,
        {"-e", "a + €"},
        "",
        1,
        ":1:5: error: expected id or '(', found '€', which is no terminal"},
       {"s ::= 'if' 'x'", {"-e", "iffy"}, "", 1, ":1:1: error: expected 'if', found 'iffy'"},
       {operators,
        {"-e", "1<2<3", "--format", "json"},
        R"({"ok":false,"errors":[{"line":1,"column":4,"span":[3,4],"message":"expected '-' or end of input, found '<'",)"
        R"("found":"<","expected":["-","end of input"]}]})"
        "\n",
        1},
       {operators, {"-e", "1<2<3"}, "", 1, "note: %nonassoc forbids"},
       {"s -> s a", {"-e", "a"}, "", 1, "no sentence"},
       {"s ::= ( 'a'", {"-e", "a"}, "", 2, "never closed"},
       {layers, {"-e", "a", "--all", "--count"}, "", 2, "only one of"},
       {layers, {"/no/such/file"}, "", 2, "/no/such/file"}});
  EXPECT_TRUE(run("parse", layers, {"/no/such/file", "--format", "json"})
                  .out.starts_with(R"({"ok":false,"errors":[)"));
  const Outcome outcome = run("parse", layers, {"--lines", "--format", "source"}, "a\n\n+\nb*c");
  EXPECT_EQ(outcome.out, "a\nb * c\n");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_TRUE(outcome.err.starts_with("<stdin>:3:1: error:")) << outcome.err;
}

TEST(GrammarParse, TracesWithTheReasonForEachChoice) {
  check("parse", {{operators,
                   {"-e", "1<2<3", "--trace"},
                   "stack   |           input | action\n"
                   "        | NUM < NUM < NUM | shift\n"
                   "NUM     |     < NUM < NUM | reduce e ::= NUM\n"
                   "e       |     < NUM < NUM | shift\n"
                   "e <     |       NUM < NUM | shift\n"
                   "e < NUM |           < NUM | reduce e ::= NUM\n"
                   "e < e   |           < NUM | error, because of %nonassoc \"<\"\n",
                   1,
                   "error"}});
  const auto trace = [](const std::string& grammar, const std::string& text) {
    return run("parse", grammar, {"--trace", "-e", text});
  };
  EXPECT_TRUE(
      contains(trace(operators, "1-2-3").out, "reduce e ::= e - e, because of %left \"-\""));
  EXPECT_TRUE(
      contains(trace(operators, "1<2-3").out, "shift, because \"-\" binds tighter than \"<\""));
  EXPECT_TRUE(contains(trace(dangling, "i i x e x").out, "could also reduce s ::= i s"));
  EXPECT_TRUE(contains(trace(lists, "[1,2]").out, "reduce { \",\" i } ::= { \",\" i } , i\n"));
  EXPECT_TRUE(contains(trace("S -> a S a | a", "a a a").err, "a conflict"));
}

TEST(GrammarParse, TakesDeepAndLongInputs) {
  constexpr std::size_t size = 20'000;
  const std::string deep = repeated("[", size) + repeated("]", size);
  EXPECT_EQ(run("parse", lists, {"--format", "summary"}, deep).out, "79999 nodes\n");
  EXPECT_EQ(run("parse", "s -> a s | ε", {"--count"}, repeated("a ", size)).out, "1\n");
}

TEST(GrammarParse, SlowTakesALongChainOfRules) {
  constexpr int size = 20'000;
  std::string chain;
  for (int i = 0; i < size; ++i)
    chain += "r" + std::to_string(i) + " -> r" + std::to_string(i + 1) + "\n";
  chain += "r" + std::to_string(size) + " -> x";
  check("parse", {{chain, {"-e", "x", "--format", "summary"}, "20002 nodes\n"}});
  check("sentences", {{chain, {"--cover"}, "x\n"}});
}

TEST(GrammarAmbiguity, FindsAShortestSentenceOrSaysHowFarItLooked) {
  const std::string palindromes = "S -> a S a | b S b | ε";
  check("ambiguity",
        {{sums,
          {},
          "ambiguous: id + id + id\n  (E (E (E id) + (E id)) + (E id))\n  (E (E id) + (E (E id) + "
          "(E id)))\n",
          1},
         {sums, {"--max-length", "4"}, "sentences with two trees: none up to 4 tokens\n"},
         {palindromes,
          {"--max-length", "9", "--format", "json"},
          R"({"ambiguous":false,"searched_length":9,"sentence":null,"proved":false})"
          "\n"},
         {palindromes,
          {"--max-length", "99", "--max-steps", "0"},
          "sentences with two trees: none up to 0 tokens\n",
          3,
          "limit of 0 steps"},
         {operators,
          {"--max-length", "9"},
          "sentences with two trees: none up to 9 tokens\nBison finds no conflict, so there is "
          "none of any length.\n"}});
  EXPECT_TRUE(contains(run("ambiguity", operators, {"--ignore-precedence", "--format", "json"}).out,
                       R"("sentence":["NUM","<","NUM","<","NUM"])"));
  EXPECT_TRUE(contains(run("ambiguity", "s ::= {'a'} {'a'}", {}).out, "look alike"));
}

TEST(GrammarAmbiguity, FindsADanglingElseBeyondTheExhaustiveSearch) {
  for (const std::string conditional :
       {"'if' e 'then' s [ 'else' s ]", "'if' e 'then' s | 'if' e 'then' s 'else' s"}) {
    const Outcome outcome =
        run("ambiguity", "s ::= c | 'go'\ne ::= id\nc ::= " + conditional, {"--max-steps", "0"});
    EXPECT_TRUE(outcome.out.starts_with("ambiguous: if id then if id then go else go\n"))
        << outcome.out;
    EXPECT_TRUE(contains(outcome.out, "There may be a shorter one"));
  }
}

TEST(GrammarEquivalent, FindsASentenceThatOnlyOneHas) {
  const TemporaryFolder folder;
  const std::string layered = folder.write("layers.ebnf", layers);
  const std::string flat = folder.write("flat.ebnf", "e -> e < e | e - e | NUM");
  const std::string longer = folder.write("longer.ebnf", layers + " | < E , E >");
  check("equivalent",
        {{sums,
          {layered, "--max-length", "9"},
          "sentences that only one grammar has: none up to 9 tokens\n"},
         {operators, {flat}, "only " + flat + " has: NUM < NUM < NUM\n", 1},
         {operators,
          {flat, "--max-length", "4", "--format", "json"},
          R"({"equivalent":true,"searched_length":4,"sentence":null})"
          "\n"},
         {sums,
          {longer, "--max-steps", "0"},
          "only " + longer +
              " has: < id , id >\nThere may be a shorter one, but none up to 0 tokens.\n",
          1}});
}

TEST(GrammarSentences, ListsAllOrACover) {
  check("sentences",
        {{"S -> a S b | ε", {"--max-length", "5"}, "\na b\na a b b\n"},
         {operators, {"--max-length", "5"}, "1\n1 < 1\n1 - 1\n1 < 1 - 1\n1 - 1 < 1\n1 - 1 - 1\n"},
         {lines, {"--max-length", "2"}, "\n1 \\n\n"},
         {lines, {"--cover", "--names"}, "NUM EOL\n"},
         {lines,
          {"--format", "json"},
          R"({"terminals":["NUM","EOL"],"text":"1 \n"})"
          "\n"},
         {"%%\ns: a | b; a: 'x'; b: 'x';", {"--cover"}, "x\n", 0, "line 2: b ::= \"x\""},
         {"s -> s a", {"--random", "3"}, "", 0, "no sentence"},
         {"s -> a s | ε", {"--random", "3", "--invalid"}, "", 0, "near misses found: 0"},
         {sums, {"--cover", "--random", "1"}, "", 2, "--cover"}});
}

TEST(GrammarSentences, RandomOnesFollowTheSeedAndParseBack) {
  for (const std::string& grammar : {operators, lists, layers}) {
    const std::string valid = run("sentences", grammar, {"--random", "50", "--seed", "7"}).out;
    EXPECT_EQ(valid, run("sentences", grammar, {"--random", "50", "--seed", "7"}).out);
    EXPECT_NE(valid, run("sentences", grammar, {"--random", "50", "--seed", "8"}).out);
    EXPECT_EQ(lines_of(valid).size(), 50U);
    EXPECT_EQ(run("parse", grammar, {"--lines", "--format", "source"}, valid).out, valid);

    const std::string invalid = run("sentences", grammar, {"--random", "50", "--invalid"}).out;
    const std::vector<std::string> misses = lines_of(invalid);
    EXPECT_EQ(std::set(misses.begin(), misses.end()).size(), 50U);
    EXPECT_EQ(run("parse", grammar, {"--lines"}, invalid).out, "");
  }
  EXPECT_TRUE(contains(run("sentences", operators, {"--max-length", "5", "--invalid"}).out,
                       "\n1 < 1 < 1\n"));
}

}  // namespace
}  // namespace twinparse::testing
