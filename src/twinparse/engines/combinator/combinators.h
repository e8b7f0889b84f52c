#pragma once

#include <type_traits>
#include <variant>

#include "twinparse/engines/combinator/parser.h"

namespace twinparse::combinator {

/// No success.
template <class T>
Parser<T> failure() {
  return Parser<T>([](TokenCursor /*input*/) -> Successes<T> { co_return; });
}

/// One success that takes no token.
template <class T>
Parser<T> success(T value) {
  return Parser<T>(
      [value](TokenCursor input) -> Successes<T> { co_yield Success<T>(value, input); });
}

/// The next token, if it passes the test. Otherwise an error there lists `expected`.
Parser<TokenText> token_if(std::function<bool(const TokenText&)> test, TokenSet expected);

/// The next token, if it is of one of these kinds.
Parser<TokenText> token(TokenSet kinds);
Parser<TokenText> token(Token kind);

/// A lambda, since Clang 14's UBSan cannot compile a function template that is a coroutine.
inline constexpr auto one_after_the_other = []<class T>(const Parser<T>& a, const Parser<T>& b,
                                                        TokenCursor input) -> Successes<T> {
  for (Success<T>& each : a(input)) co_yield std::move(each);
  for (Success<T>& each : b(input)) co_yield std::move(each);
};

/// The successes of `a`, and then those of `b`. Most often the next token leaves only one of them.
template <class T>
Parser<T> operator|(const Parser<T>& a, const Parser<T>& b) {
  const bool knows_both = !a.openers().empty() && !b.openers().empty();
  const auto choose = [a, b, knows_both](TokenCursor input) {
    if (a.cannot_start(input)) return b(input);
    if (knows_both && b.cannot_start(input)) return a(input);
    return one_after_the_other(a, b, input);
  };
  return Parser<T>(choose, knows_both ? a.openers() | b.openers() : TokenSet());
}

/// The successes of `parser`, with `change(value)` for each value.
template <class T, class Change, class U = std::invoke_result_t<Change, T>>
Parser<U> map(const Parser<T>& parser, Change change) {
  return Parser<U>(
      [parser, change](TokenCursor input) -> Successes<U> {
        for (Success<T>& each : parser(input)) {
          co_yield Success<U>(change(std::move(each.value)), each.rest);
        }
      },
      parser.openers());
}

/// `a` and then `b`, with `combine(a's value, b's value)` for each pair of successes.
template <class A, class B, class Combine, class U = std::invoke_result_t<Combine, A, B>>
Parser<U> sequence(const Parser<A>& a, const Parser<B>& b, Combine combine) {
  return Parser<U>(
      [a, b, combine](TokenCursor input) -> Successes<U> {
        for (const Success<A>& left : a(input)) {
          for (Success<B>& right : b(left.rest)) {
            co_yield Success<U>(combine(left.value, std::move(right.value)), right.rest);
          }
        }
      },
      a.openers());
}

/// `parser`, and then the parser that `choose` makes from its value.
template <class T, class Choose, class U = typename std::invoke_result_t<Choose, T>::Value>
Parser<U> then(const Parser<T>& parser, Choose choose) {
  return Parser<U>(
      [parser, choose](TokenCursor input) -> Successes<U> {
        for (Success<T>& left : parser(input)) {
          const Parser<U> chosen = choose(std::move(left.value));
          for (Success<U>& right : chosen(left.rest)) co_yield std::move(right);
        }
      },
      parser.openers());
}

/// The first success alone. What could have found the others is freed at once.
template <class T>
Parser<T> first(const Parser<T>& parser) {
  return Parser<T>(
      [parser](TokenCursor input) -> Successes<T> {
        std::optional<Success<T>> found = parser(input).first();
        if (found) co_yield std::move(*found);
      },
      parser.openers());
}

/// The first value of `parser`, without taking its tokens.
template <class T>
Parser<T> followed_by(const Parser<T>& parser) {
  return Parser<T>([parser](TokenCursor input) -> Successes<T> {
    std::optional<Success<T>> found = parser(input).first();
    if (found) co_yield Success<T>(std::move(found->value), input);
  });
}

/// Succeeds, taking no token, where `parser` fails. What that wanted is no part of an error.
template <class T>
Parser<std::monostate> not_followed_by(const Parser<T>& parser) {
  return Parser<std::monostate>([parser](TokenCursor input) -> Successes<std::monostate> {
    const Obstacle obstacle = input.search->obstacle();
    const bool found = parser(input).first().has_value();
    input.search->restore(obstacle);
    if (found) {
      input.search->refuse(input.position, TokenSet());
    } else {
      co_yield Success<std::monostate>(std::monostate(), input);
    }
  });
}

/// The successes of `parser` that reach the end of the input.
template <class T>
Parser<T> complete(const Parser<T>& parser) {
  return sequence(parser, token(Token::end_of_input),
                  [](T value, TokenText /*end*/) { return value; });
}

}  // namespace twinparse::combinator
