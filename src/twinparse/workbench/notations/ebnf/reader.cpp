#include "twinparse/workbench/notations/ebnf/reader.h"

#include <algorithm>
#include <set>

#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"
#include "twinparse/workbench/model/grammar_error.h"
#include "twinparse/workbench/model/literal.h"
#include "twinparse/workbench/notations/ebnf/blackboard.h"
#include "twinparse/workbench/notations/ebnf/report_habits.h"
#include "twinparse/workbench/notations/ebnf/typography.h"
#include "twinparse/workbench/notations/ebnf/warnings.h"
#include "twinparse/workbench/notations/productions/builder.h"
#include "twinparse/workbench/notations/productions/layout.h"
#include "twinparse/workbench/notations/productions/prose.h"

namespace twinparse::workbench::ebnf {
namespace {

void scan_quoted(Document& document) {
  const std::string_view characters = document.folded.characters;
  document.tokens = with_plain_ranges(with_operators(
      with_heads(scan(characters, Notation::quoted), characters, Notation::quoted), characters));
}

class EbnfReader {
 public:
  EbnfReader(const Source& source, bool letters) : document_{source}, letters_(letters) {}

  Reading read(std::optional<Notation> style) && {
    scan_in(style);
    parse_tokens(document_);
    for (const Definition& definition : document_.definitions) declare(definition.head);
    std::vector<Production> productions = productions_of(
        document_, [&](std::uint32_t token) { return leaf(token); }, remarks_);
    read_habits(document_, is_from_report_, productions, remarks_);
    Reading reading =
        build_grammar(document_.source, document_.style, productions, std::move(remarks_));
    std::vector<Diagnostic> slips =
        find_warnings(document_, reading.grammar, bare_words(reading.grammar));
    reading.is_settled = document_.style == Notation::quoted && !is_from_report_ && slips.empty();
    reading.remarks.add_warnings(std::move(slips));
    return reading;
  }

 private:
  void scan_in(std::optional<Notation> style) {
    undo_typography(document_.folded);
    scan_quoted(document_);
    const bool has_quotes = std::ranges::any_of(document_.tokens, &Lexeme::is_quoted);
    document_.style = style.value_or(has_quotes ? Notation::quoted : Notation::blackboard);
    letters_ = letters_ && document_.style == Notation::blackboard;
    if (document_.style == Notation::blackboard) {
      scan_blackboard(document_, style || letters_, remarks_);
      return;
    }
    is_from_report_ = has_report_syntax(document_);
    if ((is_from_report_ || !is_well_formed(document_)) && fold_tripled_quotes(document_)) {
      scan_quoted(document_);
      is_from_report_ = true;
    }
  }

  Span in_source(Span span) const { return document_.folded.in_source(span); }
  std::string_view folded_of(Span span) const { return span.in(document_.folded.characters); }

  /// Without the blanks before its primes.
  std::string name_at(Span span) const {
    std::string name;
    for (std::uint32_t at = span.begin; at < span.end; ++at) {
      name += utf8::first_characters(document_.source.text(in_source({at, at + 1})), 1);
    }
    return name;
  }

  bool is_angled(Span span) const {
    return span.size() > 2 && folded_of(span)[0] == '<' && folded::is_letter(folded_of(span)[1]);
  }

  /// Each character by itself, but a letter keeps its primes.
  std::vector<Span> split_letters(Span span) const {
    std::vector<Span> pieces;
    for (std::uint32_t at = span.begin; at < span.end; ++at) {
      const char c = document_.folded.characters[at];
      if (folded::is_prime(c) && !pieces.empty() &&
          folded::is_letter(folded_of(pieces.back())[0])) {
        ++pieces.back().end;
      } else if (c != ' ') {
        pieces.push_back({at, at + 1});
      }
    }
    return pieces;
  }

  void declare(std::uint32_t head) {
    const Span span = document_.tokens[head].span;
    const auto refuse = [&](const char* message) {
      throw GrammarError(document_.source, {document_.span_of(head), message});
    };
    if (means_empty(document_.text_of(head))) refuse("the empty string cannot have a rule");
    if (letters_ && !is_angled(span) && split_letters(span).size() > 1) {
      refuse("with --letters, a rule's name is one letter or stands in angle brackets");
    }
    heads_.insert(key_of(name_at(span), document_.style));
  }

  Element leaf(std::uint32_t token) {
    if (!document_.tokens[token].is_quoted) return bare(document_.tokens[token].span);
    const std::string_view text = document_.inside(token);
    const bool is_raw = document_.first_folded(token) == '`';
    return {Element::Kind::literal, document_.span_of(token),
            is_raw ? std::string(text) : unescape_literal(text)};
  }

  Element bare(Span span) {
    Element element{Element::Kind::name, in_source(span), name_at(span)};
    if (means_empty(element.text)) return {};
    if (heads_.contains(key_of(element.text, document_.style))) return element;
    if (letters_ && split_letters(span).size() > 1) {
      Element row;
      for (const Span piece : split_letters(span)) row.items.push_back(bare(piece));
      return row;
    }
    if (!folded::is_letter(folded_of(span)[0]) && !is_angled(span)) {
      element.kind = Element::Kind::literal;
      element.text = replace_all(replace_all(element.text, "−", "-"), "–", "-");
    }
    first_places_.try_emplace(element.text, element.span);
    return element;
  }

  BareWords bare_words(const Grammar& grammar) const {
    BareWords words;
    for (const auto& [text, span] : first_places_) {
      if (const auto terminal = grammar.find_terminal(text)) words.emplace(*terminal, span);
    }
    return words;
  }

  Document document_;
  bool letters_;
  bool is_from_report_ = false;
  Remarks remarks_;
  std::set<std::string> heads_;
  std::map<std::string, Span> first_places_;  // of the terminals without quotes
};

}  // namespace
}  // namespace twinparse::workbench::ebnf

namespace twinparse::workbench {

Reading read_ebnf(const Source& source, bool letters, std::optional<Notation> style) {
  return ebnf::EbnfReader(source, letters).read(style);
}

}  // namespace twinparse::workbench
