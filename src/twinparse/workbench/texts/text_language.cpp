#include "twinparse/workbench/texts/text_language.h"

#include "twinparse/workbench/parsing/concrete_tree.h"

namespace twinparse::workbench {

TextLanguage::TextLanguage(const LoadedGrammar& loaded, Resolution resolution,
                           ParserOptions options)
    : loaded_(loaded),
      resolution_(resolution),
      options_(std::move(options)),
      labels_(labels_of(grammar())) {}

const Automaton* TextLanguage::automaton() const {
  return grammar().bison_settings().glr ? nullptr : loaded_.automaton.get();
}

const ResolvedGrammar& TextLanguage::resolved() const {
  std::call_once(is_resolved_, [&] { resolved_.emplace(loaded_, resolution_); });
  return *resolved_;
}

const WordReader& TextLanguage::word_reader() const {
  const ResolvedGrammar& language = resolved();
  std::call_once(has_word_reader_, [&] {
    word_reader_.emplace(language);
    for (const Relabelling& word : options_.tokens.words) {
      word_reader_->add_spelling(word.terminal, word.text);
    }
  });
  return *word_reader_;
}

}  // namespace twinparse::workbench
