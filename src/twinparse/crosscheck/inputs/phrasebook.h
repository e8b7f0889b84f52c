#pragma once

#include <memory>

#include "twinparse/crosscheck/spelling/tested_language.h"

namespace twinparse::crosscheck {

/// A sentence with a hole, where a phrase of one symbol can stand.
struct Context {
  Input sentence{};
  Range hole{};
  bool has_passed = false;

  Input around(Tokens phrase) const { return spliced(sentence, hole, phrase); }
};

/// What inputs are built from: for each rule an example, and so for each symbol some phrases and
/// contexts. It starts with the shortest examples, and replaces them by ones that have *passed*:
/// the parser accepted them, and nothing was wrong. A copy does not learn with the original.
class Phrasebook {
 public:
  /// It never uses the nonterminals in `skipped`. Throws `Error` if no sentence is left.
  Phrasebook(const TestedLanguage& language, const workbench::LoadedGrammar& loaded,
             std::vector<SymbolId> skipped = {});

  const TestedLanguage& language() const { return *language_; }
  const Grammar& grammar() const { return language_->grammar(); }
  const WordTable& word_table() const { return language_->word_table(); }
  bool ends_a_phrase(SymbolId terminal) const { return language_->ends_a_phrase(terminal); }
  const std::vector<SymbolId>& skipped() const;
  /// Without the skipped nonterminals, and so not fit to judge an input.
  const workbench::ResolvedGrammar& resolved() const;
  const workbench::Generator& generator() const;

  /// One for each usable rule, from short to long as they were at the start.
  const std::vector<Example>& examples() const { return examples_; }
  /// Null if no sentence uses the rule.
  const Example* example_of(RuleId rule) const;
  const Example& shortest_example(RuleId rule) const;
  bool has_passed(RuleId rule) const { return has_passed_[rule]; }
  /// Whether the rule's example is no longer the shortest one.
  bool is_replaced(RuleId rule) const;
  bool is_avoided(RuleId rule) const { return is_avoided_[rule]; }
  bool avoids_any() const { return avoids_any_; }

  /// The shortest phrase that has passed, else the shortest of all.
  Input plain_phrase(SymbolId symbol) const { return in_plain_words(plain_[symbol]); }
  bool has_passed_phrase(SymbolId symbol) const { return has_passed_phrase_[symbol]; }
  Input phrase_of(RuleId rule) const;
  /// The usable rules of a symbol: those that have passed first, and then by their phrases' length.
  std::vector<RuleId> rules_of(SymbolId symbol) const;

  /// Where the symbol stands in usable rules.
  const std::vector<workbench::Place>& places_of(SymbolId symbol) const;
  Context context_of(RuleId rule) const;
  Context context_at(workbench::Place place) const;
  /// One for each place that holds the symbol: those that have passed first, and then by length.
  std::vector<Context> contexts_of(SymbolId symbol) const;

  /// The first spelling that has passed, else the first.
  WordId plain_word(SymbolId terminal) const;
  Input in_plain_words(Tokens terminals) const;
  /// Whether this spelling has only been refused, while another of its terminal has passed.
  bool is_avoided_word(WordId word) const;

  void learn(const Input& passed, const Derivation& tree);
  void note_refusal(const Input& refused);
  void avoid(RuleId rule);
  /// Grows with each change that makes other inputs.
  std::size_t edition() const { return edition_; }

 private:
  struct Basis;
  enum class Standing : std::uint8_t { untried, refused, passed };

  Standing standing_of(WordId word) const;
  void set_standing(const Input& input, Standing standing);
  void learn_phrase(SymbolId symbol, Tokens phrase);

  const TestedLanguage* language_;
  std::shared_ptr<const Basis> basis_;
  std::vector<Example> examples_;
  std::vector<bool> has_passed_;  ///< By rule, as is the next.
  std::vector<bool> is_avoided_;
  std::vector<Sentence> plain_;  ///< By symbol, as is the next.
  std::vector<bool> has_passed_phrase_;
  std::vector<Standing> words_;
  bool avoids_any_ = false;
  std::size_t edition_ = 0;
};

}  // namespace twinparse::crosscheck
