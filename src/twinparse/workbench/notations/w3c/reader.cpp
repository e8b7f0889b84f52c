#include "twinparse/workbench/notations/w3c/reader.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "twinparse/support/utf8.h"
#include "twinparse/workbench/notations/productions/builder.h"
#include "twinparse/workbench/notations/productions/layout.h"
#include "twinparse/workbench/notations/productions/prose.h"

namespace twinparse::workbench {
namespace {

using namespace ebnf;
using Degree = Resemblance::Degree;

/// A document without what is no part of its rules, and where the first of each such thing stood.
struct W3cDocument {
  Document rules;
  std::optional<Span> number{};
  std::optional<Span> constraint{};
  std::optional<Span> terminals_heading{};
  std::set<std::string, std::less<>> heads{};
};

/// `[12]`, `[28a]` or `[135s]` before a head. In `bit ::= [01]` it is a class, since it does not
/// start a line.
bool is_rule_number(const Document& document, std::size_t token, bool has_numbers) {
  const std::string_view text = document.folded_of(token);
  if (text.size() < 3 || text[0] != '[' || !ascii::is_digit(text[1]) ||
      !std::ranges::all_of(document.inside(token), ascii::is_in_name) ||
      document.kind_of(token + 1) != TokenKind::head) {
    return false;
  }
  const bool is_first = starts_line(document.tokens, token, document.folded.characters);
  const bool is_last = starts_line(document.tokens, token + 1, document.folded.characters);
  return token == 0 || (has_numbers ? is_first || !is_last : is_first && !is_last);
}

/// `[http://...]Name` is a rule of another document.
bool is_reference(std::string_view text) {
  return text.starts_with("[http://") || text.starts_with("[https://");
}

W3cDocument scan_w3c_document(const Source& source) {
  W3cDocument result{{source, Notation::w3c}};
  Document& document = result.rules;
  const std::string_view characters = document.folded.characters;
  document.tokens =
      with_heads(with_operators(scan_w3c(characters), characters), characters, Notation::w3c);
  Tokens kept;
  for (std::size_t i = 0; i < document.tokens.size(); ++i) {
    const std::string_view text = document.folded_of(i);
    if (document.kind_of(i) == TokenKind::head) result.heads.emplace(document.text_of(i));
    if (i > 0 && is_reference(document.folded_of(i - 1)) &&
        touch(document.tokens[i - 1], document.tokens[i]) && folded::is_letter(text[0])) {
      continue;
    }
    std::optional<Span>* first = nullptr;
    if (document.kind_of(i) == TokenKind::mark && text.size() > 1) {
      first = text[0] == '[' ? &result.constraint : &result.terminals_heading;
    } else if (is_rule_number(document, i, result.number.has_value())) {
      first = &result.number;
    }
    if (first == nullptr) kept.push_back(document.tokens[i]);
    if (first != nullptr && !*first) *first = document.span_of(i);
  }
  document.tokens = with_plain_ranges(kept);
  return result;
}

/// What square brackets hold in other EBNF: `[ a b ]`, `[name]`, `["," item]`.
bool looks_optional(const W3cDocument& document, std::string_view members) {
  const bool has_literal = members.size() > 2 && folded::is_quote(members[0]) &&
                           members[1] != members[0] &&
                           members.find(members[0], 1) != std::string_view::npos;
  const bool has_words =
      std::ranges::count(members, ' ') > 1 ||
      (members.find(' ') != std::string_view::npos &&
       std::ranges::count_if(members, ascii::is_letter) > 3 &&
       members.find('-') == std::string_view::npos && members.find('#') == std::string_view::npos);
  return has_literal || has_words || (members.size() > 1 && document.heads.contains(members)) ||
         (members.size() > 2 && members.starts_with('<') && members.ends_with('>') &&
          folded::is_letter(members[1]));
}

/// `a-zA-Z_` and `^"`, but not `a-list`.
bool looks_like_class(std::string_view members) {
  std::size_t ranges = 0;
  std::size_t letters = 0;
  for (std::size_t at = 0; at < members.size(); ++at) {
    const bool is_range = at + 2 < members.size() && members[at + 1] == '-' &&
                          is_natural_range(members[at], members[at + 2]);
    ranges += is_range ? 1 : 0;
    letters += !is_range && ascii::is_letter(members[at]) ? 1 : 0;
    if (is_range) at += 2;
  }
  return members.starts_with('^') || (ranges > 0 && letters < 2);
}

/// The length of the dash of a range that `rest` starts with, or 0. A typeset dash is one only
/// where it can hardly be a member, as in `0–9`.
std::size_t dash_length(char32_t first, std::string_view rest) {
  if (rest.size() > 1 && rest.starts_with('-')) return 1;
  for (const std::string_view dash : {"‐", "‑", "‒", "–", "—", "−"}) {
    if (rest.size() > dash.size() && rest.starts_with(dash) && first < 0x80 &&
        is_natural_range(static_cast<char>(first), rest[dash.size()])) {
      return dash.size();
    }
  }
  return 0;
}

class W3cLeaves {
 public:
  W3cLeaves(const W3cDocument& document, Remarks& remarks)
      : whole_(document), document_(document.rules), remarks_(remarks) {}

  Element operator()(std::uint32_t token) const {
    const Span span = document_.span_of(token);
    const std::string_view text = document_.text_of(token);
    if (document_.tokens[token].is_quoted) return raw_literal(document_, token, remarks_);
    if (is_reference(text))
      return {Element::Kind::prose, span, std::string(document_.inside(token))};
    if (text[0] == '[') return character_class(document_.inside(token), span);
    if (text[0] == '#')
      return Element::of(
          CharacterSet::of(character_with_code(document_.source, span, text.substr(2), 16)), span);
    if (means_empty(text) && document_.kind_of(token) != TokenKind::head) return {};
    return {Element::Kind::name, span, std::string(text)};
  }

 private:
  char32_t take_member(std::string_view& rest, Span span) const {
    const std::size_t end =
        rest.starts_with("#x")
            ? std::min(rest.find_first_not_of("0123456789ABCDEFabcdef", 2), rest.size())
            : 2;
    const std::string_view member = end > 2 ? rest.substr(0, end) : utf8::first_characters(rest, 1);
    rest.remove_prefix(member.size());
    return end > 2 ? character_with_code(document_.source, span, member.substr(2), 16)
                   : utf8::first_code_point(member);
  }

  Element character_class(std::string_view members, Span span) const {
    doubt_class(members, span);
    const bool is_negated = members.size() > 1 && members.starts_with('^');
    std::vector<CharacterSet::Range> ranges;
    for (std::string_view rest = members.substr(is_negated ? 1 : 0); !rest.empty();) {
      const char32_t first = take_member(rest, span);
      const std::size_t dash = dash_length(first, rest);
      rest.remove_prefix(dash);
      const char32_t last = dash > 0 ? take_member(rest, span) : first;
      std::ranges::copy(rising_range(document_.source, span, first, last).ranges(),
                        std::back_inserter(ranges));
    }
    const CharacterSet set(std::move(ranges));
    return Element::of(is_negated ? CharacterSet::all() - set : set, span);
  }

  void doubt_class(std::string_view members, Span span) const {
    if (looks_optional(whole_, members)) {
      remarks_.warnings.push_back(
          {span,
           "this is read as a class of characters; an optional part is written ( ... )? here"});
    }
    for (const std::string_view escape : {"\\n", "\\t", "\\r", "\\d", "\\s", "\\w", "\\x", "\\u"}) {
      if (members.find(escape) == std::string_view::npos) continue;
      remarks_.warnings.push_back(
          {span, fmt::format("a class has no escapes, so {} is two characters; write one as in #xA",
                             escape)});
      break;
    }
  }

  const W3cDocument& whole_;
  const Document& document_;
  Remarks& remarks_;
};

Element optional_white_space() {
  const CharacterSet blanks =
      CharacterSet::between(U'\t', U'\n') | CharacterSet::of(U'\r') | CharacterSet::of(U' ');
  return {.kind = Element::Kind::repetition, .items = {Element::of(blanks, {})}, .most = unbounded};
}

void allow_white_space_after_tokens(Element& element, const std::set<std::string>& phrases) {
  const bool is_list = element.kind == Element::Kind::sequence ||
                       element.kind == Element::Kind::choice ||
                       element.kind == Element::Kind::repetition;
  const bool is_phrase = element.kind == Element::Kind::name && phrases.contains(element.text);
  if (!is_list && !is_phrase) {
    element = {.items = {std::move(element), optional_white_space()}};
    return;
  }
  for (Element& item : element.items) allow_white_space_after_tokens(item, phrases);
}

/// Turtle and SPARQL list their terminals under a heading. The rules above it are made of tokens,
/// and their specifications say in words that white space may stand between those.
void allow_white_space(std::vector<Production>& productions, Span heading, Remarks& remarks) {
  std::set<std::string> phrases;
  for (const Production& production : productions) {
    if (production.span.begin < heading.begin) phrases.insert(production.name);
  }
  for (Production& production : productions) {
    if (production.span.begin > heading.begin) break;
    for (Branch& branch : production.branches) {
      allow_white_space_after_tokens(branch.body, phrases);
      if (&production == productions.data())
        branch.body = {.items = {optional_white_space(), std::move(branch.body)}};
    }
  }
  remarks.notes.push_back(
      {heading, "white space may stand between the tokens of the rules above this line"});
}

}  // namespace

Reading read_w3c(const Source& source) {
  W3cDocument document = scan_w3c_document(source);
  parse_tokens(document.rules);
  Remarks remarks;
  std::vector<Production> productions =
      productions_of(document.rules, W3cLeaves(document, remarks), remarks);
  if (document.terminals_heading)
    allow_white_space(productions, *document.terminals_heading, remarks);
  if (document.constraint) {
    remarks.notes.push_back(
        {*document.constraint, "constraint notes are skipped, so a sentence may break them"});
  }
  return build_grammar(source, Notation::w3c, productions, std::move(remarks));
}

Resemblance resemblance_to_w3c(const Source& source) {
  const W3cDocument whole = scan_w3c_document(source);
  const Document& document = whole.rules;
  if (document.kind_of(0) != TokenKind::head) return {};
  for (const std::optional<Span>& sign :
       {whole.number, whole.constraint, whole.terminals_heading}) {
    if (sign) return {Degree::certain, *sign};
  }
  Resemblance result{Degree::fits, document.span_of(0)};
  bool is_plain_ebnf = !is_well_formed(document);
  bool has_loose_marks = false;  // As the blackboard style has in `e ::= e + ( t )`.
  for (std::size_t i = 1; i + 1 < document.tokens.size(); ++i) {
    const std::string_view text = document.folded_of(i);
    const TokenKind kind = document.kind_of(i);
    const bool is_class = kind == TokenKind::symbol && text[0] == '[';
    if (kind == TokenKind::symbol &&
        text.substr(0, is_class ? text.size() : 2).find("#x") != std::string_view::npos) {
      return {Degree::certain, document.span_of(i)};
    }
    is_plain_ebnf = is_plain_ebnf || (is_class && looks_optional(whole, document.inside(i)));
    if (is_class && looks_like_class(document.inside(i)))
      result.raise(Degree::certain, document.span_of(i));
    const bool is_suffix = kind == TokenKind::plus || kind == TokenKind::star;
    has_loose_marks = has_loose_marks || kind == TokenKind::open_round ||
                      (is_suffix && (!touch(document.tokens[i - 1], document.tokens[i]) ||
                                     touch(document.tokens[i], document.tokens[i + 1])));
  }
  if (has_loose_marks && std::ranges::none_of(document.tokens, &Lexeme::is_quoted)) {
    result.degree = std::min(result.degree, Degree::possible);
  }
  return is_plain_ebnf ? Resemblance{} : result;
}

}  // namespace twinparse::workbench
