#include "twinparse/workbench/search/ambiguity.h"

#include <algorithm>

#include "twinparse/workbench/parsing/forest.h"
#include "twinparse/workbench/parsing/recognizer.h"
#include "twinparse/workbench/search/interchangeable.h"
#include "twinparse/workbench/search/probes.h"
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

std::pair<Derivation, Derivation> two_trees(Forest& forest) {
  std::pair<Derivation, Derivation> trees;
  forest.first_tree(trees.first);
  forest.next_tree(trees.second);
  return trees;
}

/// The automaton whose conflicts are the choices left open. Null if Bison cannot make it.
std::shared_ptr<const Automaton> automaton_for(const LoadedGrammar& loaded, Resolution resolution) {
  if (loaded.automaton && resolution != Resolution::none) return loaded.automaton;
  try {
    return build_automaton(loaded.grammar->without_precedence());
  } catch (const GrammarError&) {
    return nullptr;
  }
}

std::optional<std::pair<Derivation, Derivation>> probe(const ResolvedGrammar& language,
                                                       const Automaton& automaton,
                                                       std::size_t max_length) {
  Recognizer recognizer(language);
  for (const Sentence& sentence : conflict_probes(language, automaton)) {
    if (sentence.size() > max_length) break;
    if (recognizer.is_ambiguous(sentence)) return two_trees(*recognizer.forest());
  }
  return std::nullopt;
}

}  // namespace

AmbiguitySearch find_ambiguity(const ResolvedGrammar& language, const SearchBounds& bounds) {
  Budget budget(bounds);
  Enumerator sentences(language, bounds.max_length);
  sentences.restrict_to(one_of_each_group(language));
  sentences.watch([&](std::uint64_t steps) { return budget.allows(steps, sentences.length()); });
  Forest forest(sentences.chart());
  for (; sentences.next() != nullptr; budget.count_sentence()) {
    if (forest.is_ambiguous()) return {two_trees(forest), sentences.length()};
  }
  return {std::nullopt, sentences.finished_length()};
}

AmbiguitySearch find_ambiguity(const LoadedGrammar& loaded, Resolution resolution,
                               const SearchBounds& bounds) {
  const auto automaton = automaton_for(loaded, resolution);
  if (automaton) {
    const ConflictCounts conflicts = automaton->conflict_counts();
    if (conflicts.shift_reduce + conflicts.reduce_reduce == 0)
      return {std::nullopt, bounds.max_length, true};
  }
  const ResolvedGrammar language(loaded, resolution);
  AmbiguitySearch search = find_ambiguity(language, bounds);
  if (automaton && !search.trees && search.searched_length < bounds.max_length) {
    search.trees = probe(language, *automaton, bounds.max_length);
  }
  return search;
}

}  // namespace twinparse::workbench
