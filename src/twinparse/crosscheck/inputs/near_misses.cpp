// Small faults, made in turn at each place of each rule.

#include <algorithm>
#include <map>
#include <set>

#include "twinparse/crosscheck/inputs/sorts.h"
#include "twinparse/workbench/parsing/judge.h"

namespace twinparse::crosscheck {
namespace {

/// A point between two tokens of a sentence.
struct Gap {
  Tokens sentence;
  std::size_t position;
};

/// One for each distinct prefix that ends at a symbol of a rule.
std::vector<Gap> gaps_of(const Language& language) {
  std::vector<Gap> gaps;
  std::set<Input> prefixes;
  for (const Example& example : language.examples()) {
    const Sentence& sentence = example.sentence();
    const auto add = [&](std::size_t position) {
      if (prefixes.emplace(sentence.begin(), sentence.begin() + position).second)
        gaps.push_back({sentence, position});
    };
    add(example.range().begin);
    for (const std::size_t child : example.tree.children(example.node))
      add(example.tree.nodes()[child].end_token);
  }
  return gaps;
}

/// For each terminal: itself, and the shortest end of its first rule. `<` gives `< 1`.
std::vector<Tokens> tails_of(const Language& language) {
  std::map<SymbolId, Tokens> tails;
  for (const Example& example : language.examples()) {
    for (const std::size_t child : example.tree.children(example.node)) {
      const DerivationNode& node = example.tree.nodes()[child];
      if (node.rule != no_rule || node.symbol == workbench::end_of_input) continue;
      tails.try_emplace(node.symbol,
                        Range{node.first_token, example.range().end}.in(example.sentence()));
    }
  }
  std::vector<Tokens> result;
  result.reserve(tails.size());
  for (const auto& [terminal, tail] : tails) result.push_back(tail);
  return result;
}

}  // namespace

Sort each_slip(const Language& language) {
  return stepwise(language.examples().size(), [&language](std::size_t step, Inputs& out) {
    const Example& example = language.examples()[step];
    const Tokens sentence = example.sentence();
    const Range whole = example.range();
    for (const std::size_t child : example.tree.children(example.node)) {
      const Range part = range_of(example.tree.nodes()[child]);
      out.push_back(spliced(sentence, part));
      out.push_back(spliced(sentence, {part.end, part.end}, part.in(sentence)));
      out.push_back(spliced(sentence, {part.begin, whole.end}));
      if (part.size() > 0 && part.end < sentence.size()) {
        Input& swapped = out.emplace_back(example.sentence());
        std::swap(swapped[part.end - 1], swapped[part.end]);
      }
    }
  });
}

Sort each_refused_token(const Language& language) {
  const std::vector<Gap> gaps = gaps_of(language);
  const std::vector<Tokens> tails = tails_of(language);
  const auto judge = std::make_shared<workbench::Judge>(language.resolved());
  return stepwise(gaps.size() * tails.size(), [=](std::size_t step, Inputs& out) {
    const Cell cell(step, gaps.size(), tails.size());
    const auto& [sentence, position] = gaps[cell.row];
    const Tokens tail = tails[cell.column];
    Input input = spliced(sentence, {position, position}, tail);
    if (judge->accepts(input)) return;
    out.push_back(std::move(input));
    if (position < sentence.size())
      out.push_back(spliced(sentence, {position, position + 1}, tail.first(1)));
  });
}

}  // namespace twinparse::crosscheck
