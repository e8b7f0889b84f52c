#include "twinparse/twin/writing/flex_side.h"

#include <fmt/core.h>

#include <algorithm>

#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"
#include "twinparse/twin/writing/code.h"
#include "twinparse/workbench/parsing/words.h"
#include "twinparse/workbench/scanning/scanner_model.h"

namespace twinparse::twin {
namespace {

class WordRuleWriter {
 public:
  WordRuleWriter(const Grammar& grammar, const workbench::WordReader& reader, const Names& names)
      : grammar_(grammar),
        names_(names),
        lexicon_(reader.lexicon()),
        spellings_(workbench::default_spellings(grammar)) {}

  std::string write() && {
    std::ranges::stable_sort(lexicon_.entries, {}, &workbench::WordReader::Entry::text);
    for (const auto& entry : lexicon_.entries) add_entry(entry.text, entry.terminal);
    text_ += '\n';
    add_class("[A-Za-z_][A-Za-z0-9_]*", lexicon_.names);
    add_class("[0-9]+|0[xX][0-9A-Fa-f]+", lexicon_.integers);
    add_class(R"([0-9]+(\.[0-9]+)?([eE][-+]?[0-9]+)?)", lexicon_.reals);
    // A grammar in which the quote is a terminal has rules for what is between two.
    if (!seen_.contains("\"")) add_class(R"(\"([^"\\\n]|\\(.|\n))*\")", lexicon_.strings);
    if (!seen_.contains("'")) add_class(R"('([^'\\\n]|\\(.|\n))*')", lexicon_.strings);
    add_rule(blanks(), "");
    for (const SymbolId id : grammar_.terminals()) add_characters(id);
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

  static std::string blanks() {
    constexpr char32_t last_blank = 0xFEFF;
    std::string pattern = R"([ \t-\r])";
    for (char32_t c = 0x80; c <= last_blank; ++c) {
      if (utf8::is_white_space(c)) pattern += '|' + string_literal(utf8::encode(c));
    }
    return pattern;
  }

  /// Past ASCII, a class has all characters or none.
  void add_characters(SymbolId terminal) {
    constexpr std::uint32_t last_ascii = 0x7F;
    const workbench::CharacterSet& set = grammar_.symbol(terminal).characters;
    const std::string call = "add(" + names_.token(terminal) + ')';
    for (const auto range : set.ranges()) {
      if (range.first > last_ascii) continue;
      add_rule(fmt::format("[\\x{:02X}-\\x{:02X}]", std::uint32_t{range.first},
                           std::min<std::uint32_t>(range.last, last_ascii)),
               call);
    }
    if (set.contains(workbench::CharacterSet::last_character))
      add_rule(R"([\xC0-\xFF][\x80-\xBF]+)", call);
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

  const Grammar& grammar_;
  const Names& names_;
  workbench::WordReader::Lexicon lexicon_;
  std::vector<workbench::Spelling> spellings_;
  std::set<std::string> seen_;
  std::string text_;
};

std::string write_ranges(const Grammar& grammar, const Names& names) {
  std::string text;
  for (const SymbolId id : grammar.terminals()) {
    for (const auto range : grammar.symbol(id).characters.ranges()) {
      const std::uint32_t first = range.first;
      const std::uint32_t last = range.last;
      const std::string test =
          first == last ? fmt::format("character == {:#x}", first)
          : first == 0  ? fmt::format("character <= {:#x}", last)
                        : fmt::format("character >= {:#x} && character <= {:#x}", first, last);
      text += fmt::format("  if ({}) return {};\n", test, names.token(id));
    }
  }
  return text;
}

/// The scanner returns a character token as itself, and any other as 256 plus its `Token`.
workbench::PlainScanner embed_scanner(const Grammar& grammar, const workbench::Scanner& scanner,
                                      const Names& names, Values values) {
  const std::string space = values.at("NAMESPACE");
  std::string& cases = values["CASES"];
  for (const SymbolId id : grammar.terminals()) {
    const std::int64_t code = scanner.model().codes.terminals()[id].code;
    if (code > 0 && code < 256)
      cases += fmt::format("    case {}: return {};\n", code, names.token(id));
  }
  const auto constant = [&](const std::string& token) {
    return fmt::format("256 + static_cast<int>({}::{})", space, token);
  };
  return write_plain_scanner(
      scanner, {.prologue = fmt::format("#include <memory>\n\n#include \"{}.h\"\n", space),
                .options = fmt::format("nowarn prefix=\"{}_\"", space),
                .epilogue = '\n' + fill_template("scan.cpp", values),
                .constant_of = [&](SymbolId id) { return constant(names.token(id)); },
                .failure = constant("Token::invalid_token"),
                .is_embedded = true});
}

}  // namespace

workbench::PlainScanner write_flex_side(const workbench::ResolvedGrammar& language,
                                        const workbench::TokenRules& rules, const Names& names,
                                        Values values) {
  const Grammar& grammar = language.grammar();
  if (rules.scanner) return embed_scanner(grammar, *rules.scanner, names, std::move(values));
  if (grammar.is_of_characters()) {
    values["RANGES"] = write_ranges(grammar, names);
    return {fill_template("characters.l", values)};
  }
  workbench::WordReader reader(language);
  for (const workbench::Relabelling& word : rules.words)
    reader.add_spelling(word.terminal, word.text);
  values["RULES"] = WordRuleWriter(grammar, reader, names).write();
  return {fill_template("words.l", values)};
}

}  // namespace twinparse::twin
