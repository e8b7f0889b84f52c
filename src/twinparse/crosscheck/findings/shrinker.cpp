#include "twinparse/crosscheck/findings/shrinker.h"

#include <algorithm>
#include <set>
#include <utility>

namespace twinparse::crosscheck {
namespace {

/// Up to this length, every run of tokens and every two tokens are tried.
constexpr std::size_t thorough_length = 16;
/// Bounds the candidates for one node, which would else be cubic in the input's length.
constexpr std::size_t most_hoists = 8;

/// Shorter, or as long and with earlier words.
bool is_simpler(const Input& one, const Input& other) {
  return one.size() != other.size() ? one.size() < other.size() : one < other;
}

/// Takes the simplest candidate that still fails.
bool improve(Input& input, std::vector<Input> candidates, const Shrinker::Test& still_fails) {
  std::ranges::sort(candidates, is_simpler);

  const auto found = std::ranges::find_if(candidates, still_fails);
  if (found != candidates.end()) input = std::move(*found);
  return found != candidates.end();
}

}  // namespace

Shrinker::Shrinker(const TestedLanguage& language) : language_(language), outliner_(language) {
  constexpr std::size_t most_atoms = 3;
  for (const SymbolId symbol : language.grammar().nonterminals()) {
    const Sentence& phrase = language.shortest_phrase(symbol);
    if (phrase.size() == 1 && atoms_.size() < most_atoms &&
        std::ranges::count(atoms_, phrase[0]) == 0) {
      atoms_.push_back(phrase[0]);
    }
  }
}

void Shrinker::shrink(Input input, const Test& still_fails) {
  // A step that keeps the length could lead back to an earlier input.
  std::set<Input> tried{input};
  const Test test = [&](const Input& candidate) {
    return tried.insert(candidate).second && still_fails(candidate);
  };
  while (improve(input, cuts_of_tree(input), test) || improve(input, cuts_of_tokens(input), test) ||
         improve(input, usual_phrases(input), test) || improve(input, plainer_words(input), test)) {
  }
}

Shrinker::Candidates Shrinker::cuts_of_tree(const Input& input) {
  const Sentence terminals = language_.word_table().terminals_of(input);
  const NearestTree outline = outliner_.outline(terminals);
  const std::vector<DerivationNode>& nodes = outline.tree.nodes();
  Candidates candidates;
  const auto add_if_shorter = [&](Input candidate) {
    if (candidate.size() < input.size()) candidates.push_back(std::move(candidate));
  };
  for (std::size_t index = 0; index < nodes.size(); ++index) {
    const DerivationNode& node = nodes[index];
    if (node.rule == no_rule) continue;
    const Range range = outline.range_under(node);
    // The phrase in the shortest sentence that can hold it; the shortest phrase in its place.
    if (const Example* const example = language_.example_of(node.rule)) {
      add_if_shorter(spliced(example->sentence(), example->range(), range.in(input)));
    }
    add_if_shorter(spliced(input, range, language_.shortest_phrase(node.symbol)));
    // A smaller phrase of its own sort from inside it.
    std::size_t hoists = 0;
    for (std::size_t below = index;
         below-- > first_below(outline.tree, index) && hoists < most_hoists;) {
      if (nodes[below].symbol != node.symbol) continue;
      add_if_shorter(spliced(input, range, outline.range_under(nodes[below]).in(input)));
      ++hoists;
    }
  }
  return candidates;
}

Shrinker::Candidates Shrinker::cuts_of_tokens(const Input& input) const {
  const bool is_thorough = input.size() <= thorough_length;
  Candidates candidates;
  for (std::size_t size = 1; size <= input.size();
       size = is_thorough || size < 4 ? size + 1 : 2 * size) {
    for (std::size_t begin = 0; begin + size <= input.size();
         begin += is_thorough || size < 4 ? 1 : size / 2) {
      const Range range{begin, begin + size};
      candidates.push_back(spliced(input, range));
      if (size < 2 || !is_thorough) continue;
      candidates.push_back(spliced(input, range, range.in(input).subspan(1, size - 2)));
      for (const SymbolId atom : atoms_) candidates.push_back(spliced(input, range, {&atom, 1}));
    }
  }
  return candidates;
}

/// Earlier spellings of the same terminals.
Shrinker::Candidates Shrinker::plainer_words(const Input& input) const {
  const WordTable& word_table = language_.word_table();
  Candidates candidates{word_table.terminals_of(input)};
  for (std::size_t i = 0; i < input.size(); ++i) {
    for (const WordId word : word_table.words_of(word_table.terminal_of(input[i]))) {
      if (word < input[i]) candidates.push_back(spliced(input, {i, i + 1}, {&word, 1}));
    }
  }

  return candidates;
}

/// The usual phrase for another that is as short, so that `x )` and `1 )` are one finding.
Shrinker::Candidates Shrinker::usual_phrases(const Input& input) {
  const Sentence terminals = language_.word_table().terminals_of(input);
  const NearestTree outline = outliner_.outline(terminals);
  Candidates candidates;
  Range above;
  for (auto node = outline.tree.nodes().rbegin(); node != outline.tree.nodes().rend(); ++node) {
    const Range range = outline.range_under(*node);
    if (node->rule == no_rule || std::exchange(above, range) == range) continue;
    const Sentence& phrase = language_.shortest_phrase(node->symbol);
    if (range.size() != phrase.size() || std::ranges::equal(range.in(terminals), phrase)) continue;
    candidates.push_back(spliced(input, range, phrase));
    if (phrase.size() != 1) continue;
    for (const WordId word : language_.word_table().words_of(phrase[0]))
      candidates.push_back(spliced(input, range, {&word, 1}));
  }
  return candidates;
}

}  // namespace twinparse::crosscheck
