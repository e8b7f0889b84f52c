#include "twinparse/workbench/search/ambiguity.h"

#include <algorithm>

#include "twinparse/workbench/parsing/forest.h"
#include "twinparse/workbench/search/interchangeable.h"
#include "twinparse/workbench/sentences/enumerator.h"

namespace twinparse::workbench {
namespace {

std::vector<SymbolId> one_of_each_group(const ResolvedGrammar& language) {
  const std::vector<std::uint32_t> group_of = interchangeable_terminals(language);
  SymbolSet seen(group_of.size());
  std::vector<SymbolId> terminals;
  std::ranges::copy_if(language.alphabet(), std::back_inserter(terminals),
                       [&](SymbolId terminal) { return seen.insert(group_of[terminal]); });
  return terminals;
}

}  // namespace

AmbiguitySearch find_ambiguity(const ResolvedGrammar& language, const SearchBounds& bounds) {
  Budget budget(bounds);
  Enumerator sentences(language, bounds.max_length);
  sentences.restrict_to(one_of_each_group(language));
  sentences.watch([&](std::uint64_t steps) { return budget.allows(steps, sentences.length()); });
  Forest forest(sentences.chart());
  for (; sentences.next() != nullptr; budget.count_sentence()) {
    if (!forest.is_ambiguous()) continue;
    std::pair<Derivation, Derivation> trees;
    forest.first_tree(trees.first);
    forest.next_tree(trees.second);
    return {std::move(trees), sentences.length()};
  }
  return {std::nullopt, sentences.finished_length()};
}

bool is_proved_unambiguous(const LoadedGrammar& loaded) {
  try {
    const auto automaton = loaded.automaton ? loaded.automaton : build_automaton(*loaded.grammar);
    const ConflictCounts counts = automaton->conflict_counts();
    return counts.shift_reduce == 0 && counts.reduce_reduce == 0;
  } catch (const GrammarError&) {
    return false;
  }
}

}  // namespace twinparse::workbench
