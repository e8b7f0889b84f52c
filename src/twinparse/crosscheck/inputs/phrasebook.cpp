#include "twinparse/crosscheck/inputs/phrasebook.h"

#include <algorithm>
#include <limits>

namespace twinparse::crosscheck {

/// What never changes, and all copies share.
struct Phrasebook::Basis {
  static constexpr std::size_t no_example = std::numeric_limits<std::size_t>::max();

  Basis(const TestedLanguage& language, const workbench::LoadedGrammar& loaded,
        std::vector<SymbolId> nonterminals)
      : skipped(std::move(nonterminals)),
        examples(language.examples()),
        index_of(language.grammar().rule_count(), no_example),
        places(language.grammar().symbol_count()) {
    if (!skipped.empty()) leave_out_skipped(language, loaded);
    for (std::size_t index = 0; index < examples.size(); ++index) {
      const RuleId rule = examples[index].rule();
      index_of[rule] = index;
      const std::vector<SymbolId>& rhs = language.grammar().rule(rule).rhs;
      for (std::uint32_t position = 0; position < rhs.size(); ++position)
        places[rhs[position]].push_back({rule, position});
    }
    for (SymbolId symbol = 0; symbol < places.size(); ++symbol) {
      phrases.push_back(generator ? generator->shortest_phrase(symbol).value_or(Sentence())
                                  : language.shortest_phrase(symbol));
    }
  }

  void leave_out_skipped(const TestedLanguage& language, const workbench::LoadedGrammar& loaded) {
    std::vector<SymbolId> left_out = language.word_table().vocabulary().left_out;
    left_out.insert(left_out.end(), skipped.begin(), skipped.end());
    generator.emplace(resolved.emplace(loaded, workbench::Resolution::parser, left_out));
    std::erase_if(examples, [&](const Example& old) { return !generator->is_usable(old.rule()); });
    if (examples.empty()) throw Error("the grammar has no sentence without what --skip leaves out");
    for (Example& example : examples) {
      const RuleId rule = example.rule();
      example.tree = generator->through(rule).value();
      const std::vector<DerivationNode>& nodes = example.tree.nodes();
      example.node = std::ranges::find(nodes, rule, &DerivationNode::rule) - nodes.begin();
    }
  }

  std::vector<SymbolId> skipped;
  std::optional<workbench::ResolvedGrammar> resolved;  ///< Only if something is skipped.
  std::optional<workbench::Generator> generator;
  std::vector<Example> examples;
  std::vector<std::size_t> index_of;                  ///< By rule.
  std::vector<std::vector<workbench::Place>> places;  ///< By symbol, as is the next.
  std::vector<Sentence> phrases;
};

Phrasebook::Phrasebook(const TestedLanguage& language, const workbench::LoadedGrammar& loaded,
                       std::vector<SymbolId> skipped)
    : language_(&language),
      basis_(std::make_shared<Basis>(language, loaded, std::move(skipped))),
      examples_(basis_->examples),
      has_passed_(grammar().rule_count()),
      is_avoided_(grammar().rule_count()),
      plain_(basis_->phrases),
      has_passed_phrase_(grammar().symbol_count()) {
  for (const SymbolId symbol : basis_->skipped) {
    for (const RuleId rule : grammar().rules_of(symbol)) avoid(rule);
  }
}

const std::vector<SymbolId>& Phrasebook::skipped() const { return basis_->skipped; }

const workbench::ResolvedGrammar& Phrasebook::resolved() const {
  return basis_->resolved ? *basis_->resolved : language_->resolved();
}

const workbench::Generator& Phrasebook::generator() const {
  return basis_->generator ? *basis_->generator : language_->generator();
}

const Example* Phrasebook::example_of(RuleId rule) const {
  const std::size_t index = basis_->index_of[rule];
  return index == Basis::no_example ? nullptr : &examples_[index];
}

const Example& Phrasebook::shortest_example(RuleId rule) const {
  return basis_->examples.at(basis_->index_of[rule]);
}

bool Phrasebook::is_replaced(RuleId rule) const {
  return example_of(rule)->sentence() != shortest_example(rule).sentence();
}

Input Phrasebook::phrase_of(RuleId rule) const {
  const Example& example = *example_of(rule);
  return in_plain_words(example.range().in(example.sentence()));
}

std::vector<RuleId> Phrasebook::rules_of(SymbolId symbol) const {
  std::vector<RuleId> rules = grammar().rules_of(symbol);
  std::erase_if(rules, [&](RuleId rule) { return example_of(rule) == nullptr; });
  std::ranges::stable_sort(rules, {}, [&](RuleId rule) {
    return std::pair(!has_passed(rule), example_of(rule)->range().size());
  });
  return rules;
}

const std::vector<workbench::Place>& Phrasebook::places_of(SymbolId symbol) const {
  return basis_->places[symbol];
}

Context Phrasebook::context_of(RuleId rule) const {
  const Example& example = *example_of(rule);
  return {in_plain_words(example.sentence()), example.range(), has_passed(rule)};
}

Context Phrasebook::context_at(workbench::Place place) const {
  const Example& example = *example_of(place.rule);
  const std::size_t child = example.tree.children(example.node)[place.position];
  return {in_plain_words(example.sentence()), range_of(example.tree.nodes()[child]),
          has_passed(place.rule)};
}

std::vector<Context> Phrasebook::contexts_of(SymbolId symbol) const {
  std::vector<Context> contexts;
  if (symbol == grammar().start()) contexts.push_back({.has_passed = true});
  for (const workbench::Place place : basis_->places[symbol]) contexts.push_back(context_at(place));
  std::ranges::stable_sort(contexts, {}, [](const Context& context) {
    return std::pair(!context.has_passed, context.sentence.size() - context.hole.size());
  });
  return contexts;
}

Phrasebook::Standing Phrasebook::standing_of(WordId word) const {
  return word < words_.size() ? words_[word] : Standing::untried;
}

WordId Phrasebook::plain_word(SymbolId terminal) const {
  for (const WordId word : word_table().words_of(terminal)) {
    if (standing_of(word) == Standing::passed) return word;
  }
  return terminal;
}

Input Phrasebook::in_plain_words(Tokens terminals) const {
  Input input(terminals.size());
  std::ranges::transform(terminals, input.begin(), [&](SymbolId id) { return plain_word(id); });
  return input;
}

bool Phrasebook::is_avoided_word(WordId word) const {
  return standing_of(word) == Standing::refused &&
         standing_of(plain_word(word_table().terminal_of(word))) == Standing::passed;
}

void Phrasebook::set_standing(const Input& input, Standing standing) {
  for (const WordId word : input) {
    if (word >= words_.size()) words_.resize(word + 1);
    words_[word] = std::max(words_[word], standing);
  }
}

void Phrasebook::learn(const Input& passed, const Derivation& tree) {
  set_standing(passed, Standing::passed);
  for (std::size_t index = 0; index < tree.nodes().size(); ++index) {
    const DerivationNode& node = tree.nodes()[index];
    has_passed_phrase_[node.symbol] = has_passed_phrase_[node.symbol] || node.rule == no_rule;
    if (node.rule == no_rule || example_of(node.rule) == nullptr) continue;
    learn_phrase(node.symbol, range_of(node).in(tree.sentence()));
    Example& example = examples_[basis_->index_of[node.rule]];
    if (tree.sentence() == shortest_example(node.rule).sentence()) {
      example = shortest_example(node.rule);
    } else if (!has_passed(node.rule) || passed.size() < example.sentence().size()) {
      example = {tree, index};
      ++edition_;
    }
    has_passed_[node.rule] = true;
    is_avoided_[node.rule] = false;
  }
}

void Phrasebook::learn_phrase(SymbolId symbol, Tokens phrase) {
  if (!has_passed_phrase_[symbol] || phrase.size() < plain_[symbol].size() ||
      std::ranges::equal(phrase, basis_->phrases[symbol])) {
    plain_[symbol].assign(phrase.begin(), phrase.end());
  }
  has_passed_phrase_[symbol] = true;
}

void Phrasebook::note_refusal(const Input& refused) {
  set_standing(refused, Standing::refused);
  ++edition_;
}

void Phrasebook::avoid(RuleId rule) {
  is_avoided_[rule] = avoids_any_ = true;
  ++edition_;
}

}  // namespace twinparse::crosscheck
