#include "twinparse/workbench/model/spelling.h"

#include <algorithm>
#include <set>

#include "twinparse/support/ascii.h"
#include "twinparse/support/utf8.h"

namespace twinparse::workbench {
namespace {

using Words = std::vector<std::string>;

bool is_among(const std::string& word, std::string_view list) {
  return list.find(' ' + word + ' ') != std::string_view::npos;
}

/// `IntLiteral`, `INT_LITERAL` and `<int literal>` all give `int` and `literal`.
Words split_words(std::string_view name) {
  Words words(1);
  char previous = ' ';
  for (const char c : name) {
    const bool is_separator = std::string_view("_-. <>").find(c) != std::string_view::npos;
    if (is_separator || (ascii::is_upper(c) && ascii::is_lower(previous))) {
      words.emplace_back();
    }
    if (!is_separator) words.back() += utf8::ascii_lower_case({&c, 1});
    previous = c;
  }
  std::erase(words, "");
  return words;
}

/// The words of a name, joined, without the affixes that only say that it is a token.
std::string stem(std::string_view name, std::string_view separator) {
  Words words = split_words(name);
  if (words.size() > 1 && is_among(words.front(), " t tk tok token k kw key keyword lex y op ")) {
    words.erase(words.begin());
  }
  if (words.size() > 1 && is_among(words.back(), " t p tk tok token kw keyword sym op ")) {
    words.pop_back();
  }
  std::string joined;
  for (const std::string& word : words) {
    joined += joined.empty() ? "" : separator;
    joined += word;
  }
  return joined;
}

WordClass class_of_name(std::string_view name) {
  std::string word = stem(name, "");
  for (const std::string_view suffix : {"literal", "lit", "constant", "const", "val", "value"}) {
    if (word.size() > suffix.size() && word.ends_with(suffix)) {
      word.resize(word.size() - suffix.size());
    }
  }
  for (const std::string_view prefix : {"literal", "quoted"}) {
    if (word.size() > prefix.size() + 1 && word.starts_with(prefix)) word.erase(0, prefix.size());
  }
  if (is_among(word, " id ide ident identifier name variable var word varname ")) {
    return WordClass::name;
  }
  if (is_among(word, " int integer i nat natural digit digits intnum ")) {
    return WordClass::integer;
  }
  if (is_among(word, " real float floatingpoint f ")) {
    return WordClass::real;
  }
  if (is_among(word, " num number numeral numeric ynumber constant literal ")) {
    return WordClass::number;
  }
  return is_among(word, " str string s ystring ") ? WordClass::string : WordClass::fixed;
}

std::string guess_fixed(std::string_view name) {
  static constexpr std::pair<std::string_view, std::string_view> marks[] = {
      {"+", " plus add "},
      {"-", " minus sub dash "},
      {"*", " star times mul mult asterisk "},
      {"/", " slash divide "},
      {"%", " percent "},
      {"^", " caret power pow "},
      {"(", " lparen lpar lp leftparen openparen "},
      {")", " rparen rpar rp rightparen closeparen "},
      {"[", " lbracket lbrack lsquare leftbracket "},
      {"]", " rbracket rbrack rsquare rightbracket "},
      {"{", " lbrace lcurly leftbrace "},
      {"}", " rbrace rcurly rightbrace "},
      {",", " comma "},
      {";", " semi semicolon "},
      {":", " colon "},
      {".", " dot period "},
      {"=", " assign equals "},
      {"==", " eq eqeq "},
      {"!=", " ne neq noteq notequal "},
      {"<", " lt less "},
      {">", " gt greater "},
      {"<=", " le leq lte lessequal "},
      {">=", " ge geq gte greaterequal "},
      {"->", " arrow "},
      {"!", " bang "},
      {"?", " question "},
      {"|", " pipe bar "},
      {"&", " amp ampersand "},
      {"~", " tilde "},
      {"&&", " andand land "},
      {"||", " oror lor "},
      {"++", " incr increment "},
      {"--", " decr decrement "},
      {"\n", " newline nl eol endofline "}};
  const std::string word = stem(name, "");
  for (const auto& [mark, names] : marks) {
    if (is_among(word, names)) {
      return std::string(mark);
    }
  }
  return stem(name, "_");
}

std::string sample_of(WordClass sort, std::size_t attempt) {
  if (sort == WordClass::name) {
    return std::string(1 + attempt / 3, static_cast<char>('x' + attempt % 3));
  }
  const std::string digits = std::to_string(attempt + 1);
  if (sort == WordClass::string) {
    return "\"s" + (attempt == 0 ? "" : digits) + '"';
  }
  return sort == WordClass::real ? digits + ".5" : digits;
}

/// Whether a Bison alias is the keyword itself, as in `%token KW_INT "int"`, and not a description
/// of many words, as in `%token NUM "number"`.
bool is_keyword_alias(const Symbol& symbol) {
  const Words declared = split_words(symbol.declared_name);
  const bool says_keyword = std::ranges::any_of(
      declared, [](const std::string& word) { return is_among(word, " kw keyword type "); });
  return says_keyword || is_among(symbol.literal, " var int float ");
}

/// Empty if the grammar does not say how the terminal is spelled.
std::string stated_spelling(const Grammar& grammar, SymbolId terminal) {
  const Symbol& symbol = grammar.symbol(terminal);
  if (!symbol.characters.empty()) return symbol.characters.samples().front();
  // What has no rule among characters matches no text, and is shown as prose.
  if (grammar.is_of_characters() && symbol.literal.empty()) {
    return symbol.name.starts_with('<') ? symbol.name : '<' + symbol.name + '>';
  }
  const WordClass sort = word_class(grammar, terminal);
  if (sort == WordClass::fixed && !symbol.literal.empty()) {
    // An alias such as "'if'" has its quotes for the sake of error messages.
    const std::string& text = symbol.literal;
    const bool has_quotes = grammar.notation() == Notation::bison && text.size() > 2 &&
                            text.starts_with('\'') && text.ends_with('\'');
    return has_quotes ? text.substr(1, text.size() - 2) : text;
  }
  // In EBNF a letter or a small word such as `then` or `id` is a good spelling of itself.
  const bool spells_itself = grammar.notation() != Notation::bison &&
                             (sort == WordClass::fixed || sort == WordClass::name) &&
                             (symbol.name.size() == 1 || ascii::is_lower(symbol.name.front()));
  return spells_itself ? symbol.name : "";
}

/// `NATURAL` and `INT` might be numbers, but beside `ICONST` or `INT_LITERAL` they are keywords.
bool is_keyword_beside_its_class(const Grammar& grammar, SymbolId terminal) {
  const WordClass sort = word_class(grammar, terminal);
  if (!is_among(stem(grammar.name(terminal), ""),
                " int integer natural real float number numeric string name variable var ")) {
    return false;
  }
  const bool is_number = sort != WordClass::name && sort != WordClass::string;
  return std::ranges::any_of(grammar.terminals(), [&](SymbolId other) {
    const std::string word = stem(grammar.name(other), "");
    const WordClass other_sort = word_class(grammar, other);
    const bool is_alike = other_sort == sort || (is_number && other_sort == WordClass::number) ||
                          (sort == WordClass::number && other_sort == WordClass::integer);
    return is_alike &&
           (is_among(word, " id ident identifier ") || word.ends_with("lit") ||
            word.find("const") != std::string::npos || word.find("literal") != std::string::npos);
  });
}

std::string guess_spelling(const Grammar& grammar, SymbolId terminal,
                           const std::set<std::string>& taken) {
  const std::string& name = grammar.name(terminal);
  const WordClass sort = word_class(grammar, terminal);
  if (sort == WordClass::fixed || is_keyword_beside_its_class(grammar, terminal)) {
    for (const std::string& guess : {guess_fixed(name), stem(name, "_")}) {
      if (!guess.empty() && !taken.contains(guess)) return guess;
    }
    return name;
  }
  std::size_t attempt = 0;
  while (taken.contains(sample_of(sort, attempt))) {
    ++attempt;
  }
  return sample_of(sort, attempt);
}

}  // namespace

WordClass word_class(const Grammar& grammar, SymbolId terminal) {
  const Symbol& symbol = grammar.symbol(terminal);
  // One letter is a textbook's terminal, not an abbreviation.
  if (symbol.name.size() == 1 || terminal == end_of_input || grammar.is_of_characters() ||
      !symbol.characters.empty()) {
    return WordClass::fixed;
  }
  const bool is_bison = grammar.notation() == Notation::bison;
  if (!symbol.literal.empty() && (!is_bison || is_keyword_alias(symbol))) {
    return WordClass::fixed;
  }
  return class_of_name(symbol.name);
}

std::vector<Spelling> default_spellings(const Grammar& grammar) {
  std::vector<Spelling> spellings(grammar.symbol_count());
  std::set<std::string> taken;
  for (const SymbolId terminal : grammar.terminals()) {
    spellings[terminal].text = stated_spelling(grammar, terminal);
    spellings[terminal].touches = grammar.is_of_characters();
    taken.insert(spellings[terminal].text);
  }
  for (const SymbolId terminal : grammar.terminals()) {
    if (spellings[terminal].text.empty()) {
      spellings[terminal] = {guess_spelling(grammar, terminal, taken), true};
      taken.insert(spellings[terminal].text);
    }
  }
  return spellings;
}

std::string spell(const std::vector<Spelling>& spellings, std::span<const SymbolId> sentence) {
  std::string text;
  for (const SymbolId terminal : sentence) {
    text += text.empty() || spellings[terminal].touches ? "" : " ";
    text += spellings[terminal].text;
  }
  return text;
}

}  // namespace twinparse::workbench
