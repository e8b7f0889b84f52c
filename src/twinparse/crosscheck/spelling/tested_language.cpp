#include "twinparse/crosscheck/spelling/tested_language.h"

#include <algorithm>

#include "twinparse/crosscheck/model/text.h"

namespace twinparse::crosscheck {

TestedLanguage::TestedLanguage(const workbench::LoadedGrammar& loaded, const Options& options)
    : word_table_(*loaded.grammar, options),
      resolved_(loaded, workbench::Resolution::parser, word_table_.vocabulary().left_out),
      generator_(resolved_),
      example_of_(grammar().rule_count()) {
  for (RuleId rule = 0; rule < grammar().rule_count(); ++rule) {
    if (std::optional<Derivation> tree = generator_.through(rule)) {
      const auto node =
          std::ranges::find(tree->nodes(), rule, &DerivationNode::rule) - tree->nodes().begin();
      examples_.push_back({std::move(*tree), static_cast<std::size_t>(node)});
    }
  }
  if (examples_.empty()) {
    std::vector<std::string> lines = word_table_.vocabulary().notes;
    lines.insert(lines.begin(),
                 word_table_.vocabulary().left_out.empty()
                     ? "the grammar has no sentence"
                     : "the grammar has no sentence without the tokens that are left out");
    throw Error(joined(lines, "\nnote: "));
  }
  std::ranges::stable_sort(examples_, {},
                           [](const Example& example) { return example.sentence().size(); });
  for (const Example& example : examples_) {
    example_of_[example.rule()] = &example;
    if (example.range().size() > 0)
      phrase_ends_.insert(example.range().in(example.sentence()).back());
  }
  for (SymbolId symbol = 0; symbol < grammar().symbol_count(); ++symbol) {
    shortest_phrases_.push_back(generator_.shortest_phrase(symbol).value_or(Sentence()));
  }
}

}  // namespace twinparse::crosscheck
