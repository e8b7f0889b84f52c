#include "twinparse/crosscheck/findings/shrinker.h"

#include <algorithm>
#include <numeric>
#include <set>
#include <utility>

#include "twinparse/support/ascii.h"
#include "twinparse/workbench/model/spelling.h"

namespace twinparse::crosscheck {
namespace {

/// Up to this length, every run of tokens and every two tokens are tried.
constexpr std::size_t thorough_length = 16;
/// Past this length, as in a real file, big cuts come first; past the next they are the only ones.
constexpr std::size_t coarse_length = 64;
constexpr std::size_t only_coarse_length = 400;
/// Bounds the candidates for one node, which would else be cubic in the input's length.
constexpr std::size_t most_hoists = 8;

/// Shorter, or as long and with earlier words.
bool is_simpler(const Input& one, const Input& other) {
  return one.size() != other.size() ? one.size() < other.size() : one < other;
}

/// Takes the simplest candidate that still fails.
bool improve(Input& input, std::vector<Input> candidates, const Shrinker::Test& still_fails) {
  std::ranges::sort(candidates, is_simpler);
  const auto found = std::ranges::find_if(candidates, std::cref(still_fails));
  if (found != candidates.end()) input = std::move(*found);
  return found != candidates.end();
}

/// A step that keeps the length could lead back to an earlier input.
Shrinker::Test without_repeats(const Input& input, const Shrinker::Test& still_fails) {
  return [tried = std::set<Input>{input}, &still_fails](const Input& candidate) mutable {
    return tried.insert(candidate).second && still_fails(candidate);
  };
}

/// The nodes of at most `size` tokens that are in no other such node, the biggest first.
std::vector<std::size_t> biggest_nodes(const NearestTree& outline, std::size_t size) {
  const std::vector<DerivationNode>& nodes = outline.tree.nodes();
  const auto size_of = [&](std::size_t index) { return outline.range_under(nodes[index]).size(); };
  std::vector<std::size_t> found;
  for (std::size_t index = nodes.size(); index-- > 0;) {
    if (size_of(index) > size) continue;
    if (nodes[index].rule != no_rule) found.push_back(index);
    index = first_below(outline.tree, index);
  }
  std::ranges::stable_sort(found, std::greater<>(), size_of);
  return found;
}

}  // namespace

Shrinker::Shrinker(const Phrasebook& book) : book_(book), outliner_(book.language()) {
  constexpr std::size_t most_atoms = 3;
  for (const SymbolId symbol : book.grammar().nonterminals()) {
    const Sentence& phrase = book.language().shortest_phrase(symbol);
    if (phrase.size() == 1 && atoms_.size() < most_atoms &&
        std::ranges::count(atoms_, phrase[0]) == 0) {
      atoms_.push_back(phrase[0]);
    }
  }
  const std::vector<SymbolId>& alphabet = book.resolved().alphabet();
  const auto name = std::ranges::find(alphabet, workbench::WordClass::name, [&](SymbolId terminal) {
    return word_class(book.grammar(), terminal);
  });
  if (name != alphabet.end()) name_ = *name;
}

void Shrinker::shrink(Input input, const Test& still_fails) {
  const Test test = without_repeats(input, still_fails);
  while (cut(input, test) ||
         (input.size() <= coarse_length && (improve(input, usual_phrases(input), test) ||
                                            improve(input, plainer_words(input), test)))) {
  }
}

void Shrinker::drop_pieces(const Sentence& terminals, const Test& still_fails) {
  // The tree only suggests cuts, so any terminal will do for a piece that is no token.
  pieces_ = terminals;
  std::ranges::replace(pieces_, no_symbol,
                       atoms_.empty() ? book_.resolved().alphabet().at(0) : atoms_[0]);
  Input input(terminals.size());
  std::iota(input.begin(), input.end(), first_piece);
  const Test test = without_repeats(input, still_fails);
  while (cut(input, test)) {
  }
}

Sentence Shrinker::terminals_of(const Input& input) const {
  Sentence terminals(input.size());
  std::ranges::transform(input, terminals.begin(), [&](WordId word) {
    return word >= first_piece ? pieces_[word - first_piece] : book_.word_table().terminal_of(word);
  });
  return terminals;
}

bool Shrinker::cut(Input& input, const Test& still_fails) {
  if (input.size() > coarse_length && cut_coarsely(input, still_fails)) return true;
  return input.size() <= only_coarse_length && (improve(input, cuts_of_tree(input), still_fails) ||
                                                improve(input, cuts_of_tokens(input), still_fails));
}

/// Halves the size of the cuts until one works, so a long input takes few runs.
bool Shrinker::cut_coarsely(Input& input, const Test& still_fails) {
  constexpr std::size_t most_of_a_size = 16;
  const NearestTree outline = outliner_.outline(terminals_of(input));
  for (std::size_t size = input.size() / 2; size > 1; size /= 2) {
    Candidates candidates;
    std::vector<std::size_t> nodes = biggest_nodes(outline, size);
    nodes.resize(std::min(nodes.size(), most_of_a_size));
    for (const std::size_t index : nodes) add_cuts(input, outline, index, candidates);
    for (std::size_t part = 0; part < most_of_a_size && (part + 1) * size <= input.size(); ++part)
      candidates.push_back(spliced(input, {part * size, (part + 1) * size}));
    if (improve(input, std::move(candidates), still_fails)) return true;
  }
  return false;
}

void Shrinker::add_cuts(const Input& input, const NearestTree& outline, std::size_t index,
                        Candidates& out) const {
  const auto add_if_shorter = [&](Input candidate) {
    if (candidate.size() < input.size()) out.push_back(std::move(candidate));
  };
  const std::vector<DerivationNode>& nodes = outline.tree.nodes();
  const DerivationNode& node = nodes[index];
  const Range range = outline.range_under(node);
  // The phrase in a short sentence that can hold it; the plainest phrase in its place.
  if (book_.example_of(node.rule) != nullptr)
    add_if_shorter(book_.context_of(node.rule).around(range.in(input)));
  add_if_shorter(spliced(input, range, book_.plain_phrase(node.symbol)));
  // A smaller phrase of its own sort from inside it.
  std::size_t hoists = 0;
  for (std::size_t below = index;
       below-- > first_below(outline.tree, index) && hoists < most_hoists;) {
    if (nodes[below].symbol != node.symbol) continue;
    add_if_shorter(spliced(input, range, outline.range_under(nodes[below]).in(input)));
    ++hoists;
  }
}

Shrinker::Candidates Shrinker::cuts_of_tree(const Input& input) {
  const NearestTree outline = outliner_.outline(terminals_of(input));
  Candidates candidates;
  for (std::size_t index = 0; index < outline.tree.nodes().size(); ++index) {
    if (outline.tree.nodes()[index].rule != no_rule) add_cuts(input, outline, index, candidates);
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

/// Earlier spellings of the same terminals, and a plain name for a keyword.
Shrinker::Candidates Shrinker::plainer_words(const Input& input) const {
  const WordTable& word_table = book_.word_table();
  Candidates candidates{word_table.terminals_of(input)};
  for (std::size_t i = 0; i < input.size(); ++i) {
    for (const WordId word : word_table.words_of(word_table.terminal_of(input[i]))) {
      if (word < input[i]) candidates.push_back(spliced(input, {i, i + 1}, {&word, 1}));
    }
    const std::string_view text = word_table.text_of(input[i]);
    if (name_ != no_symbol && !text.empty() && ascii::is_letter(text.front())) {
      const WordId name = book_.plain_word(name_);
      if (word_table.terminal_of(input[i]) != name_ &&
          word_class(book_.grammar(), word_table.terminal_of(input[i])) ==
              workbench::WordClass::fixed)
        candidates.push_back(spliced(input, {i, i + 1}, {&name, 1}));
    }
  }
  return candidates;
}

/// The usual phrase for another that is as short, so that `x )` and `1 )` are one finding.
Shrinker::Candidates Shrinker::usual_phrases(const Input& input) {
  const Sentence terminals = terminals_of(input);
  const NearestTree outline = outliner_.outline(terminals);
  Candidates candidates;
  Range above;
  for (auto node = outline.tree.nodes().rbegin(); node != outline.tree.nodes().rend(); ++node) {
    const Range range = outline.range_under(*node);
    if (node->rule == no_rule || std::exchange(above, range) == range) continue;
    const Input phrase = book_.plain_phrase(node->symbol);
    const Sentence usual = terminals_of(phrase);
    if (range.size() != phrase.size() || std::ranges::equal(range.in(terminals), usual)) continue;
    candidates.push_back(spliced(input, range, phrase));
    if (phrase.size() != 1) continue;
    for (const WordId word : book_.word_table().words_of(usual[0]))
      candidates.push_back(spliced(input, range, {&word, 1}));
  }
  return candidates;
}

}  // namespace twinparse::crosscheck
