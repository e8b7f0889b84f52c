#include <fmt/core.h>

#include "twinparse/support/text.h"
#include "twinparse/workbench/model/literal.h"
#include "twinparse/workbench/spelling/vocabulary.h"

namespace twinparse::workbench {
namespace {

std::string name_in_words_file(const Grammar& grammar, SymbolId terminal) {
  const Symbol& symbol = grammar.symbol(terminal);
  if (grammar.find_terminal(symbol.declared_name) == terminal) return symbol.declared_name;
  const bool is_safe = !symbol.name.starts_with('#') && trim(symbol.name) == symbol.name;
  return is_safe ? symbol.name : '"' + symbol.name + '"';
}

/// Whether reading the line gives the word back. It does not for a blank, for example.
bool reads_back(const std::string& line, const Word& word, const Grammar& grammar) {
  try {
    const std::vector<WordsLine> read = read_words_file(line, "", grammar);
    return read.size() == 1 && read[0].terminal == word.terminal && read[0].spelling == word.text &&
           word.text.find('\0') == std::string::npos;
  } catch (const GrammarError&) {
    return false;
  }
}

}  // namespace

std::string words_file_of(const Grammar& grammar, const Vocabulary& vocabulary) {
  std::string text =
      "twinparse-words 1\n# A terminal, a blank and a spelling on each line. Edit it, and pass it "
      "as --words.\n";
  for (const std::vector<Word>& words : vocabulary.words) {
    for (const Word& word : words) {
      const std::string name = name_in_words_file(grammar, word.terminal);
      const std::string line = fmt::format("{} {}\n", name, escape(word.text));
      if (!reads_back(line, word, grammar)) {
        text += fmt::format("# no line can say that {} is spelled {}\n", name,
                            quote_literal(word.text));
        continue;
      }
      if (word.is_guess) text += fmt::format("# a guess for {}:\n", name);
      text += line;
    }
  }
  for (const SymbolId terminal : vocabulary.left_out)
    text += fmt::format("# left out: {}\n", name_in_words_file(grammar, terminal));
  return text;
}

}  // namespace twinparse::workbench
