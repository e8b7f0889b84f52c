// Sentences that go through all of the grammar.

#include <algorithm>
#include <set>

#include "twinparse/crosscheck/inputs/sorts.h"
#include "twinparse/workbench/parsing/recognizer.h"
#include "twinparse/workbench/sentences/enumerator.h"

namespace twinparse::crosscheck {

Sort each_rule(const TestedLanguage& language) {
  return stepwise(language.examples().size(), [&language](std::size_t step, InputList& out) {
    out.push_back(language.examples()[step].sentence());
  });
}

Sort each_spelling(const TestedLanguage& language) {
  return stepwise(language.resolved().alphabet().size(), [&language](std::size_t step,
                                                                     InputList& out) {
    const SymbolId terminal = language.resolved().alphabet()[step];
    const auto example = std::ranges::find_if(language.examples(), [&](const Example& candidate) {
      return std::ranges::count(candidate.sentence(), terminal) != 0;
    });
    if (example == language.examples().end()) return;
    for (const WordId word : language.word_table().words_of(terminal)) {
      std::ranges::replace(out.emplace_back(example->sentence()), terminal, word);
    }
  });
}

Sort each_rule_below_each(const TestedLanguage& language) {
  const Grammar& grammar = language.grammar();
  std::vector<std::pair<workbench::Place, RuleId>> pairs;
  for (const Example& example : language.examples()) {
    const std::vector<SymbolId>& rhs = grammar.rule(example.rule()).rhs;
    for (std::uint32_t position = 0; position < rhs.size(); ++position) {
      for (const RuleId below : grammar.rules_of(rhs[position])) {
        if (language.example_of(below) != nullptr)
          pairs.push_back({{example.rule(), position}, below});
      }
    }
  }
  return stepwise(pairs.size(), [&language, pairs](std::size_t step, InputList& out) {
    const auto tree = language.generator().through(pairs[step].second, {&pairs[step].first, 1});
    if (tree) out.push_back(tree->sentence());
  });
}

InputList one_token_phrases(const TestedLanguage& language) {
  std::set<Input> phrases;
  for (const Example& example : language.examples()) {
    if (example.range().size() == 1) phrases.insert({example.sentence()[example.range().begin]});
  }
  return {phrases.begin(), phrases.end()};
}

Sort in_each_place(const TestedLanguage& language, const InputList& phrases) {
  std::vector<std::pair<Tokens, Range>> places;
  for (const Example& example : language.examples()) {
    for (const std::size_t child : example.tree.children(example.node)) {
      const DerivationNode& node = example.tree.nodes()[child];
      if (node.rule != no_rule) places.emplace_back(example.sentence(), range_of(node));
    }
  }
  const auto recognizer = std::make_shared<workbench::Recognizer>(language.resolved());
  return stepwise(places.size() * phrases.size(), [=](std::size_t step, InputList& out) {
    const Cell cell(step, places.size(), phrases.size());
    const auto& [sentence, range] = places[cell.row];
    Input input = spliced(sentence, range, phrases[cell.column]);
    // A place that refuses the phrase's very first token holds no such phrases.
    const workbench::Recognition verdict = recognizer->judge(input);
    if (verdict.accepted || verdict.position > range.begin) out.push_back(std::move(input));
  });
}

Sort all_short_sentences(const TestedLanguage& language, std::size_t max_length) {
  // Past this, sentences are so many for each length that random ones serve better.
  constexpr std::uint64_t most_steps = 3'000'000;
  const auto enumerator = std::make_shared<workbench::Enumerator>(language.resolved(), max_length);
  enumerator->watch([](std::uint64_t steps) { return steps < most_steps; });
  return [enumerator](InputList& out) {
    const Sentence* const sentence = enumerator->next();
    if (sentence != nullptr) out.push_back(*sentence);
    return sentence != nullptr;
  };
}

}  // namespace twinparse::crosscheck
