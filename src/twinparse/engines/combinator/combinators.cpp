#include "twinparse/engines/combinator/combinators.h"

namespace twinparse::combinator {
namespace {

template <class Test>
auto taking_if(Test test, TokenSet expected) {
  return [passes = std::move(test), expected](TokenCursor input) -> Successes<TokenText> {
    const TokenText word = input.search->word(input.position);
    if (passes(word)) {
      input.position = input.search->take(input.position);
      co_yield Success<TokenText>(word, input);
    } else {
      input.search->refuse(input.position, expected);
    }
  };
}

}  // namespace

Parser<TokenText> token_if(std::function<bool(const TokenText&)> test, TokenSet expected) {
  return Parser<TokenText>(taking_if(std::move(test), expected));
}

Parser<TokenText> token(TokenSet kinds) {
  return Parser<TokenText>(
      taking_if([kinds](const TokenText& word) { return kinds.contains(word.token); }, kinds),
      kinds);
}

Parser<TokenText> token(Token kind) { return token(TokenSet{kind}); }

}  // namespace twinparse::combinator
