// Every example is replayed on Bison's automaton, and every cause is held against brute force.
#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

#include "harness/files.h"
#include "harness/grammars.h"
#include "twinparse/workbench/analysis/check.h"
#include "twinparse/workbench/analysis/conflict_wording.h"
#include "twinparse/workbench/analysis/explanations.h"
#include "twinparse/workbench/model/describe.h"
#include "twinparse/workbench/notations/bison/writer.h"

namespace twinparse::workbench::testing {
namespace {

using Stack = std::vector<StateId>;

/// All that the automaton may do before a token. `no_rule` shifts or accepts it.
std::vector<RuleId> open_moves(const Automaton& automaton, StateId state, SymbolId token) {
  const Action action = automaton.action(state, token);
  std::vector<RuleId> moves;
  for (const Conflict& conflict : automaton.state(state).conflicts) {
    if (conflict.token == token) moves = conflict.rules;
  }
  if (action.kind == Action::Kind::shift || action.kind == Action::Kind::accept) {
    moves.push_back(no_rule);
  } else if (action.kind == Action::Kind::reduce && moves.empty()) {
    moves.push_back(action.target);
  }
  return moves;
}

Stack after_move(const LoadedGrammar& loaded, Stack stack, SymbolId token, RuleId move) {
  if (move != no_rule) stack.resize(stack.size() - loaded.grammar->rule(move).rhs.size());
  const SymbolId symbol = move == no_rule ? token : loaded.grammar->rule(move).lhs;
  stack.push_back(loaded.automaton->action(stack.back(), symbol).target);
  return stack;
}

void expect_true(const LoadedGrammar& loaded, const LalrConflict& conflict,
                 const ConflictExample& example) {
  ASSERT_EQ(std::ranges::count(conflict.tokens, example.after.at(0)), 1);
  Sentence input = sentence_of(example);
  input.push_back(end_of_input);
  std::vector<RuleId> moves = example.moves;
  moves.push_back(no_rule);
  Stack stack{loaded.automaton->initial_state()};
  std::size_t read = 0;
  for (std::size_t i = 0; i < moves.size(); ++i) {
    ASSERT_EQ(
        std::ranges::count(open_moves(*loaded.automaton, stack.back(), input.at(read)), moves[i]),
        1);
    if (i == example.deciding_move) {
      EXPECT_EQ(std::tuple(stack.back(), read, moves[i]),
                std::tuple(conflict.state, example.before.size(), example.reduction));
    }
    if (i + 1 == moves.size()) break;
    stack = after_move(loaded, stack, input[read], moves[i]);
    if (moves[i] == no_rule) ++read;
  }
  EXPECT_LT(example.deciding_move, moves.size());
  EXPECT_EQ(read + 1, input.size());
  EXPECT_EQ(loaded.automaton->action(stack.back(), end_of_input).kind, Action::Kind::accept);
}

void expect_all_true(const LoadedGrammar& loaded, const LalrConflict& conflict) {
  const ConflictExplanation& explanation = conflict.explanation;
  for (const ConflictExample& example : explanation.examples)
    expect_true(loaded, conflict, example);
  for (const ConflictExample& example : explanation.ambiguity)
    expect_true(loaded, conflict, example);
  ASSERT_EQ(explanation.ambiguity.size(), explanation.cause == ConflictCause::ambiguity ? 2U : 0U);
  if (explanation.ambiguity.empty()) return;
  EXPECT_EQ(sentence_of(explanation.ambiguity[0]), sentence_of(explanation.ambiguity[1]));
  EXPECT_NE(explanation.ambiguity[0].moves, explanation.ambiguity[1].moves);
}

/// By trying all parses of up to four tokens: the fewest with which one takes a side. Else 99.
std::size_t fewest_tokens(const LoadedGrammar& loaded, StateId state, SymbolId token, RuleId side) {
  using Run = std::tuple<std::size_t, Stack, SymbolId, bool>;  // read, stack, next, has taken it
  std::set<Run> seen;
  const auto go_on = [&](std::size_t read, const Stack& stack, bool has_taken) {
    seen.emplace(read, stack, end_of_input, has_taken);
    if (read == 4) return;
    for (const SymbolId next : loaded.grammar->terminals())
      seen.emplace(read, stack, next, has_taken);
  };
  go_on(0, {loaded.automaton->initial_state()}, false);
  for (std::set<Run> done; !seen.empty();) {
    const Run run = seen.extract(seen.begin()).value();
    const auto& [read, stack, next, has_taken] = run;
    if (stack.size() > 6 || !done.insert(run).second) continue;
    for (const RuleId move : open_moves(*loaded.automaton, stack.back(), next)) {
      const bool takes = has_taken || (stack.back() == state && next == token && move == side);
      if (move != no_rule) {
        seen.emplace(read, after_move(loaded, stack, next, move), next, takes);
      } else if (next != end_of_input) {
        go_on(read + 1, after_move(loaded, stack, next, move), takes);
      } else if (takes) {
        return read;
      }
    }
  }
  return 99;
}

std::vector<RuleId> sides_of(const LalrConflict& conflict) {
  std::vector<RuleId> sides = conflict.reductions;
  if (conflict.can_shift) sides.insert(sides.begin(), no_rule);
  return sides;
}

void expect_complete_and_shortest(const LoadedGrammar& loaded, const LalrConflict& conflict) {
  const std::vector<ConflictExample>& examples = conflict.explanation.examples;
  ASSERT_EQ(examples.size(), sides_of(conflict).size());
  if (!conflict.can_shift) return;
  EXPECT_EQ(examples[0].before, examples[1].before);
  EXPECT_LE(sentence_of(examples[1]).size(),
            fewest_tokens(loaded, conflict.state, examples[1].after[0], examples[1].reduction));
}

TEST(ConflictExamples, AreTrueCompleteAndShortestOnSlowRandomGrammars) {
  Random random(21);
  std::map<ConflictCause, int> causes;
  for (int round = 0; round < 150 && !HasFailure(); ++round) {
    const auto grammar = std::make_shared<Grammar>(random_grammar(random));
    const LoadedGrammar loaded{grammar, build_automaton(*grammar)};
    SCOPED_TRACE(rules_of(*grammar));
    const GrammarReport report = check_grammar(loaded);
    bool may_be_ambiguous = false;
    for (const LalrConflict& conflict : report.lalr.conflicts) {
      SCOPED_TRACE(conflict.state);
      expect_all_true(loaded, conflict);
      expect_complete_and_shortest(loaded, conflict);
      const ConflictCause cause = conflict.explanation.cause;
      ++causes[cause];
      may_be_ambiguous |= cause == ConflictCause::ambiguity || cause == ConflictCause::unknown;
    }
    for (const auto& [sentence, trees] : brute_force_sentences(*grammar, 4)) {
      EXPECT_TRUE(trees == 1 || may_be_ambiguous) << join_names(*grammar, sentence);
    }
  }
  EXPECT_GT(causes[ConflictCause::ambiguity], 50);
  EXPECT_GT(causes[ConflictCause::more_lookahead], 5);
}

TEST(ConflictExamples, KeepToPrecedenceOnSlowRandomGrammars) {
  Random random(22);
  for (int round = 0; round < 100 && !HasFailure(); ++round) {
    const LoadedGrammar loaded = random_bison_grammar(random);
    SCOPED_TRACE(write_bison(*loaded.grammar).text);
    for (const LalrConflict& conflict : check_grammar(loaded).lalr.conflicts) {
      SCOPED_TRACE(conflict.state);
      expect_all_true(loaded, conflict);
      const std::vector<ConflictExample>& examples = conflict.explanation.examples;
      const SymbolId token = examples.empty() ? conflict.tokens.back() : examples[0].after[0];
      for (const RuleId side : sides_of(conflict)) {
        if (std::ranges::count(examples, side, &ConflictExample::reduction) > 0) continue;
        EXPECT_EQ(fewest_tokens(loaded, conflict.state, token, side), 99U);
      }
    }
  }
}

TEST(ConflictExamples, AreTrueForTheProjectsGrammarsWithoutPrecedenceSlow) {
  for (const std::string name : {"calc", "f", "pascal"}) {
    const auto grammar = std::make_shared<Grammar>(
        load_grammar_file(twinparse::testing::project_file("grammar/" + name + ".y"))
            .grammar->without_precedence());
    const LoadedGrammar loaded{grammar, build_automaton(*grammar)};
    const GrammarReport report = check_grammar(loaded);
    EXPECT_FALSE(report.lalr.conflicts.empty()) << name;
    for (const LalrConflict& conflict : report.lalr.conflicts) {
      expect_all_true(loaded, conflict);
      EXPECT_EQ(conflict.explanation.examples.size(), sides_of(conflict).size());
      EXPECT_EQ(conflict.explanation.cause, ConflictCause::ambiguity) << name << conflict.state;
    }
  }
}

// Empty rules and cycles everywhere: a search over tokens drowns in the ways to read each one.
TEST(ConflictExamples, AreCompleteForHundredsOfConflictsSlow) {
  Random random(23);
  constexpr std::size_t rules = 30;
  std::string text;
  for (std::size_t lhs = 0; lhs < 4 * rules; ++lhs) {
    text += "n" + std::to_string(lhs / 4) + " ::= ''";
    for (std::size_t length = lhs % 4 == 0 ? 1 : pick(random, 4); length > 0; --length) {
      text += lhs % 4 == 0 || pick(random, 2) == 0 ? " t" + std::to_string(pick(random, 10))
                                                   : " n" + std::to_string(pick(random, rules));
    }
    text += '\n';
  }
  LoadedGrammar loaded = ebnf_grammar(text);
  loaded.automaton = build_automaton(*loaded.grammar);
  const GrammarReport report = check_grammar(loaded);
  EXPECT_GT(report.lalr.conflicts.size(), 100U);
  for (const LalrConflict& conflict : report.lalr.conflicts) {
    expect_all_true(loaded, conflict);
    EXPECT_EQ(conflict.explanation.examples.size(), sides_of(conflict).size());
  }
}

/// The first conflict as `cause, deciding tokens: example; example`.
std::string summary_of(const std::string& rules) {
  const LoadedGrammar loaded = bison_grammar(rules);
  const ConflictExplanation explanation = check_grammar(loaded).lalr.conflicts.at(0).explanation;
  std::string text =
      std::string(name_of(explanation.cause)) + " " + std::to_string(explanation.deciding_tokens);
  for (const ConflictExample& example : explanation.examples) {
    text += "; " + describe_place(*loaded.grammar, example.before, example.after);
  }
  return text;
}

TEST(ConflictCauses, AreNamedWithTheirExamples) {
  const std::vector<std::pair<const char*, const char*>> cases{
      {"%token ID LOOP DO PUT\n%%\nprog: LOOP val DO | PUT PUT val tail; tail: '(' ')';"
       "val: ID | ID '(' ')';",
       "look-ahead 3; PUT PUT ID • ( ) ( ); PUT PUT ID • ( )"},
      {"%token P Q U V K\n%%\ns: P m U | P n V | Q m V | Q n U; m: K; n: K;",
       "LALR merging 0; P K • U; Q K • U"},
      {"%token A B\n%%\ns: { enter(); } '[' A ']' | '[' B ']';",
       "mid-rule action 2; • [ B ]; • [ A ]"},
      {"%%\ns: 'i' s | 'i' s 'e' s | 'x';", "ambiguous 0; i i x • e x; i i x • e x"},
      {"%%\ns: m xs 'y' | n xs 'z'; m: 'k'; n: 'k'; xs: 'x' | xs 'x';",
       "look-ahead 0; k • x y; k • x z"},
      {"%%\ns: m e 'y' | n e 'z'; m: 'k'; n: 'k'; e: e '+' t | t; t: 'x' | '(' e ')';",
       "look-ahead 0; k • x y; k • x z"},
      {"%%\ns: m 'x' 'y' | n 'x' 'z' | {} 'x' 'x'; m: %empty; n: %empty;",
       "look-ahead 2; • x x; • x y; • x z"},
      {"%%\ns: m | n; m: 'k'; n: 'k';", "ambiguous 0; k • end of input; k • end of input"},
      {"%%\ns: s | 'k';", "ambiguous 0; k • end of input; k • end of input"},
      {"%%\ns: error m 'x' | error 'x' 'y'; m: %empty;", "look-ahead 2; error • x y; error • x"},
      {"%%\ns: 'a' s 'a' | 'b' s 'b' | %empty;", "unknown 0; a • a a a; a • a"},
  };
  for (const auto& [rules, summary] : cases) EXPECT_EQ(summary_of(rules), summary) << rules;
}

TEST(ConflictExamples, StopAtTheirLimitOfLength) {
  std::string rules = "%%\ns: r0 m | r0 n; m: 'k'; n: 'k'; r70: 'x';";
  for (int i = 0; i < 70; ++i) {
    const std::string next = " r" + std::to_string(i + 1);
    rules += "r" + std::to_string(i) + ":" + next + next + ";";
  }
  EXPECT_EQ(summary_of(rules), "unknown 0");
}

}  // namespace
}  // namespace twinparse::workbench::testing
