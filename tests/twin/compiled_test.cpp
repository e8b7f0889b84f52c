// The written code, compiled. That is costly, so one program holds the descents of several
// grammars.

#include <gtest/gtest.h>

#include <algorithm>

#include "harness/files.h"
#include "harness/grammars.h"
#include "harness/program.h"
#include "twin/random_grammars.h"
#include "twinparse/support/text.h"
#include "twinparse/twin/checking/guard.h"
#include "twinparse/twin/checking/samples.h"
#include "twinparse/twin/twin.h"
#include "twinparse/twin/writing/project.h"

namespace twinparse::twin::testing {
namespace {

// Reads lines of a twin's number and tokens, and prints the phrases or the place of the error.
constexpr std::string_view driver_head = R"(
#include <cstdio>
template <class Tokens, class Tree>
void answer() {
  Tokens tokens;
  using Token = typename decltype(tokens.kinds)::value_type;
  for (int kind = 0; std::scanf("%d", &kind) == 1 && kind != 0;) tokens.add(Token(kind), 0, 0);
  tokens.add_end();
  Tree tree;
  const auto verdict = parse_by_descent(tokens, tree);
  if (verdict.kind != decltype(verdict.kind)::accepted) {
    std::printf("stops at %u\n", verdict.token);
    return;
  }
  for (const auto& node : tree.nodes) {
    const auto [first, end, nodes] = node.part;
    std::printf("%s:%u ", name_of(node.rule).data(), nodes + end - first);
  }
  std::puts("");
}
int main() {
  for (int twin = 0; std::scanf("%d", &twin) == 1;) {
)";

std::string answer_of(const Twin& twin, const Sentence& input) {
  const Grammar& grammar = *twin.plan.grammar;
  const Run run = run_automaton(grammar, *twin.loaded.automaton, input);
  if (run.outcome != Run::Outcome::accepted) return "stops at " + std::to_string(run.position);
  std::string text;
  for (const Node node : run.nodes) {
    if (grammar.is_terminal(node.symbol)) continue;
    text += grammar.name(node.symbol) + ':' + std::to_string(node.size) + ' ';
  }
  return text;
}

/// The next random twin that needs at least this means.
Twin random_twin(workbench::Random& random, Sort sort, Means least, bool may_have_conflicts) {
  while (true) {
    const workbench::LoadedGrammar loaded = may_have_conflicts
                                                ? random_twin_grammar(random, sort)
                                                : random_conflict_free_grammar(random, sort);
    if (find_endless_rule(*loaded.grammar, *loaded.automaton)) continue;
    Twin twin = make_twin(loaded, {0});
    bool is_hard = false;
    for (const Function& function : twin.plan.functions) {
      for_each_step(function.body, [&](const Step& step) { is_hard |= means_of(step) >= least; });
    }
    if (is_hard) return twin;
  }
}

/// Random twins, and some with awkward rules and names.
std::vector<Twin> twins_to_compile() {
  std::vector<Twin> twins;
  workbench::Random random(7);
  for (const Sort sort : {Sort::plain, Sort::with_precedence}) {
    twins.push_back(random_twin(random, sort, Means::lookahead, false));
    twins.push_back(random_twin(random, sort, Means::trial, true));
  }
  twins.push_back(make_twin(
      workbench::load_grammar_file(twinparse::testing::project_file("docs/examples/brackets.y")),
      {0}));
  twins.push_back(make_twin(workbench::testing::bison_grammar(R"y(
%token EOF_ NULL_ if "??=" errno '\\'
%nonassoc '<'
%left '+'
%%
class: %empty | take ';' class ;
take: Token | if {} stdin | '\\' error ;
Token: NULL_ | errno | Token '<' Token | Token '+' Token ;
stdin: EOF_ phrase.x | EOF_ YYEOF ;
phrase.x: '"' | '"' ',' phrase.x ;)y"),
                            {0}));
  // Its trial can only fail.
  twins.push_back(
      make_twin(workbench::testing::bison_grammar("%%\ns: p error | q 'x' | q 'y' 'z'; p: 'a' | "
                                                  "'(' p ')'; q: 'a' | '(' q ']' | '(' q ')';"),
                {0}));
  twins.push_back(make_twin(workbench::testing::ebnf_grammar(
                                R"y(s ::= ( s "x" | "y" ) "z" | "(" { "a" "," } [ "a" ] ")")y"),
                            {0}));
  return twins;
}

TEST(CompiledTwins, SlowlyAgreeWithTheAutomaton) {
  const twinparse::testing::TemporaryFolder folder;
  std::string includes;
  std::string calls;
  std::string inputs;
  std::vector<std::string> expected;
  std::size_t count = 0;
  for (const Twin& twin : twins_to_compile()) {
    const std::string number = std::to_string(count++);
    const std::string name = "g" + number;
    save_project(write_project(twin.plan, *twin.language, {}, name), folder.path() + '/' + name);
    includes += "#include \"" + name + "/src/descent.cpp\"\n";
    calls += "if (twin == " + number + ") answer<" + name + "_syntax::Tokens, " + name +
             "_syntax::Tree>();\n";
    const std::vector<SymbolId> terminals = twin.plan.grammar->terminals();
    Samples samples = make_samples(*twin.language, {300, 3});
    samples.sentences.insert(samples.sentences.end(), samples.near_misses.begin(),
                             samples.near_misses.end());
    for (const Sentence& input : samples.sentences) {
      inputs += number;
      for (const SymbolId token : input) {
        inputs += ' ' + std::to_string(1 + std::ranges::find(terminals, token) - terminals.begin());
      }
      inputs += " 0\n";
      expected.push_back(answer_of(twin, input));
    }
  }
  folder.write("all.cpp", includes + std::string(driver_head) + calls + "}}\n");
  const auto outcome = twinparse::testing::run_shell(
      "cd " + shell_word(folder.path()) + " && " + shell_word(TWIN_TESTS_CXX) +
          " -std=c++20 -Wall -Wextra -Werror all.cpp -o all && ./all",
      inputs);
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  const std::vector<std::string> answers = twinparse::testing::lines_of(outcome.out);
  ASSERT_EQ(answers.size(), expected.size());
  const std::vector<std::string> lines = twinparse::testing::lines_of(inputs);
  for (std::size_t i = 0; i < answers.size(); ++i) ASSERT_EQ(answers[i], expected[i]) << lines[i];
}

}  // namespace
}  // namespace twinparse::twin::testing
