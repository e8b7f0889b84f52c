#include "twinparse/workbench/notations/productions/productions.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"
#include "twinparse/syntax/locator.h"
#include "twinparse/workbench/model/grammar_error.h"
#include "twinparse/workbench/notations/productions/layout.h"
#include "twinparse/workbench/notations/productions/prose.h"

namespace twinparse::workbench::ebnf {
namespace {

Element repeated(Element item, std::uint32_t least, std::uint32_t most, Span span = {}) {
  Element result{.kind = Element::Kind::repetition, .span = span, .least = least, .most = most};
  result.items.push_back(std::move(item));
  return result;
}

class Interpreter {
 public:
  Interpreter(const Document& document, const LeafReader& read_leaf, Remarks& remarks)
      : document_(document), read_leaf_(read_leaf), remarks_(remarks), locator_(document.source) {}

  Production production(const Definition& definition, std::uint32_t end) {
    const Element head = read_leaf_(definition.head);
    Production result{head.text, head.span};
    if (document_.kind_of(end - 1) == TokenKind::terminator) --end;
    const std::vector<Alternative>& all = definition.alternatives;
    for (std::size_t i = 0; i < all.size(); ++i) {
      const std::uint32_t first = std::max(definition.head, all[i].opener) + 1;
      const std::uint32_t past = i + 1 < all.size() ? all[i + 1].opener : end;
      const Span place = document_.span_of(first < past ? first : first - 1);
      result.branches.push_back({element(all[i].items),
                                 static_cast<std::uint32_t>(locator_.locate(place.begin).line),
                                 needs_own_text(first, past) ? text_of(first, past) : ""});
    }
    return result;
  }

 private:
  bool needs_own_text(std::uint32_t first, std::uint32_t past) const {
    if (document_.style == Notation::w3c || document_.style == Notation::abnf) return true;
    return std::any_of(&document_.tokens[first], &document_.tokens[past], [](const Lexeme& token) {
      return token.kind == TokenKind::count || token.kind == TokenKind::minus ||
             token.kind == TokenKind::ellipsis;
    });
  }

  /// On one line, and without comments.
  std::string text_of(std::uint32_t first, std::uint32_t past) const {
    std::string text;
    for (std::uint32_t i = first; i < past; ++i) {
      if (i > first && !touch(document_.tokens[i - 1], document_.tokens[i])) text += ' ';
      text += document_.text_of(i);
    }
    return utf8::visible(text);
  }

  Element element(const Term& term) {
    switch (term.kind) {
      case Term::Kind::symbol: return read_leaf_(term.token);
      case Term::Kind::optional: return repeated(element(term.items[0]), 0, 1);
      case Term::Kind::repetition: return repeated(element(term.items[0]), 0, unbounded);
      case Term::Kind::one_or_more: return repeated(element(term.items[0]), 1, unbounded);
      case Term::Kind::counted: return counted_element(term);
      case Term::Kind::range: return range(term);
      case Term::Kind::exception: return list(Element::Kind::exception, term);
      case Term::Kind::choice: return list(Element::Kind::choice, term);
      case Term::Kind::sequence: break;
    }
    return list(Element::Kind::sequence, term);
  }

  Element list(Element::Kind kind, const Term& term) {
    if (term.items.size() == 1) return element(term.items[0]);
    Element result{kind, document_.span_of(term.token)};
    for (const Term& item : term.items) result.items.push_back(element(item));
    return result;
  }

  std::uint32_t number(std::string_view digits, std::uint32_t if_none, Span span) const {
    if (digits.empty()) return if_none;
    std::uint32_t value = unbounded;
    std::from_chars(digits.data(), digits.data() + digits.size(), value);
    if (value > max_count) {
      pass_limit(document_.source, span,
                 fmt::format("this count passes the limit of {}", max_count));
    }
    return value;
  }

  /// ISO's `3 *` is exactly three, as ABNF's `3` is. ABNF's `3*` is three or more.
  Element counted_element(const Term& term) {
    const Span span = document_.span_of(term.token);
    const std::string_view text = document_.folded_of(term.token);
    const std::size_t star =
        document_.style == Notation::abnf ? text.find('*') : std::string_view::npos;
    const std::uint32_t least = number(text.substr(0, star), 0, span);
    const std::uint32_t most =
        star == std::string_view::npos ? least : number(text.substr(star + 1), unbounded, span);
    if (least > most) {
      throw GrammarError(document_.source, {span, "the least of this count is more than its most"});
    }
    return repeated(element(term.items[0]), least, most, span);
  }

  char32_t end_of_range(std::uint32_t token) const {
    const Element end = read_leaf_(token);
    const std::string_view text = end.text;
    if (end.characters.size() == 1) return end.characters.ranges().front().first;
    const bool is_text =
        end.kind == Element::Kind::literal || document_.style == Notation::blackboard;
    if (is_text && utf8::count_characters(text) == 1) return utf8::first_code_point(text);
    if (is_text &&
        (text.starts_with("\\u") || text.starts_with("\\U") || text.starts_with("\\x"))) {
      return character_with_code(document_.source, end.span, text.substr(2), 16);
    }
    throw GrammarError(document_.source, {document_.span_of(token),
                                          "each end of a range is one character in quotes"});
  }

  Element range(const Term& term) {
    const Span span = document_.span_of(term.token);
    const char32_t first = end_of_range(term.items[0].token);
    const char32_t last = end_of_range(term.items[1].token);
    doubt_step(term.items[0].token, first, last);
    return Element::of(rising_range(document_.source, span, first, last), span);
  }

  /// `"0" | "2" | ... | "8"` means the even digits.
  void doubt_step(std::uint32_t token, char32_t first, char32_t last) {
    if (token < 3 || first > 0x7F || document_.kind_of(token - 1) != TokenKind::bar ||
        document_.kind_of(token - 2) != TokenKind::symbol ||
        !is_separator(document_.kind_of(token - 3))) {
      return;
    }
    const std::string before = read_leaf_(token - 2).text;
    if (before.size() == 1 && is_natural_range(before[0], static_cast<char>(first)) &&
        first - before[0] == 2 && (last - first) % 2 == 0) {
      remarks_.warnings.push_back(
          {document_.span_of(token + 1),
           "this range has every character between its ends; for every second one, list them"});
    }
  }

  const Document& document_;
  const LeafReader& read_leaf_;
  Remarks& remarks_;
  Locator locator_;
};

}  // namespace

std::vector<Production> productions_of(const Document& document, const LeafReader& read_leaf,
                                       Remarks& remarks) {
  Interpreter interpreter(document, read_leaf, remarks);
  std::vector<Production> productions;
  const std::vector<Definition>& all = document.definitions;
  for (std::size_t i = 0; i < all.size(); ++i) {
    const auto end = i + 1 < all.size() ? all[i + 1].head
                                        : static_cast<std::uint32_t>(document.tokens.size() - 1);
    productions.push_back(interpreter.production(all[i], end));
    if (auto prose = comment_as_prose(document, all[i]))
      productions.back().branches[0].body = std::move(*prose);
  }
  return productions;
}

std::optional<Element> comment_as_prose(const Document& document, const Definition& definition) {
  if (definition.alternatives.size() > 1 || !definition.alternatives[0].items.items.empty())
    return std::nullopt;
  const std::string_view characters = document.folded.characters;
  const std::size_t open =
      characters.find_first_not_of(" :=->\x81", document.tokens[definition.head].span.end);
  if (open == std::string_view::npos) return std::nullopt;
  const std::string_view mark = characters.substr(open, 2);
  const std::size_t close = mark == "/*"   ? characters.find("*/", open + 2)
                            : mark == "(*" ? characters.find("*)", open + 2)
                                           : std::string_view::npos;
  if (close == std::string_view::npos) return std::nullopt;
  const auto in_source = [&](std::size_t begin, std::size_t end) {
    return document.folded.in_source(
        {static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)});
  };
  const std::string_view words = trim(document.source.text(in_source(open + 2, close)));
  if (words.empty() || speaks_of_empty(words)) return std::nullopt;
  return Element{Element::Kind::prose, in_source(open, close + 2), std::string(words)};
}

Element raw_literal(const Document& document, std::uint32_t token, Remarks& remarks) {
  const std::string_view text = document.inside(token);
  if (text == "\\n" || text == "\\t" || text == "\\r" || text == "\\r\\n") {
    remarks.warnings.push_back(
        {document.span_of(token),
         "this notation has no escapes, so the backslash here is a backslash"});
  }
  return {Element::Kind::literal, document.span_of(token), std::string(text)};
}

char32_t character_with_code(const Source& source, Span place, std::string_view digits, int base) {
  std::uint32_t code = 0;
  const char* const end = digits.data() + digits.size();
  const auto [stop, error] = std::from_chars(digits.data(), end, code, base);
  if (error != std::errc{} || stop != end || code > CharacterSet::last_character) {
    throw GrammarError(
        source, {place, fmt::format("{} is not the number of a character", utf8::quote(digits))});
  }
  return code;
}

CharacterSet rising_range(const Source& source, Span place, char32_t first, char32_t last) {
  if (first > last) throw GrammarError(source, {place, "this range ends before it starts"});
  return CharacterSet::between(first, last);
}

}  // namespace twinparse::workbench::ebnf
