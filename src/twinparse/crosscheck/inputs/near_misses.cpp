// Small faults, made in turn at each place of each rule.

#include <algorithm>
#include <map>
#include <set>

#include "twinparse/crosscheck/inputs/sorts.h"
#include "twinparse/workbench/model/spelling.h"
#include "twinparse/workbench/parsing/recognizer.h"

namespace twinparse::crosscheck {
namespace {

/// A point between two tokens of a sentence.
struct Gap {
  Tokens sentence;
  std::size_t position;
};

/// One for each distinct prefix that ends at a symbol of a rule, or for each prefix and next token.
std::vector<Gap> gaps_of(const Phrasebook& book, bool by_next_token) {
  std::vector<Gap> gaps;
  std::set<std::pair<Input, SymbolId>> seen;
  for (const Example& example : book.examples()) {
    const Sentence& sentence = example.sentence();
    const auto add = [&](std::size_t position) {
      const SymbolId next =
          by_next_token && position < sentence.size() ? sentence[position] : no_symbol;
      if (seen.emplace(Input(sentence.begin(), sentence.begin() + position), next).second)
        gaps.push_back({sentence, position});
    };
    add(example.range().begin);
    for (const std::size_t child : example.tree.children(example.node))
      add(example.tree.nodes()[child].end_token);
  }
  return gaps;
}

/// For each terminal: itself, and the shortest end of its first rule. `<` gives `< 1`.
std::vector<Tokens> tails_of(const Phrasebook& book) {
  std::map<SymbolId, Tokens> tails;
  for (const Example& example : book.examples()) {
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

/// Calls `edit(sentence, part, whole, out)` for the tokens of each symbol of each rule.
template <class Edit>
Sort at_each_part(const Phrasebook& book, Edit edit) {
  return stepwise(book.examples().size(), [&book, edit](std::size_t step, InputList& out) {
    const Example& example = book.examples()[step];
    for (const std::size_t child : example.tree.children(example.node)) {
      edit(example.sentence(), range_of(example.tree.nodes()[child]), example.range(), out);
    }
  });
}

bool is_in_language(const Phrasebook& book, SymbolId terminal) {
  return std::ranges::binary_search(book.language().resolved().alphabet(), terminal);
}

}  // namespace

Sort each_omission(const Phrasebook& book) {
  return at_each_part(book, [](Tokens sentence, Range part, Range whole, InputList& out) {
    out.push_back(spliced(sentence, part));
    if (part.begin > whole.begin) out.push_back(spliced(sentence, {part.begin, whole.end}));
  });
}

Sort each_slip(const Phrasebook& book) {
  return at_each_part(book, [](Tokens sentence, Range part, Range /*whole*/, InputList& out) {
    out.push_back(spliced(sentence, {part.end, part.end}, part.in(sentence)));
    if (part.size() == 0 || part.end == sentence.size()) return;
    Input& swapped = out.emplace_back(sentence.begin(), sentence.end());
    std::swap(swapped[part.end - 1], swapped[part.end]);
  });
}

Sort each_other_value(const Phrasebook& book) {
  std::vector<SymbolId> values = book.resolved().alphabet();
  std::erase_if(values, [&](SymbolId terminal) {
    return word_class(book.grammar(), terminal) == workbench::WordClass::fixed;
  });
  return at_each_part(book, [values](Tokens sentence, Range part, Range /*whole*/, InputList& out) {
    if (part.size() != 1 || std::ranges::count(values, sentence[part.begin]) == 0) return;
    for (const SymbolId value : values) out.push_back(spliced(sentence, part, {&value, 1}));
  });
}

Sort each_stray_separator(const Phrasebook& book) {
  // After a word that ends no phrase, such as an operator, a separator is an unlikely slip.
  std::vector<Gap> gaps = gaps_of(book, true);
  std::stable_partition(gaps.begin(), gaps.end(), [&](const Gap& gap) {
    return gap.position > 0 && book.ends_a_phrase(gap.sentence[gap.position - 1]);
  });
  std::vector<SymbolId> separators;
  for (const std::string_view text : {",", ";", "\n"})
    separators.push_back(book.word_table().find(text));
  std::erase_if(separators, [&](SymbolId id) {
    return id == no_symbol || (book.grammar().is_of_characters() && !is_in_language(book, id));
  });
  return stepwise(gaps.size(), [=](std::size_t step, InputList& out) {
    const auto& [sentence, position] = gaps[step];
    for (const SymbolId separator : separators)
      out.push_back(spliced(sentence, {position, position}, {&separator, 1}));
  });
}

Sort each_stray_character(const Phrasebook& book) {
  std::vector<WordId> words;
  for (const SymbolId terminal : book.grammar().terminals()) {
    if (is_in_language(book, terminal)) continue;
    for (const WordId word : book.word_table().words_of(terminal)) {
      const std::string_view text = book.word_table().text_of(word);
      if (text != "\n" && text != "\r") words.push_back(word);
    }
  }
  // Many a command trims its input before the parser sees it, so the ends prove nothing.
  std::vector<Gap> gaps = gaps_of(book, true);
  std::erase_if(gaps, [](const Gap& gap) {
    return gap.position == 0 || gap.position == gap.sentence.size();
  });
  return stepwise(gaps.size() * words.size(), [=](std::size_t step, InputList& out) {
    const Cell cell(step, gaps.size(), words.size());
    const auto& [sentence, position] = gaps[cell.row];
    out.push_back(spliced(sentence, {position, position}, {&words[cell.column], 1}));
  });
}

Sort each_refused_token(const Phrasebook& book) {
  const std::vector<Gap> gaps = gaps_of(book, false);
  const std::vector<Tokens> tails = tails_of(book);
  const auto recognizer = std::make_shared<workbench::Recognizer>(book.resolved());
  return stepwise(gaps.size() * tails.size(), [=](std::size_t step, InputList& out) {
    const Cell cell(step, gaps.size(), tails.size());
    const auto& [sentence, position] = gaps[cell.row];
    const Tokens tail = tails[cell.column];
    Input input = spliced(sentence, {position, position}, tail);
    if (recognizer->accepts(input)) return;
    out.push_back(std::move(input));
    out.push_back(spliced(sentence, {position, position}, tail.first(1)));
    if (position < sentence.size())
      out.push_back(spliced(sentence, {position, position + 1}, tail.first(1)));
  });
}

}  // namespace twinparse::crosscheck
