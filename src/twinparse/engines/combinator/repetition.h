#pragma once

#include <vector>

#include "twinparse/engines/combinator/combinators.h"

namespace twinparse::combinator {

/// One round of a repetition: the parser that `step` makes from the value so far, under way.
template <class T>
class Round {
 public:
  template <class Step>
  Round(Success<T> before, const Step& step)
      : before_(std::move(before)), parser_(step(before_.value)), ways_(parser_(before_.rest)) {}

  /// The next way to end this round, or null. One that takes no token would repeat for ever.
  Success<T>* next() {
    for (Success<T>& way : ways_) {
      if (way.rest.position != before_.rest.position) return &way;
    }
    return nullptr;
  }

  /// What stopping before this round gives.
  Success<T>&& give_up() { return std::move(before_); }

 private:
  Success<T> before_;
  Parser<T> parser_;
  Successes<T> ways_;
};

/// Any number of rounds, more before fewer. A round is the parser `step(value so far)`, and gives
/// the next value. Passing a tree along like this is what replaces left recursion.
template <class T, class Step>
Parser<T> repeat(T start, Step step) {
  return Parser<T>([start, step](TokenCursor input) -> Successes<T> {
    std::vector<Round<T>> path;  // Not recursion, so that a long list needs no stack.
    path.emplace_back(Success<T>(start, input), step);
    while (!path.empty()) {
      if (Success<T>* const next = path.back().next()) {
        path.emplace_back(std::move(*next), step);
      } else {
        co_yield path.back().give_up();
        path.pop_back();
      }
    }
  });
}

/// `first(repeat(start, step))` in constant memory: it keeps no way back.
template <class T, class Step>
Parser<T> longest(T start, Step step) {
  return Parser<T>([start, step](TokenCursor input) -> Successes<T> {
    Success<T> reached(start, input);
    while (true) {
      Round<T> round(std::move(reached), step);
      Success<T>* const next = round.next();
      reached = next == nullptr ? round.give_up() : std::move(*next);
      if (next == nullptr) break;
    }
    co_yield std::move(reached);
  });
}

/// The first success of `head`, and then the first of `item` again and again while
/// `may_go_on(value so far, items so far)`, folded from the left by `combine`. Like `longest` it
/// keeps no way back, and it makes no parser while it runs.
template <class T, class Item, class Combine, class MayGoOn>
Parser<T> fold(const Parser<T>& head, const Parser<Item>& item, Combine combine,
               MayGoOn may_go_on) {
  const auto run = [head, item, combine, may_go_on](TokenCursor input) -> Successes<T> {
    std::optional<Success<T>> reached = head(input).first();
    if (!reached) co_return;
    for (std::size_t count = 0; may_go_on(reached->value, count); ++count) {
      std::optional<Success<Item>> next = item(reached->rest).first();
      if (!next || next->rest.position == reached->rest.position) break;
      reached->value = combine(std::move(reached->value), std::move(next->value));
      reached->rest = next->rest;
    }
    co_yield std::move(*reached);
  };
  return Parser<T>(run, head.openers());
}

/// Any number of `item`, more before fewer, folded from the left by `combine`.
template <class T, class Item, class Combine>
Parser<T> many(const Parser<Item>& item, T start, Combine combine) {
  return repeat(std::move(start), [item, combine](const T& so_far) {
    return sequence(success(so_far), item, combine);
  });
}

}  // namespace twinparse::combinator
