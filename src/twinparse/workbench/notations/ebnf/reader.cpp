#include "twinparse/workbench/notations/ebnf/reader.h"

#include <algorithm>
#include <cctype>

#include "twinparse/syntax/locator.h"
#include "twinparse/workbench/model/grammar_error.h"
#include "twinparse/workbench/model/literal.h"
#include "twinparse/workbench/notations/ebnf/warnings.h"

namespace twinparse::workbench::ebnf {
namespace {

bool is_prime(char c) {
  return c == '\'' || c == folded::prime || c == folded::closing_single_quote;
}
bool means_empty(std::string_view word) { return word == "ε" || word == "ϵ" || word == "%empty"; }

class GrammarBuilder {
 public:
  GrammarBuilder(const Document& document, bool letters)
      : document_(document), letters_(letters && document.style == Notation::blackboard) {}

  EbnfReading build() && {
    grammar_.set_notation(document_.style);
    for (const Definition& definition : document_.definitions) declare(definition.head);
    grammar_.set_start(nonterminal_at(document_.definitions.front().head));
    Locator locator(document_.source);
    for (const Definition& definition : document_.definitions) {
      for (const Alternative& alternative : definition.alternatives) {
        const std::uint32_t opener = std::max(definition.head, alternative.opener);
        const std::uint32_t first = opener + (alternative.items.items.empty() ? 0 : 1);
        const auto line = locator.locate(document_.span_of(first).begin).line;
        grammar_.add_rule(nonterminal_at(definition.head), resolve(alternative.items),
                          static_cast<std::uint32_t>(line));
      }
    }
    std::vector<Diagnostic> warnings = find_warnings(document_, grammar_, bare_words_);
    return {std::move(grammar_), std::move(warnings)};
  }

 private:
  std::string_view text_of(Span span) const {
    return document_.source.text(document_.folded.in_source(span));
  }
  std::string_view folded_of(Span span) const { return span.in(document_.folded.characters); }

  /// One name however its primes and angle brackets are typed.
  std::string key_of(Span span) const {
    std::string key;
    for (std::uint32_t at = span.begin; at < span.end; ++at) {
      const char c = document_.folded.characters[at];
      key += c == folded::letter ? std::string(text_of({at, at + 1}))
                                 : std::string{is_prime(c) ? '\'' : c};
    }
    return key;
  }

  bool is_angled(Span span) const {
    return span.size() > 2 && folded_of(span)[0] == '<' && folded::is_letter(folded_of(span)[1]);
  }

  /// Each character by itself, but a letter keeps its primes.
  std::vector<Span> split_letters(Span span) const {
    std::vector<Span> pieces;
    for (std::uint32_t at = span.begin; at < span.end; ++at) {
      const char c = document_.folded.characters[at];
      if (is_prime(c) && !pieces.empty() && folded::is_letter(folded_of(pieces.back())[0])) {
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
    if (means_empty(text_of(span))) refuse("the empty string cannot have a rule");
    if (letters_ && !is_angled(span) && split_letters(span).size() > 1) {
      refuse("with --letters, a rule's name is one letter or stands in angle brackets");
    }
    const auto [entry, is_new] = nonterminals_.try_emplace(key_of(span));
    if (is_new)
      entry->second = grammar_.add_symbol({std::string(text_of(span)), SymbolKind::nonterminal});
  }

  SymbolId nonterminal_at(std::uint32_t head) const {
    return nonterminals_.at(key_of(document_.tokens[head].span));
  }

  Expression terminal(Symbol symbol) {
    const auto known = grammar_.find_terminal(symbol.name);
    return Expression::of(known ? *known : grammar_.add_symbol(std::move(symbol)));
  }

  Expression literal(const std::string& text) {
    if (text.empty()) return {};
    return terminal({.name = literal_name(text), .literal = text});
  }

  Expression resolve_bare(Span span) {
    const std::string text(text_of(span));
    if (means_empty(text)) return {};
    if (const auto found = nonterminals_.find(key_of(span)); found != nonterminals_.end()) {
      return Expression::of(found->second);
    }
    if (letters_ && split_letters(span).size() > 1) {
      Expression sequence;
      for (const Span piece : split_letters(span)) sequence.items.push_back(resolve_bare(piece));
      return sequence;
    }
    const bool is_word = folded::is_letter(folded_of(span)[0]) || is_angled(span);
    Expression symbol = is_word ? terminal({.name = text, .declared_name = text}) : literal(text);
    bare_words_.try_emplace(symbol.symbol, document_.folded.in_source(span));
    return symbol;
  }

  /// Replaces the indices of tokens by symbols.
  Expression resolve(const Expression& parsed) {
    if (parsed.kind == Expression::Kind::symbol) {
      const Lexeme& token = document_.tokens[parsed.symbol];
      if (!token.is_quoted) return resolve_bare(token.span);
      return literal(unescape_literal(text_of({token.span.begin + 1, token.span.end - 1})));
    }
    Expression result{parsed.kind};
    for (const Expression& item : parsed.items) result.items.push_back(resolve(item));
    return result;
  }

  const Document& document_;
  bool letters_;
  Grammar grammar_;
  std::map<std::string, SymbolId> nonterminals_;
  BareWords bare_words_;
};

}  // namespace
}  // namespace twinparse::workbench::ebnf

namespace twinparse::workbench {

EbnfReading read_ebnf(const Source& source, bool letters) {
  return ebnf::GrammarBuilder(ebnf::parse_document(source), letters).build();
}

}  // namespace twinparse::workbench
