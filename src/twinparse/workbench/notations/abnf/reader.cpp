#include "twinparse/workbench/notations/abnf/reader.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"
#include "twinparse/workbench/notations/productions/builder.h"
#include "twinparse/workbench/notations/productions/layout.h"

namespace twinparse::workbench {
namespace {

using namespace ebnf;
using Degree = Resemblance::Degree;
using Names = std::set<std::string>;

/// A rule comes before those that it uses.
constexpr std::string_view core_rules = R"(
LWSP = *([CRLF] WSP)
CRLF = CR LF
WSP = SP / HTAB
HEXDIG = DIGIT / %x41-46 / %x61-66
ALPHA = %x41-5A / %x61-7A
DIGIT = %x30-39
BIT = %x30-31
OCTET = %x00-FF
CHAR = %x01-7F
VCHAR = %x21-7E
CTL = %x00-1F / %x7F
DQUOTE = %x22
SP = %x20
HTAB = %x09
CR = %x0D
LF = %x0A
)";

std::string abnf_key(std::string_view name) { return key_of(name, Notation::abnf); }

bool is_core_name(std::string_view name) {
  return core_rules.find(fmt::format("\n{} =", name)) != std::string_view::npos;
}

Document scan_abnf_document(const Source& source) {
  Document document{source, Notation::abnf};
  const std::string_view characters = document.folded.characters;
  document.tokens = with_heads(scan_abnf(characters), characters, Notation::abnf);
  return document;
}

bool is_incremental(const Document& document, std::size_t head) {
  const std::string_view characters = document.folded.characters;
  return characters.substr(characters.find('=', document.tokens[head].span.end)).starts_with("=/");
}

class AbnfLeaves {
 public:
  explicit AbnfLeaves(const Document& document) : document_(document) {
    for (const Definition& rule : document.definitions)
      heads_.insert(abnf_key(document.text_of(rule.head)));
  }

  Element operator()(std::uint32_t token) const {
    const Span span = document_.span_of(token);
    const std::string_view text = document_.folded_of(token);
    if (ascii::is_letter(text[0])) return {Element::Kind::name, span, std::string(text)};
    if (text[0] == '<') return angled(token);
    if (text[0] != '%') return string(document_.inside(token), true, span);
    const char sort = utf8::ascii_lower_case(text.substr(1, 1))[0];
    if (sort != 's' && sort != 'i')
      return value(text.substr(2), sort == 'x' ? 16 : sort == 'd' ? 10 : 2, span);
    const Span all = document_.tokens[token].span;
    return string(document_.source.text(document_.folded.in_source({all.begin + 3, all.end - 1})),
                  sort == 'i', span);
  }

 private:
  /// Angle brackets hold prose, or set off the name of a rule.
  Element angled(std::uint32_t token) const {
    const std::string text(document_.inside(token));
    // `URI = <URI>` refers to another document.
    const bool is_name =
        heads_.contains(abnf_key(text)) && abnf_key(document_.text_of(token - 1)) != abnf_key(text);
    return {is_name ? Element::Kind::name : Element::Kind::prose, document_.span_of(token), text};
  }

  static Element string(std::string_view text, bool ignores_case, Span span) {
    constexpr char32_t case_bit = U'a' - U'A';
    Element row;
    for (const char32_t c : utf8::code_points(text)) {
      const bool has_two = ignores_case && c < 0x80 && ascii::is_letter(static_cast<char>(c));
      row.items.push_back(
          Element::of(CharacterSet::of(c) | CharacterSet::of(has_two ? c ^ case_bit : c), span));
    }
    return row;
  }

  Element value(std::string_view text, int base, Span span) const {
    std::vector<char32_t> codes;
    for (const std::string_view digits : split_at(text, ".-\x8A")) {
      codes.push_back(character_with_code(document_.source, span, digits, base));
    }
    if (text.find('.') == std::string_view::npos) {
      return Element::of(rising_range(document_.source, span, codes.front(), codes.back()), span);
    }
    Element row;
    for (const char32_t code : codes)
      row.items.push_back(Element::of(CharacterSet::of(code), span));
    return row;
  }

  const Document& document_;
  Names heads_;
};

void doubt_definitions(const Document& document, Remarks& remarks) {
  Names defined;
  for (const Definition& rule : document.definitions) {
    const std::string_view name = document.text_of(rule.head);
    const bool is_new = defined.insert(abnf_key(name)).second;
    if (is_new != is_incremental(document, rule.head)) continue;
    remarks.warnings.push_back(
        {document.span_of(rule.head),
         fmt::format(
             fmt::runtime(
                 is_new
                     ? "'=/' adds to {}, which has no rule above, so these are all its alternatives"
                     : "{} has a rule above, since names ignore case; the two add up, as with "
                       "'=/'"),
             utf8::quote(name))});
  }
}

void collect_names(const Element& element, Names& names) {
  if (element.kind == Element::Kind::name) names.insert(abnf_key(element.text));
  for (const Element& item : element.items) collect_names(item, names);
}

void forget_places(Element& element) {
  element.span = {};
  for (Element& item : element.items) forget_places(item);
}

std::vector<Production> core_productions() {
  const Source source = Source::from_bytes(core_rules);
  Document document = scan_abnf_document(source);
  parse_tokens(document);
  Remarks none;
  std::vector<Production> productions = productions_of(document, AbnfLeaves(document), none);
  for (Production& production : productions) {
    for (Branch& branch : production.branches) {
      branch.line = 0;
      forget_places(branch.body);
    }
  }
  return productions;
}

/// A core rule keeps its meaning, even if the file has its own `digit` or `lf`.
void spell_out_hidden(Element& element, const std::vector<Production>& core,
                      const std::map<std::string, std::size_t>& defined) {
  if (element.kind == Element::Kind::name && defined.contains(abnf_key(element.text))) {
    const auto hidden = std::ranges::find(core, element.text, &Production::name);
    element = {Element::Kind::choice};
    for (const Branch& branch : hidden->branches) element.items.push_back(branch.body);
  }
  for (Element& item : element.items) spell_out_hidden(item, core, defined);
}

/// Adds those that are used and not defined. `DIGIT = <see RFC 5234>` defines nothing.
void add_core_rules(std::vector<Production>& productions) {
  Names used;
  std::map<std::string, std::size_t> defined;
  const auto note_names = [&](const Production& production) {
    for (const Branch& branch : production.branches) collect_names(branch.body, used);
  };
  for (std::size_t i = 0; i < productions.size(); ++i) {
    note_names(productions[i]);
    defined.emplace(abnf_key(productions[i].name), i);
  }
  const std::vector<Production> all = core_productions();
  for (Production core : all) {
    for (Branch& branch : core.branches) spell_out_hidden(branch.body, all, defined);
    const auto own = defined.find(abnf_key(core.name));
    if (own != defined.end() && productions[own->second].is_prose()) {
      note_names(core);
      productions[own->second].branches = std::move(core.branches);
    } else if (own == defined.end() && used.contains(abnf_key(core.name))) {
      note_names(productions.emplace_back(std::move(core)));
    }
  }
}

/// A `;` with words after it. One that ends a rule of EBNF has nothing after it, or the next rule.
bool has_comment_before(const Document& document, std::size_t token) {
  const std::string_view characters = document.folded.characters;
  const std::size_t begin = token == 0 ? 0 : document.tokens[token - 1].span.end;
  const std::size_t end = document.kind_of(token) == TokenKind::end
                              ? characters.size()
                              : document.tokens[token].span.begin;
  return std::ranges::any_of(
      split_lines(characters.substr(begin, end - begin)), [](std::string_view line) {
        return trim(line).starts_with(';') && std::ranges::any_of(line, ascii::is_letter) &&
               line.find_first_of("=*#/\"") == std::string_view::npos;
      });
}

/// Whether EBNF would read the token otherwise, or not at all.
bool is_abnf_operator(const Document& document, std::size_t i) {
  const Tokens& tokens = document.tokens;
  if (tokens[i].kind != TokenKind::count) return tokens[i].kind == TokenKind::bar;
  return touch(tokens[i], tokens[i + 1]) &&
         (!touch(tokens[i - 1], tokens[i]) || is_opening(tokens[i - 1].kind));
}

}  // namespace

Reading read_abnf(const Source& source) {
  Document document = scan_abnf_document(source);
  parse_tokens(document);
  Remarks remarks;
  doubt_definitions(document, remarks);
  std::vector<Production> productions = productions_of(document, AbnfLeaves(document), remarks);
  add_core_rules(productions);
  return build_grammar(source, Notation::abnf, productions, std::move(remarks));
}

Resemblance resemblance_to_abnf(const Source& source) {
  const Document document = scan_abnf_document(source);
  if (document.kind_of(0) != TokenKind::head) return {};
  const bool parses = is_well_formed(document);
  bool uses_core = false;
  Resemblance result;
  for (std::size_t i = 0; i < document.tokens.size(); ++i) {
    const TokenKind kind = document.kind_of(i);
    const std::string_view text = document.folded_of(i);
    const Span span = document.span_of(i);
    uses_core = uses_core || (kind == TokenKind::symbol && is_core_name(text));
    if (kind == TokenKind::symbol
            ? text.starts_with('%')
            : parses && kind == TokenKind::head && is_incremental(document, i)) {
      result.raise(Degree::certain, span);
    }
    if (!parses) continue;
    if (is_abnf_operator(document, i)) result.raise(Degree::possible, span);
    if (has_comment_before(document, i) || text.starts_with('<')) result.raise(Degree::fits, span);
  }
  if (uses_core && result.degree == Degree::possible) result.degree = Degree::certain;
  return result;
}

}  // namespace twinparse::workbench
