#include "twinparse/workbench/notations/ebnf/report_habits.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "twinparse/support/utf8.h"

namespace twinparse::workbench::ebnf {
namespace {

bool is_tripled_quote(std::string_view characters, std::size_t at) {
  const std::string_view quotes = characters.substr(at, 4);
  return (quotes.starts_with(R"(""")") || quotes.starts_with("'''")) && at > 0 &&
         std::string_view(" \n|([{=").find(characters[at - 1]) != std::string_view::npos &&
         (quotes.size() == 3 ||
          std::string_view(" \n|)]}.;,").find(quotes[3]) != std::string_view::npos);
}

void doubt_tripled_quotes(const Document& document, Remarks& remarks) {
  for (std::size_t i = 0; i < document.tokens.size(); ++i) {
    if (document.tokens[i].is_quoted &&
        is_tripled_quote(document.folded.characters, document.tokens[i].span.begin)) {
      remarks.warnings.push_back(
          {document.span_of(i),
           R"(this is read as an empty literal and the start of another; a quote in quotes is '"' or "'")"});
      return;
    }
  }
}

/// A mathematical bar among plain ones could be the terminal that a plain one cannot be.
void doubt_mixed_bars(const Document& document, Remarks& remarks) {
  bool has_plain_bar = false;
  std::optional<Span> other;
  for (std::size_t i = 0; i < document.tokens.size(); ++i) {
    if (document.kind_of(i) != TokenKind::bar) continue;
    has_plain_bar = has_plain_bar || document.text_of(i) == "|";
    if (!other && document.text_of(i) != "|") other = document.span_of(i);
  }
  if (has_plain_bar && other) {
    remarks.warnings.push_back(
        {*other,
         "this bar is read as '|', though the file has both; for a terminal, quote the terminals"});
  }
}

bool is_named(const Element& element, const std::string& name) {
  return element.kind == Element::Kind::name && element.text == name;
}

/// `function ::= function funcbody`: as a rule's name, the first word would never let it end.
bool starts_with_own_keyword(const Production& production) {
  const Element& body = production.branches.front().body;
  return production.name.size() > 1 && production.branches.size() == 1 &&
         body.kind == Element::Kind::sequence && body.items.size() > 1 &&
         is_named(body.items.front(), production.name);
}

using Keywords = std::set<std::string>;

void make_keywords(Element& element, const Keywords& keywords) {
  for (Element& item : element.items) {
    const bool is_in_row =
        element.kind == Element::Kind::sequence && item.kind == Element::Kind::name;
    if (is_in_row && keywords.contains(item.text)) item.kind = Element::Kind::literal;
    make_keywords(item, keywords);
  }
}

void read_keywords(std::vector<Production>& productions, Remarks& remarks) {
  std::map<std::string, int> definitions;
  for (const Production& production : productions) ++definitions[production.name];
  Keywords keywords;
  for (const Production& production : productions) {
    if (definitions[production.name] > 1 || !starts_with_own_keyword(production)) continue;
    keywords.insert(production.name);
    remarks.warnings.push_back(
        {production.branches.front().body.items.front().span,
         fmt::format(
             "{} is read as the rule where it is a whole alternative, and as a keyword elsewhere; "
             "put the keyword in quotes to say which is which",
             utf8::quote(production.name))});
  }
  for (Production& production : productions) {
    for (Branch& branch : production.branches) make_keywords(branch.body, keywords);
  }
}

/// Oberon's `string = """ {character} """` leaves `character` to the reader.
void read_any_character(Element& element, const std::set<std::string>& names) {
  for (Element& item : element.items) {
    const bool is_word = is_named(item, "character") || is_named(item, "char");
    if (is_word && element.kind == Element::Kind::repetition && !names.contains(item.text))
      item = {Element::Kind::prose, item.span, "any character except newline"};
    read_any_character(item, names);
  }
}

void read_any_characters(std::vector<Production>& productions) {
  std::set<std::string> names;
  for (const Production& production : productions) names.insert(production.name);
  for (Production& production : productions) {
    for (Branch& branch : production.branches) read_any_character(branch.body, names);
  }
}

void doubt_prose(std::vector<Production>& productions, Remarks& remarks) {
  for (Production& production : productions) {
    if (!production.is_prose()) continue;
    Element& body = production.branches.front().body;
    remarks.warnings.push_back(
        {body.span,
         fmt::format("{} is read as empty; if this comment describes a token, remove the "
                     "rule, and if not, write ε",
                     utf8::quote(production.name))});
    body = {};
  }
}

}  // namespace

bool has_report_syntax(const Document& document) {
  return std::ranges::any_of(document.tokens, [&](const Lexeme& token) {
    return token.kind == TokenKind::ellipsis || token.kind == TokenKind::minus ||
           (token.is_quoted && document.folded.characters[token.span.begin] == '`');
  });
}

bool fold_tripled_quotes(Document& document) {
  std::string& characters = document.folded.characters;
  bool has_one = false;
  for (std::size_t at = 0; at < characters.size(); ++at) {
    if (!is_tripled_quote(characters, at)) continue;
    characters[at + 1] = folded::mark;
    has_one = true;
  }
  return has_one;
}

void read_habits(const Document& document, bool is_from_report,
                 std::vector<Production>& productions, Remarks& remarks) {
  if (is_from_report) {
    read_any_characters(productions);
    return read_keywords(productions, remarks);
  }
  if (document.style == Notation::blackboard) doubt_mixed_bars(document, remarks);
  doubt_tripled_quotes(document, remarks);
  doubt_prose(productions, remarks);
}

}  // namespace twinparse::workbench::ebnf
