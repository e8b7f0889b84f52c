#pragma once

#include "twinparse/crosscheck/spelling/word_table.h"
#include "twinparse/workbench/sentences/generator.h"

namespace twinparse::crosscheck {

/// A shortest sentence that uses a rule.
struct Example {
  Derivation tree{};
  std::size_t node = 0;  ///< Where the tree has the rule.

  const Sentence& sentence() const { return tree.sentence(); }
  RuleId rule() const { return tree.nodes()[node].rule; }
  Range range() const { return range_of(tree.nodes()[node]); }
};

/// The grammar of one run, without the tokens that are left out, and its spellings.
class TestedLanguage {
 public:
  /// Throws `Error` if no sentence is left.
  TestedLanguage(const workbench::LoadedGrammar& loaded, const Options& options);

  const Grammar& grammar() const { return resolved_.grammar(); }
  const WordTable& word_table() const { return word_table_; }
  const workbench::ResolvedGrammar& resolved() const { return resolved_; }
  const workbench::Generator& generator() const { return generator_; }

  /// One for each usable rule, the shortest first.
  const std::vector<Example>& examples() const { return examples_; }
  /// Null if no sentence uses the rule.
  const Example* example_of(RuleId rule) const { return example_of_[rule]; }
  const Sentence& shortest_phrase(SymbolId symbol) const { return shortest_phrases_[symbol]; }

  /// Whether the terminal is the last of some rule's example, as operands and closers are.
  bool ends_a_phrase(SymbolId terminal) const { return phrase_ends_.contains(terminal); }

 private:
  WordTable word_table_;
  workbench::ResolvedGrammar resolved_;
  workbench::Generator generator_;
  std::vector<Example> examples_;
  std::vector<const Example*> example_of_;
  std::vector<Sentence> shortest_phrases_;
  workbench::SymbolSet phrase_ends_{grammar().symbol_count()};
};

}  // namespace twinparse::crosscheck
