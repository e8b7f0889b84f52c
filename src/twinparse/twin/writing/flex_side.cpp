#include "twinparse/twin/writing/flex_side.h"

#include <fmt/core.h>

#include <algorithm>

#include "twinparse/support/text.h"
#include "twinparse/twin/writing/code.h"
#include "twinparse/workbench/parsing/words.h"

namespace twinparse::twin {
namespace {

class WordRuleWriter {
 public:
  WordRuleWriter(const workbench::ResolvedGrammar& language, const Names& names)
      : names_(names),
        lexicon_(workbench::WordReader(language).lexicon()),
        spellings_(workbench::default_spellings(language.grammar())) {}

  std::string write() && {
    std::ranges::stable_sort(lexicon_.entries, {}, &workbench::WordReader::Entry::text);
    for (const auto& entry : lexicon_.entries) add_entry(entry.text, entry.terminal);
    text_ += '\n';
    add_class("[A-Za-z_][A-Za-z0-9_]*", lexicon_.names);
    add_class("[0-9]+", lexicon_.integers);
    add_class(R"([0-9]+(\.[0-9]+)?([eE][-+]?[0-9]+)?)", lexicon_.reals);
    // A grammar in which the quote is a terminal has rules for what is between two.
    if (!seen_.contains("\"")) add_class(R"(\"([^"\\\n]|\\(.|\n))*\")", lexicon_.strings);
    if (!seen_.contains("'")) add_class(R"('([^'\\\n]|\\(.|\n))*')", lexicon_.strings);
    add_rule(R"([ \t\n\r\f]|\xC2\xA0)", "");
    return std::move(text_);
  }

 private:
  void add_rule(const std::string& pattern, const std::string& call) {
    text_ += fmt::format("{:<22}  {{{}}}\n", pattern, call.empty() ? "" : " reader." + call + "; ");
  }

  /// Flex reads `[[` and `]]` wrongly in some places, since it passes its text through m4.
  static std::string pattern_of(std::string_view word) {
    return replace_all(replace_all(string_literal(word), "[[", "[\\133"), "]]", "]\\135");
  }

  std::string list_of(const std::vector<SymbolId>& terminals) const {
    std::vector<std::string> tokens;
    for (const SymbolId terminal : terminals) tokens.push_back(names_.token(terminal));
    return '{' + joined(tokens, ", ") + '}';
  }

  void add_entry(const std::string& word, SymbolId terminal) {
    if (!seen_.insert(word).second) return;
    if (word != lexicon_.descriptions[terminal] || lexicon_.names.empty()) {
      return add_rule(pattern_of(word), "add(" + names_.token(terminal) + ')');
    }
    std::vector<SymbolId> options = lexicon_.names;
    std::erase(options, terminal);
    options.insert(options.begin(), terminal);
    add_rule(pattern_of(word), "add_description(" + list_of(options) + ')');
  }

  /// The sample of a terminal tries that terminal first.
  void add_class(const std::string& pattern, const std::vector<SymbolId>& terminals) {
    if (terminals.empty()) return;
    for (std::size_t i = 1; i < terminals.size(); ++i) {
      const std::string& sample = spellings_[terminals[i]].text;
      const bool is_whole = sample.find_first_not_of("0123456789") == std::string::npos;
      if (&terminals == &lexicon_.integers && !is_whole) continue;
      if (!seen_.insert(sample).second) continue;
      std::vector<SymbolId> options = terminals;
      std::erase(options, terminals[i]);
      options.insert(options.begin(), terminals[i]);
      add_rule(pattern_of(sample),
               fmt::format("add_ordinary({}, {})", list_of(options), names_.token(terminals[0])));
    }
    add_rule(pattern, "add_ordinary(" + list_of(terminals) + ')');
  }

  const Names& names_;
  workbench::WordReader::Lexicon lexicon_;
  std::vector<workbench::Spelling> spellings_;
  std::set<std::string> seen_;
  std::string text_;
};

}  // namespace

std::string write_word_rules(const workbench::ResolvedGrammar& language, const Names& names) {
  return WordRuleWriter(language, names).write();
}

}  // namespace twinparse::twin
