#include "cli/repl/completion.h"

#include <strings.h>

#include <algorithm>

#include "twinparse/languages/language.h"
#include "twinparse/support/ascii.h"

namespace twinparse::cli {
namespace {

std::string_view last_word(std::string_view text) {
  return {std::find_if_not(text.rbegin(), text.rend(), ascii::is_letter).base(), text.end()};
}

TokenSet starting_with(std::string_view start, TokenSet tokens) {
  TokenSet matches;
  for (const Token token : tokens.tokens()) {
    const std::string_view name = name_of(token);
    if (has_fixed_spelling(token) && name.size() >= start.size() &&
        strncasecmp(name.data(), start.data(), start.size()) == 0) {
      matches.insert(token);
    }
  }
  return matches;
}

Completion offer(TokenSet offered, std::size_t replaced, std::string_view gap) {
  const std::vector<Token> tokens = (offered - TokenSet{Token::end_of_input}).tokens();
  if (offered.size() == 1 && !tokens.empty() && has_fixed_spelling(tokens[0])) {
    return {replaced, std::string(gap).append(name_of(tokens[0])).append(" ")};
  }
  Completion completion;
  for (const Token token : tokens) {
    const std::string name(name_of(token));
    completion.choices.push_back(has_fixed_spelling(token) ? name : "<" + name + ">");
  }
  return completion;
}

}  // namespace

Completion complete(Parser& parser, std::string_view typed) {
  const std::string_view word = last_word(typed);
  if (word.empty()) return offer(expected_after(parser, typed), 0, "");
  const std::string_view before = typed.substr(0, typed.size() - word.size());
  const TokenSet keywords = starting_with(word, expected_after(parser, before));
  if (!keywords.empty()) return offer(keywords, word.size(), "");
  return offer(expected_after(parser, typed), 0, " ");
}

}  // namespace twinparse::cli
