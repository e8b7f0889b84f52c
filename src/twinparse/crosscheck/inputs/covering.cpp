// Sentences that go through all of the grammar.

#include <algorithm>
#include <set>

#include "twinparse/crosscheck/inputs/sorts.h"
#include "twinparse/workbench/parsing/recognizer.h"
#include "twinparse/workbench/sentences/enumerator.h"

namespace twinparse::crosscheck {

Sort each_spelling(const Phrasebook& book) {
  return stepwise(book.resolved().alphabet().size(), [&book](std::size_t step, InputList& out) {
    const SymbolId terminal = book.resolved().alphabet()[step];
    const auto example = std::ranges::find_if(book.examples(), [&](const Example& candidate) {
      return std::ranges::count(candidate.sentence(), terminal) != 0;
    });
    if (example == book.examples().end()) return;
    for (const WordId word : book.word_table().words_of(terminal)) {
      std::ranges::replace(out.emplace_back(example->sentence()), terminal, word);
    }
  });
}

Sort each_rule_below_each(const Phrasebook& book) {
  const Grammar& grammar = book.grammar();
  std::vector<std::pair<workbench::Place, RuleId>> pairs;
  for (const Example& example : book.examples()) {
    const std::vector<SymbolId>& rhs = grammar.rule(example.rule()).rhs;
    for (std::uint32_t position = 0; position < rhs.size(); ++position) {
      for (const RuleId below : grammar.rules_of(rhs[position])) {
        if (book.example_of(below) != nullptr) pairs.push_back({{example.rule(), position}, below});
      }
    }
  }
  return stepwise(pairs.size(), [&book, pairs](std::size_t step, InputList& out) {
    const auto& [place, below] = pairs[step];
    if (book.is_replaced(place.rule) || book.is_replaced(below)) {
      out.push_back(book.context_at(place).around(book.phrase_of(below)));
    } else if (const auto tree = book.generator().through(below, {&place, 1})) {
      out.push_back(tree->sentence());
    }
  });
}

InputList one_token_phrases(const Phrasebook& book) {
  std::set<Input> phrases;
  for (const Example& example : book.examples()) {
    if (example.range().size() == 1) phrases.insert({example.sentence()[example.range().begin]});
  }
  return {phrases.begin(), phrases.end()};
}

Sort in_each_place(const Phrasebook& book, const InputList& phrases) {
  std::vector<std::pair<Tokens, Range>> places;
  for (const Example& example : book.examples()) {
    for (const std::size_t child : example.tree.children(example.node)) {
      const DerivationNode& node = example.tree.nodes()[child];
      if (node.rule != no_rule) places.emplace_back(example.sentence(), range_of(node));
    }
  }
  const auto recognizer = std::make_shared<workbench::Recognizer>(book.resolved());
  return stepwise(places.size() * phrases.size(), [=](std::size_t step, InputList& out) {
    const Cell cell(step, places.size(), phrases.size());
    const auto& [sentence, range] = places[cell.row];
    Input input = spliced(sentence, range, phrases[cell.column]);
    // A place that refuses the phrase's very first token holds no such phrases.
    const workbench::Recognition verdict = recognizer->judge(input);
    if (verdict.accepted || verdict.position > range.begin) out.push_back(std::move(input));
  });
}

Sort all_short_sentences(const Phrasebook& book, std::size_t max_length) {
  // Past this, sentences are so many for each length that random ones serve better.
  constexpr std::uint64_t most_steps = 3'000'000;
  const auto enumerator = std::make_shared<workbench::Enumerator>(book.resolved(), max_length);
  enumerator->watch([](std::uint64_t steps) { return steps < most_steps; });
  return [enumerator](InputList& out) {
    const Sentence* const sentence = enumerator->next();
    if (sentence != nullptr) out.push_back(*sentence);
    return sentence != nullptr;
  };
}

}  // namespace twinparse::crosscheck
