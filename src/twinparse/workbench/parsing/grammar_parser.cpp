#include "twinparse/workbench/parsing/grammar_parser.h"

#include "twinparse/workbench/parsing/concrete_tree.h"
#include "twinparse/workbench/parsing/forest.h"
#include "twinparse/workbench/parsing/refusal.h"

namespace twinparse::workbench {

struct GrammarParser::Parts {
  explicit Parts(const LoadedGrammar& loaded) : language(loaded) {}

  ResolvedGrammar language;
  Recognizer recognizer{language};
  WordReader reader{language};
  std::vector<KindLabel> labels = labels_of(language.grammar());
  Derivation derivation;
};

GrammarParser::GrammarParser(const LoadedGrammar& loaded)
    : parts_(std::make_unique<Parts>(loaded)) {}
GrammarParser::GrammarParser(GrammarParser&&) noexcept = default;
GrammarParser& GrammarParser::operator=(GrammarParser&&) noexcept = default;
GrammarParser::~GrammarParser() = default;

std::span<const KindLabel> GrammarParser::labels() const { return parts_->labels; }

ParsedText GrammarParser::parse(const Source& source) {
  const Grammar& grammar = parts_->language.grammar();
  Recognizer& recognizer = parts_->recognizer;
  ParsedText result;
  try {
    const Words words = parts_->reader.read(source.text(), recognizer);
    const Recognition verdict = recognizer.parse(words.terminals, parts_->derivation);
    if (auto refusal = find_refusal(grammar, source.text(), words, verdict, recognizer)) {
      result.errors.add(std::move(refusal->diagnostic));
      result.found = std::move(refusal->found);
      result.expected = std::move(refusal->expected);
      return result;
    }
    result.tree = concrete_tree(grammar, parts_->derivation, words.spans);
    if (Forest* const forest = recognizer.forest(); forest != nullptr && forest->is_ambiguous()) {
      result.warnings.add({result.tree.nodes().back().span, "this input is ambiguous"});
    }
  } catch (const LimitExceeded& limit) {
    result.errors.add(limit_error({}, limit.what()));
  }
  return result;
}

}  // namespace twinparse::workbench
