#include "twinparse/languages/prefixes.h"

#include <vector>

#include "twinparse/languages/brackets.h"

namespace twinparse {
namespace {

/// No sentence ends inside these.
std::vector<Brackets> enclosing_pairs(const Language& language) {
  const std::span<const Brackets> brackets = brackets_of(language.notation);
  std::vector<Brackets> all(brackets.begin(), brackets.end());
  if (language.tokens.contains(Token::kw_let)) all.push_back({{Token::kw_let}, Token::kw_in});
  return all;
}

/// The numbers of tokens, in rising order, after which a sentence may end: no further than `stop`,
/// and outside all brackets.
std::vector<std::size_t> possible_lengths(std::span<const Lexeme> tokens, std::uint32_t stop,
                                          const std::vector<Brackets>& brackets) {
  std::vector<std::size_t> lengths{0};
  std::size_t depth = 0;
  for (std::size_t i = 0; i < tokens.size() && tokens[i].span.end <= stop; ++i) {
    for (const Brackets& pair : brackets) {
      if (pair.openers.contains(tokens[i].token)) ++depth;
      if (pair.closer == tokens[i].token && depth > 0) --depth;
    }
    if (depth == 0) lengths.push_back(i + 1);
  }
  return lengths;
}

}  // namespace

DiagnosticList for_each_prefix(const Language& language, Parser& parser, const Source& source,
                               const PrefixSink& sink) {
  ParseResult whole;
  parser.parse(source, whole);
  DiagnosticList errors = whole.errors;
  if (whole.ok() ? !sink(whole, {}) : errors.front().is_limit) return errors;

  std::vector<Lexeme> tokens;
  parser.scan(source, [&](Lexeme lexeme) {
    if (lexeme.token != Token::end_of_input) tokens.push_back(lexeme);
    return true;
  });
  std::vector<std::size_t> lengths = possible_lengths(
      tokens, errors.empty() ? UINT32_MAX : errors.front().span.begin, enclosing_pairs(language));
  std::erase(lengths, tokens.size());
  ParseResult result;
  for (std::size_t wasted = 0; !lengths.empty(); lengths.pop_back()) {
    const std::uint32_t end = lengths.back() == 0 ? 0 : tokens[lengths.back() - 1].span.end;
    parser.parse(Source::from_bytes(source.text().substr(0, end), source.name()), result);
    if (result.ok()) {
      errors.clear();
      if (!sink(result, std::span(tokens).subspan(lengths.back()))) break;
    } else if ((wasted += end) > max_prefix_search_bytes) {
      errors.clear();
      errors.add(limit_error({end, end},
                             "the search for a prefix that is a sentence passes the "
                             "limit of 256 MiB parsed in vain"));
      break;
    }
  }
  return errors;
}

}  // namespace twinparse
