#include "workbench/scanning/scanners.h"

#include <array>

#include "harness/files.h"
#include "twinparse/support/text.h"
#include "twinparse/workbench/reading/load.h"

namespace twinparse::workbench::testing {

std::string idiom_file(std::string_view name) {
  return twinparse::testing::project_file("tests/workbench/scanning/idioms/").append(name);
}

const Grammar& idiom_grammar() {
  static const LoadedGrammar loaded = load_grammar_file(idiom_file("tokens.y"));
  return *loaded.grammar;
}

std::shared_ptr<const Scanner> scanner_of(std::string_view flex_file, ScannerOptions options,
                                          const Grammar& grammar) {
  return Scanner::load(grammar, Source::from_bytes(flex_file, "x.l"), std::move(options));
}

Scanned scanned(const Scanner& scanner, std::string_view text, Detail detail,
                const Grammar& grammar) {
  const Source input = Source::from_bytes(text);
  Tokenizer tokenizer(scanner, input);
  std::vector<std::string> words;
  std::array<ScannedToken, 3> block;  // so that its ends fall everywhere
  for (std::size_t count = block.size(); count == block.size();) {
    count = tokenizer.fill(block);
    for (const ScannedToken& token : std::span(block).first(count)) {
      std::string& word = words.emplace_back(grammar.name(token.terminal));
      for (const SymbolId other : tokenizer.other_choices(token)) word += '/' + grammar.name(other);
      if (detail == Detail::texts) word += '<' + escape(input.text(token.span)) + '>';
      if (detail == Detail::spans) {
        word += '<' + std::to_string(token.span.begin) + ',' + std::to_string(token.span.end) + '>';
      }
    }
  }
  if (tokenizer.error()) words.emplace_back("fails");
  return {joined(words, " "), tokenizer.error() ? tokenizer.error()->message : "",
          tokenizer.take_doubts()};
}

}  // namespace twinparse::workbench::testing
