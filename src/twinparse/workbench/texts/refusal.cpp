#include "twinparse/workbench/texts/refusal.h"

#include <fmt/core.h>

#include <algorithm>

#include "twinparse/support/ascii.h"
#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"
#include "twinparse/workbench/model/describe.h"
#include "twinparse/workbench/model/literal.h"

namespace twinparse::workbench {
namespace {

using utf8::quote;

/// `0-9 a-f + -`. Past ASCII, only the first range is given.
std::string list_characters(const CharacterSet& set) {
  std::vector<std::string> parts;
  CharacterSet rest = set & CharacterSet::between(1, 0x7F);
  for (const std::string_view ends : {"09", "AZ", "az"}) {
    const CharacterSet some = rest & CharacterSet::between(ends[0], ends[1]);
    for (const CharacterSet::Range range : some.ranges()) {
      parts.push_back(utf8::encode(range.first) +
                      (range.last > range.first ? '-' + utf8::encode(range.last) : ""));
    }
    rest = rest - some;
  }
  for (const CharacterSet::Range range : rest.ranges()) {
    for (char32_t c = range.first; c <= range.last; ++c)
      parts.push_back(c == U' ' ? "blank" : literal_name(utf8::encode(c)));
  }
  const CharacterSet others = set - CharacterSet::between(1, 0x7F);
  if (!others.empty()) {
    parts.push_back(
        CharacterSet::between(others.ranges()[0].first, others.ranges()[0].last).name() +
        (others.ranges().size() > 1 ? " and more" : ""));
  }
  return "one of " + joined(parts, " ");
}

/// Takes the classes out of `expected` and names them as one set, unless they are a few literals.
std::optional<std::string> take_out_set(const Grammar& grammar, std::vector<SymbolId>& expected) {
  constexpr std::size_t most_apart = 5;
  CharacterSet set;
  for (const SymbolId id : expected) set = set | grammar.symbol(id).characters;
  if (set.size() <= most_apart) return std::nullopt;
  std::erase_if(expected, [&](SymbolId id) { return !grammar.symbol(id).characters.empty(); });
  return set.contains(CharacterSet::last_character) ? set.name() : list_characters(set);
}

std::string list_expected(const Grammar& grammar, std::vector<SymbolId> expected,
                          std::size_t most_listed) {
  if (const auto set = take_out_set(grammar, expected)) {
    if (expected.empty()) return *set;
    return *set + ", or " + list_expected(grammar, expected, most_listed);
  }
  std::stable_partition(expected.begin(), expected.end(),
                        [](SymbolId id) { return id != end_of_input; });
  const std::size_t listed = expected.size() > most_listed ? most_listed - 2 : expected.size();
  std::string text;
  for (std::size_t i = 0; i < listed; ++i) {
    if (i > 0) text += i + 1 == expected.size() ? " or " : ", ";
    text += mention(grammar, expected[i]);
  }
  if (listed < expected.size()) text += fmt::format(" or one of {} more", expected.size() - listed);
  return text;
}

std::string mention_word(const Grammar& grammar, SymbolId terminal, std::string_view word) {
  if (!grammar.symbol(terminal).characters.empty()) return quote(literal_name(word));
  const bool is_sample =
      word_class(grammar, terminal) != WordClass::fixed && word != grammar.name(terminal);
  return mention(grammar, terminal) + (is_sample ? " " + quote(word) : "");
}

void note_white_space(std::string_view text, Diagnostic& error) {
  if (error.span.size() == 0 || !ascii::is_space(text[error.span.begin])) return;
  const std::string_view rest = text.substr(error.span.begin);
  const bool is_last_line_end = rest == "\n" || rest == "\r\n";
  error.notes.push_back(
      {error.span, std::string("this grammar works on characters, so white space is not skipped") +
                       (is_last_line_end ? "; --lines leaves out the line ends" : "")});
}

bool is_shortly_before(Span span, const Words& words, std::size_t position) {
  constexpr std::size_t few_tokens = 8;
  const std::size_t first = position - std::min(position, few_tokens);
  const auto near = std::span(words.spans).subspan(first);
  return std::ranges::count(near.first(std::min(near.size(), position + 1 - first)), span) != 0;
}

}  // namespace

std::string mention(const Grammar& grammar, SymbolId terminal) {
  const Symbol& symbol = grammar.symbol(terminal);
  const bool is_own_text =
      !symbol.literal.empty() && word_class(grammar, terminal) == WordClass::fixed;
  const bool has_quotes = symbol.name.size() > 2 && symbol.name.starts_with('\'');
  return is_own_text && !has_quotes ? quote(symbol.name) : utf8::excerpt(symbol.name);
}

std::optional<Refusal> find_refusal(const Grammar& grammar, std::string_view text,
                                    const ReadTokens& tokens, const Recognition& verdict,
                                    Recognizer& recognizer) {
  const Words& words = tokens.words;
  if (verdict.accepted && !words.unknown) return std::nullopt;
  const std::size_t position = verdict.accepted ? words.terminals.size() : verdict.position;
  const std::uint32_t end = words.spans.empty() ? 0 : words.spans.back().end;
  Refusal refusal;
  Diagnostic& diagnostic = refusal.diagnostic;
  diagnostic.span = {end, end};
  refusal.found = grammar.name(end_of_input);
  std::string found = refusal.found;
  if (position < words.terminals.size()) {
    diagnostic.span = words.spans[position];
    refusal.found = grammar.name(words.terminals[position]);
    if (grammar.is_of_characters()) refusal.found = literal_name(diagnostic.span.in(text));
    found = mention_word(grammar, words.terminals[position], diagnostic.span.in(text));
  } else if (words.unknown) {
    diagnostic.span = *words.unknown;
    refusal.found = diagnostic.span.in(text);
    found = quote(grammar.is_of_characters() ? literal_name(refusal.found) : refusal.found) +
            (tokens.scanner_error ? "; " + tokens.scanner_error->message
                                  : ", which is no terminal of this grammar");
  }
  const std::vector<SymbolId> expected =
      recognizer.expected_after(std::span(words.terminals).first(position));
  for (const SymbolId terminal : expected) refusal.expected.push_back(grammar.name(terminal));
  std::ranges::sort(refusal.expected);
  // A real language has some dozens of tokens that may start a statement, and all are named.
  const std::size_t most_listed = tokens.is_scanned ? 60 : 10;
  diagnostic.message =
      expected.empty()
          ? "no sentence goes on from here, found " + found
          : "expected " + list_expected(grammar, expected, most_listed) + ", found " + found;
  if (verdict.nonassoc_rule != no_rule) {
    diagnostic.notes.push_back(
        {diagnostic.span,
         fmt::format("%nonassoc forbids it directly after {}",
                     utf8::visible(describe_rule(grammar, verdict.nonassoc_rule)))});
  }
  if (grammar.is_of_characters()) note_white_space(text, diagnostic);
  if (tokens.last_choice && is_shortly_before(tokens.last_choice->span, words, position)) {
    diagnostic.notes.push_back(*tokens.last_choice);
  }
  if (tokens.cut_search) diagnostic.notes.push_back(*tokens.cut_search);
  return refusal;
}

}  // namespace twinparse::workbench
