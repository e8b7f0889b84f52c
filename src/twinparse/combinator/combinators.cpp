#include "twinparse/combinator/combinators.h"

namespace twinparse::combinator {

Parser<Word> token_if(std::function<bool(const Word&)> test, TokenSet expected) {
  return Parser<Word>([passes = std::move(test), expected](Input input) -> Successes<Word> {
    const Word word = input.search->word(input.position);
    if (passes(word)) {
      input.position = input.search->take(input.position);
      co_yield Success<Word>(word, input);
    } else {
      input.search->refuse(input.position, expected);
    }
  });
}

Parser<Word> token(TokenSet kinds) {
  return token_if([kinds](const Word& word) { return kinds.contains(word.token); }, kinds);
}

Parser<Word> token(Token kind) { return token(TokenSet{kind}); }

}  // namespace twinparse::combinator
