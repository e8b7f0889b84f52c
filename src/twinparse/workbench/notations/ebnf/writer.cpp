#include "twinparse/workbench/notations/ebnf/writer.h"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <set>

#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"
#include "twinparse/workbench/model/literal.h"
#include "twinparse/workbench/model/spelling.h"
#include "twinparse/workbench/notations/productions/prose.h"
#include "twinparse/workbench/notations/productions/syntax.h"

namespace twinparse::workbench {
namespace {

using Kind = Expression::Kind;

constexpr std::size_t line_width = 100;

/// Whether the reader takes the text for one name.
bool is_name(const std::string& text) {
  const std::string folded = ebnf::fold(text).characters;
  const std::vector<ebnf::Lexeme> tokens = ebnf::scan(folded, Notation::quoted);
  const ebnf::Lexeme& first = tokens.front();
  return first.kind == ebnf::TokenKind::symbol && !first.is_quoted &&
         first.span.size() == folded.size() && !ebnf::means_empty(text);
}

/// Bison's `list.opt` as `list_opt`. Primes at the end stay.
std::string nearest_name(std::string name) {
  if (std::string joined = replace_all(name, " ", "_"); is_name(joined)) return joined;
  const std::size_t stem = name.find_last_not_of('\'') + 1;
  std::replace_if(
      name.begin(), name.begin() + static_cast<std::ptrdiff_t>(stem),
      [](unsigned char c) { return std::isalnum(c) == 0; }, '_');
  return name;
}

std::string quoted(const std::string& text) {
  const bool suits_single_quotes = text.find('"') != std::string::npos && !text.starts_with('\'');
  return quote_literal(text, suits_single_quotes ? '\'' : '"');
}

std::string as_ranges(const CharacterSet& set) {
  const auto end = [](char32_t c) {
    return c > U' ' && c < 0x7F ? quoted(utf8::encode(c))
                                : fmt::format(R"("\u{:04X}")", static_cast<std::uint32_t>(c));
  };
  std::vector<std::string> ranges;
  for (const CharacterSet::Range range : set.ranges())
    ranges.push_back(end(range.first) + " … " + end(range.last));
  return '(' + joined(ranges, " | ") + ')';
}

std::vector<SymbolId> used_terminals(const Grammar& grammar) {
  SymbolSet used(grammar.symbol_count());
  for (const Rule& rule : grammar.rules()) {
    for (const SymbolId symbol : rule.rhs) {
      if (grammar.is_terminal(symbol)) used.insert(symbol);
    }
  }
  return used.members();
}

}  // namespace

EbnfWriter::EbnfWriter(const Grammar& grammar) : grammar_(grammar), words_(grammar.symbol_count()) {
  name_nonterminals();
  name_terminals();
}

void EbnfWriter::name_nonterminals() {
  for (SymbolId id = 0; id < grammar_.symbol_count(); ++id) words_[id] = grammar_.name(id);
  std::set<std::string> taken(words_.begin(), words_.end());
  for (const SymbolId id : grammar_.nonterminals()) {
    if (is_name(words_[id])) continue;
    words_[id] = nearest_name(words_[id]);
    while (!taken.insert(words_[id]).second) words_[id] += '\'';
  }
}

void EbnfWriter::name_terminals() {
  const std::vector<SymbolId> terminals = used_terminals(grammar_);
  const std::vector<Spelling> spellings = default_spellings(grammar_);
  // Quotes turn `id` from any name into two letters, and `PLUS` from `+` into a word.
  const auto suits_quotes = [&](SymbolId id) {
    return word_class(grammar_, id) == WordClass::fixed &&
           (!grammar_.symbol(id).literal.empty() || grammar_.name(id).size() == 1 ||
            spellings[id].text == grammar_.name(id));
  };
  const auto needs_quotes = [&](SymbolId id) {
    const std::string& name = grammar_.name(id);
    const bool is_spelt_out =
        !grammar_.symbol(id).literal.empty() || grammar_.notation() == Notation::blackboard;
    return (is_spelt_out && suits_quotes(id)) || !is_name(name) || grammar_.find_nonterminal(name);
  };
  // A file that quotes no terminal would be read in the blackboard style.
  const bool lacks_quotes = std::ranges::none_of(terminals, needs_quotes);
  for (const SymbolId id : terminals) {
    if (!(lacks_quotes ? suits_quotes(id) : needs_quotes(id))) continue;
    const Symbol& symbol = grammar_.symbol(id);
    const bool is_set = symbol.literal.empty() && !symbol.characters.empty();
    words_[id] =
        is_set ? as_ranges(symbol.characters)
               : quoted(symbol.name == literal_name(symbol.literal) ? symbol.literal : symbol.name);
    has_quotes_ = true;
  }
}

std::string EbnfWriter::write_operand(const Expression& expression, bool in_brackets) const {
  return in_brackets ? '(' + write(expression) + ')' : write(expression);
}

std::string EbnfWriter::write(const Expression& expression) const {
  switch (expression.kind) {
    case Kind::symbol: return words_[expression.symbol];
    case Kind::optional: return '[' + write(expression.items[0]) + ']';
    case Kind::repetition: return '{' + write(expression.items[0]) + '}';
    case Kind::one_or_more:
      return write_operand(expression.items[0], expression.items[0].kind != Kind::symbol) + '+';
    case Kind::sequence:
    case Kind::choice: break;
  }
  const bool is_choice = expression.kind == Kind::choice;
  std::string text;
  for (const Expression& item : expression.items) {
    if (!text.empty()) text += is_choice ? " | " : " ";
    text += write_operand(item, !is_choice && item.kind == Kind::choice);
  }
  return text.empty() ? "ε" : text;
}

std::vector<std::string> EbnfWriter::lines_of(SymbolId nonterminal) const {
  const std::string& name = words_[nonterminal];
  const std::string indent(utf8::count_characters(name) + 2, ' ');
  std::vector<std::string> lines;
  std::string one_line;
  for (const RuleId id : grammar_.rules_of(nonterminal)) {
    const std::string part =
        (lines.empty() ? name + " ::= " : " | ") + write(grammar_.rule(id).written);
    lines.push_back(lines.empty() ? part : indent + part);
    one_line += part;
  }
  if (utf8::count_characters(one_line) <= line_width) return {one_line};
  return lines;
}

std::string EbnfWriter::text() const {
  std::vector<SymbolId> order = grammar_.nonterminals();
  std::stable_partition(order.begin(), order.end(),
                        [&](SymbolId id) { return id == grammar_.start(); });
  std::string text;
  for (const SymbolId nonterminal : order) {
    for (const std::string& line : lines_of(nonterminal)) text += line + '\n';
  }
  if (!has_quotes_)
    text.insert(text.size() - 1, R"( ""  # "" is empty, and marks the quoted style)");
  return text;
}

}  // namespace twinparse::workbench
