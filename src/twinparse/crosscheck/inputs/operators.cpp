// Operators next to each other. They are joined as tokens, not as trees, so it makes no difference
// whether the grammar orders them by declarations, by layers or by repetitions.

#include <algorithm>
#include <map>
#include <set>

#include "twinparse/crosscheck/inputs/sorts.h"
#include "twinparse/workbench/parsing/recognizer.h"

namespace twinparse::crosscheck {
namespace {

using workbench::Recognizer;

/// A phrase that starts or ends with an operand, in a shortest sentence.
struct Operator {
  Tokens sentence;
  Range phrase;
  std::vector<Range> operands;
  std::pair<SymbolId, int> level;  ///< Its nonterminal, and its declared precedence.

  Tokens tokens() const { return phrase.in(sentence); }
};

/// The node itself, or for a helper the user's rule round it.
std::size_t visible_node(const Grammar& grammar, const Derivation& tree, std::size_t node) {
  std::size_t above = node;
  while (grammar.is_helper(tree.nodes()[above].symbol) || first_below(tree, above) > node) ++above;
  return above;
}

Operator operator_of(const Grammar& grammar, const Example& example) {
  const std::size_t top = visible_node(grammar, example.tree, example.node);
  const Range phrase = range_of(example.tree.nodes()[top]);
  Range left;
  Range right;
  for (std::size_t index = first_below(example.tree, top); index < top; ++index) {
    const DerivationNode& node = example.tree.nodes()[index];
    const Range range = range_of(node);
    if (node.rule == no_rule || grammar.is_helper(node.symbol) || range == phrase) continue;
    if (range.begin == phrase.begin && range.size() > left.size()) left = range;
    if (range.end == phrase.end && range.size() > right.size()) right = range;
  }
  std::vector<Range> operands{right, left};
  std::erase(operands, Range());
  const SymbolId terminal = grammar.precedence_terminal(example.rule());
  const int level = terminal == no_symbol ? 0 : grammar.symbol(terminal).precedence.level;
  return {example.sentence(), phrase, operands, {example.tree.nodes()[top].symbol, level}};
}

std::vector<Operator> operators_of(const Phrasebook& book,
                                   const workbench::SymbolSet* only = nullptr) {
  std::vector<Operator> operators;
  std::set<Input> phrases;
  for (const Example& example : book.examples()) {
    Operator found = operator_of(book.grammar(), example);
    if (!found.operands.empty() && (only == nullptr || only->contains(found.level.first)) &&
        phrases.emplace(found.tokens().begin(), found.tokens().end()).second) {
      operators.push_back(std::move(found));
    }
  }
  return operators;
}

/// Whether each can stand where the other does, as two operators of one kind of expression can.
bool are_peers(const Operator& one, const Operator& other, Recognizer& recognizer) {
  return recognizer.accepts(spliced(one.sentence, one.phrase, other.tokens())) &&
         recognizer.accepts(spliced(other.sentence, other.phrase, one.tokens()));
}

void add_pairs(const Operator& outer, const Operator& inner, Recognizer& recognizer,
               InputList& out) {
  for (const Range operand : outer.operands) {
    // Between two infix operators, the left operand gives what the other order gives anyway.
    if (operand != outer.operands.front() && inner.operands.size() == 2) continue;
    Input pair = spliced(outer.sentence, operand, inner.tokens());
    if (recognizer.accepts(pair) || are_peers(outer, inner, recognizer))
      out.push_back(std::move(pair));
  }
}

}  // namespace

Sort operator_pairs(const Phrasebook& book) {
  const std::vector<Operator> operators = operators_of(book);
  const std::size_t count = operators.size();
  const auto recognizer = std::make_shared<Recognizer>(book.resolved());
  return stepwise(count * count, [=](std::size_t step, InputList& out) {
    const Cell cell(step, count, count);
    add_pairs(operators[cell.row], operators[cell.column], *recognizer, out);
  });
}

Sort grouping_pairs(const Phrasebook& book, const workbench::SymbolSet& grouped) {
  std::vector<Operator> operators = operators_of(book, &grouped);
  std::stable_partition(operators.begin(), operators.end(),
                        [](const Operator& found) { return found.operands.size() == 2; });
  std::vector<Operator> ordered;
  std::vector<Operator> others;
  std::set<std::pair<SymbolId, int>> levels;
  for (const Operator& found : operators)
    (levels.insert(found.level).second ? ordered : others).push_back(found);
  ordered.insert(ordered.end(), others.begin(), others.end());
  const auto recognizer = std::make_shared<Recognizer>(book.resolved());
  return stepwise(ordered.size(), [=](std::size_t last, InputList& out) {
    for (std::size_t other = 0; other <= last; ++other) {
      add_pairs(ordered[last], ordered[other], *recognizer, out);
      if (other != last) add_pairs(ordered[other], ordered[last], *recognizer, out);
    }
  });
}

Sort level_pairs_again(const Phrasebook& book) {
  constexpr std::size_t rounds = 32;
  std::map<std::pair<SymbolId, int>, std::vector<Operator>> by_level;
  for (const Operator& found : operators_of(book)) by_level[found.level].push_back(found);
  std::vector<std::vector<Operator>> levels;
  for (const auto& entry : by_level) levels.push_back(entry.second);
  const std::size_t count = levels.size();
  const auto recognizer = std::make_shared<Recognizer>(book.resolved());
  return stepwise(rounds * count * count, [=, random = workbench::Random()](
                                              std::size_t step, InputList& out) mutable {
    const Cell cell(step, count, count);
    const Operator& outer = levels[cell.row][workbench::pick(random, levels[cell.row].size())];
    const Operator& inner =
        levels[cell.column][workbench::pick(random, levels[cell.column].size())];
    if (are_peers(outer, inner, *recognizer)) add_pairs(outer, inner, *recognizer, out);
  });
}

InputList forbidden_phrases(const Phrasebook& book) {
  constexpr std::size_t most_operators = 150;
  std::vector<Operator> operators = operators_of(book);
  operators.resize(std::min(operators.size(), most_operators));
  Recognizer recognizer(book.resolved());
  std::set<Input> phrases;
  for (const Operator& outer : operators) {
    for (const Operator& inner : operators) {
      if (!are_peers(outer, inner, recognizer)) continue;
      for (const Range operand : outer.operands) {
        const Input pair = spliced(outer.sentence, operand, inner.tokens());
        const auto after = static_cast<std::ptrdiff_t>(outer.sentence.size() - outer.phrase.end);
        if (!recognizer.accepts(pair))
          phrases.emplace(pair.begin() + outer.phrase.begin, pair.end() - after);
      }
    }
  }
  return {phrases.begin(), phrases.end()};
}

}  // namespace twinparse::crosscheck
