#include "twinparse/twin/writing/crosscheck_side.h"

#include <algorithm>

#include "twinparse/workbench/model/spelling.h"
#include "twinparse/workbench/parsing/words.h"
#include "twinparse/workbench/reading/load.h"
#include "twinparse/workbench/spelling/vocabulary.h"

namespace twinparse::twin {
namespace {

/// The terminal of the written grammar that has this declared name, or else this character.
SymbolId counterpart_in(const Grammar& written, const std::string& name,
                        const std::string& literal) {
  for (const SymbolId id : written.terminals()) {
    const workbench::Symbol& token = written.symbol(id);
    if (token.declared_name == name && (!name.empty() || token.literal == literal)) return id;
  }
  return no_symbol;
}

/// Crosscheck guesses spellings from the written grammar, and the scanner reads those of the
/// user's. They differ where a terminal had to be renamed, or where Bison takes its text for a
/// description.
std::string write_words_file(const workbench::ResolvedGrammar& language,
                             const workbench::TokenRules& rules, const BisonSide& side,
                             const Grammar& written) {
  const Grammar& grammar = language.grammar();
  workbench::WordReader reader(language);
  for (const auto& word : rules.words) reader.add_spelling(word.terminal, word.text);
  const std::vector<workbench::WordReader::Entry> entries = reader.lexicon().entries;
  const std::vector<workbench::Spelling> own = default_spellings(grammar);
  const std::vector<workbench::Spelling> guesses = default_spellings(written);
  workbench::Vocabulary vocabulary;
  for (const SymbolId id : language.alphabet()) {
    const SymbolId other =
        counterpart_in(written, side.declared_names[id], grammar.symbol(id).literal);
    if (other == no_symbol) continue;
    const auto is_read = [&](const std::string& text) {
      const auto entry = std::ranges::find(entries, text, &workbench::WordReader::Entry::text);
      return entry == entries.end() ? text == own[id].text : entry->terminal == id;
    };
    if (word_class(grammar, id) == word_class(written, other) && is_read(guesses[other].text)) {
      continue;
    }
    const std::string& text = is_read(own[id].text) ? own[id].text : grammar.name(id);
    vocabulary.words.push_back({{other, text}});
  }
  return vocabulary.words.empty() ? "" : words_file_of(written, vocabulary);
}

}  // namespace

CrosscheckTest write_crosscheck_test(const workbench::ResolvedGrammar& language,
                                     const workbench::TokenRules& rules, const BisonSide& side,
                                     const std::string& parser, Values values) {
  if (!rules.scanner && language.grammar().find_terminal(" ")) {
    return {
        "  # There is no crosscheck: it puts blanks between tokens, and here a blank is one.\n"};
  }
  CrosscheckTest test;
  std::string& options = values["OPTIONS"];
  const auto add_file = [&](const std::string& option, const std::string& path) {
    options += "\n      " + option + " \"${PROJECT_SOURCE_DIR}/" + path + '"';
  };
  if (rules.scanner) {
    add_file("--scanner", "grammar/" + values.at("NAME") + ".l");
  } else {
    const Source source = Source::from_bytes(parser, values.at("NAME") + ".y");
    test.words = write_words_file(language, rules, side, *workbench::load_grammar(source).grammar);
    if (!test.words.empty()) add_file("--words", crosscheck_words_path);
  }
  if (side.has_left_out) options += std::string("\n      --skip ") + left_out;
  test.commands = fill_template("crosscheck.cmake", values);
  return test;
}

}  // namespace twinparse::twin
