// The parsers, generators and searches against brute force and against each other.
#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "harness/grammars.h"
#include "twinparse/workbench/notations/bison/writer.h"
#include "twinparse/workbench/parsing/forest.h"
#include "twinparse/workbench/parsing/recognizer.h"
#include "twinparse/workbench/search/ambiguity.h"
#include "twinparse/workbench/search/equivalence.h"
#include "twinparse/workbench/sentences/enumerator.h"
#include "twinparse/workbench/sentences/generator.h"
#include "twinparse/workbench/sentences/near_miss.h"

namespace twinparse::workbench::testing {
namespace {

constexpr std::size_t max_length = 5;

template <class Check>
void for_random_grammars(bool with_automaton, Check check) {
  Random random(1);
  for (int round = 0; round < (with_automaton ? 100 : 150) && !::testing::Test::HasFailure();
       ++round) {
    const LoadedGrammar loaded =
        with_automaton ? random_bison_grammar(random)
                       : LoadedGrammar{std::make_shared<Grammar>(random_grammar(random))};
    SCOPED_TRACE(write_bison(*loaded.grammar).text);
    check(loaded, ResolvedGrammar(loaded));
  }
}

std::vector<Sentence> enumerated(const ResolvedGrammar& language) {
  std::vector<Sentence> sentences;
  Enumerator enumerator(language, max_length);
  while (const Sentence* sentence = enumerator.next()) sentences.push_back(*sentence);
  return sentences;
}

/// Shortest first.
std::vector<Sentence> accepted(const ResolvedGrammar& language) {
  Recognizer recognizer(language);
  std::vector<Sentence> strings = all_strings(language.grammar(), max_length);
  std::erase_if(strings, [&](const Sentence& string) { return !recognizer.accepts(string); });
  return strings;
}

void expect_trees(Chart& chart, std::size_t expected) {
  Forest forest(chart);
  const std::string count = forest.count().value_or("999");
  EXPECT_EQ(count.size() > 2 ? many_trees : std::min(std::stoul(count), many_trees), expected);
  EXPECT_EQ(forest.is_ambiguous(), expected > 1);
  std::vector<Derivation> trees(1);
  forest.first_tree(trees.front());
  for (Derivation tree; trees.size() < many_trees && forest.next_tree(tree);
       trees.push_back(tree)) {
    EXPECT_EQ(std::ranges::count(trees, tree), 0);
  }
  EXPECT_EQ(trees.size(), expected);
  EXPECT_TRUE(is_tree_of(chart.language().grammar(), trees.back()));
}

TEST(RandomGrammars, TheGeneralParserFindsTheTreesThatBruteForceDoes) {
  for_random_grammars(false, [](const LoadedGrammar& loaded, const ResolvedGrammar& language) {
    const auto trees_of = brute_force_sentences(*loaded.grammar, 4);
    Chart chart(language);
    for (const Sentence& string : all_strings(*loaded.grammar, 4)) {
      const bool is_sentence = chart.read(string) == string.size() && chart.finish();
      ASSERT_EQ(is_sentence, trees_of.contains(string));
      if (is_sentence) expect_trees(chart, trees_of.at(string));
    }
  });
}

TEST(RandomGrammars, EnumerationGivesWhatTheJudgeAcceptsShortestFirst) {
  for (const bool with_automaton : {false, true}) {
    for_random_grammars(with_automaton, [](const LoadedGrammar&, const ResolvedGrammar& language) {
      EXPECT_EQ(enumerated(language), accepted(language));
    });
  }
}

std::optional<std::string> tree_count(Recognizer& recognizer, const Sentence& string) {
  return recognizer.accepts(string) ? recognizer.forest()->count() : "0";
}

TEST(RandomGrammars, OnlyPrecedenceTakesTreesFromAGlrParser) {
  for_random_grammars(false, [](const LoadedGrammar& loaded, const ResolvedGrammar& as_written) {
    const ResolvedGrammar open({loaded.grammar, build_automaton(*loaded.grammar)},
                               Resolution::precedence);
    Recognizer of_rules(as_written);
    Recognizer of_automaton(open);
    for (const Sentence& string : all_strings(*loaded.grammar, 4)) {
      ASSERT_EQ(tree_count(of_automaton, string), tree_count(of_rules, string));
    }
  });
}

TEST(RandomGrammars, CompletionGivesAShortestSentenceWithThePrefix) {
  for_random_grammars(true, [](const LoadedGrammar& loaded, const ResolvedGrammar& language) {
    Completer completer(language);
    const std::vector<Sentence> sentences = accepted(language);
    for (const Sentence& prefix : all_strings(*loaded.grammar, 2)) {
      const auto first = std::ranges::find_if(sentences, [&](const Sentence& sentence) {
        return std::ranges::mismatch(prefix, sentence).in1 == prefix.end();
      });
      if (first == sentences.end()) continue;
      EXPECT_EQ(completer.complete(prefix), *first);
    }
  });
}

/// By rule, the length of the shortest accepted sentence whose tree has it.
std::map<RuleId, std::size_t> shortest_uses(const ResolvedGrammar& language) {
  Recognizer recognizer(language);
  std::map<RuleId, std::size_t> lengths;
  Derivation tree;
  for (const Sentence& sentence : accepted(language)) {
    recognizer.parse(sentence, tree);
    for (const DerivationNode& node : tree.nodes()) lengths.emplace(node.rule, sentence.size());
  }
  lengths.erase(no_rule);
  return lengths;
}

TEST(RandomGrammars, GeneratedTreesAreThoseThatTheAutomatonBuilds) {
  for_random_grammars(true, [](const LoadedGrammar&, const ResolvedGrammar& language) {
    const Generator generator(language);
    Recognizer recognizer(language);
    Random random(2);
    std::vector<Derivation> trees = generator.cover();
    for (int i = 0; i < 20; ++i) {
      const auto tree = generator.random(random, 12);
      if (!tree) continue;
      EXPECT_LE(tree->sentence().size(), 12U);
      trees.push_back(*tree);
    }
    for (const Derivation& tree : trees) {
      Derivation parsed;
      EXPECT_TRUE(recognizer.parse(tree.sentence(), parsed).accepted);
      EXPECT_EQ(parsed, tree);
    }
  });
}

TEST(RandomGrammars, TheCoverUsesEveryRuleThatASentenceCan) {
  for_random_grammars(true, [](const LoadedGrammar&, const ResolvedGrammar& language) {
    const Generator generator(language);
    std::set<RuleId> covered;
    for (const Derivation& tree : generator.cover()) {
      for (const DerivationNode& node : tree.nodes()) covered.insert(node.rule);
    }
    for (const auto& [rule, length] : shortest_uses(language)) {
      ASSERT_TRUE(covered.contains(rule));
      EXPECT_EQ(generator.through(rule).value().sentence().size(), length);
    }
  });
}

TEST(RandomGrammars, NearMissesAreNoSentences) {
  for_random_grammars(false, [](const LoadedGrammar& loaded, const ResolvedGrammar& language) {
    const auto sentences = brute_force_sentences(*loaded.grammar, 4);
    Recognizer recognizer(language);
    Random random(3);
    for (const auto& [sentence, trees] : sentences) {
      const auto miss = near_miss(sentence, language.alphabet(), recognizer, random);
      EXPECT_FALSE(miss && sentences.contains(*miss));
    }
  });
}

TEST(RandomGrammars, AmbiguityIsFoundAtItsShortest) {
  for_random_grammars(false, [](const LoadedGrammar& loaded, const ResolvedGrammar& language) {
    std::size_t shortest = 99;
    for (const auto& [sentence, trees] : brute_force_sentences(*loaded.grammar, 4)) {
      if (trees > 1) shortest = std::min(shortest, sentence.size());
    }
    const AmbiguitySearch search = find_ambiguity(language, {.max_length = 4});
    EXPECT_EQ(search.trees ? search.trees->first.sentence().size() : 99, shortest);
  });
}

TEST(RandomGrammars, ComparisonFindsTheFirstSentenceThatPrecedenceTakesAway) {
  int differences = 0;
  for_random_grammars(true, [&](const LoadedGrammar& loaded, const ResolvedGrammar& language) {
    const ResolvedGrammar as_written(loaded, Resolution::none);
    const std::vector<Sentence> all = accepted(as_written);
    const auto lost = std::ranges::mismatch(all, accepted(language)).in1;
    const LanguageComparison result = compare_languages(language, as_written, {max_length});
    ASSERT_EQ(result.sentence.has_value(), lost != all.end());
    EXPECT_EQ(result.sentence ? result.sentence->size() : result.searched_length,
              result.sentence ? lost->size() : max_length);
    EXPECT_FALSE(result.in_first);
    differences += result.sentence ? 1 : 0;
  });
  EXPECT_GT(differences, 10);
}

}  // namespace
}  // namespace twinparse::workbench::testing
