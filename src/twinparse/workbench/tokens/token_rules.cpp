#include "twinparse/workbench/tokens/token_rules.h"

#include "twinparse/workbench/tokens/words_file.h"

namespace twinparse::workbench {

TokenRules load_token_rules(const Grammar& grammar, const TokenFiles& files) {
  TokenRules rules;
  if (!files.words.empty()) {
    for (WordsLine& line : read_words_file(read_source(files.words).text(), files.words, grammar)) {
      rules.words.push_back({line.terminal, std::move(line.spelling)});
    }
  }
  if (files.scanner.empty()) {
    if (!files.keywords.empty())
      throw GrammarError("--keywords adds to a scanner: give --scanner too");
    return rules;
  }
  ScannerOptions options{.words = rules.words};
  for (const std::string& path : files.keywords) options.keywords.push_back(read_source(path));
  rules.scanner = Scanner::load(grammar, read_source(files.scanner), std::move(options));
  return rules;
}

}  // namespace twinparse::workbench
