#pragma once

// The engine made of list-of-successes combinators. A *success* is one way to read the start of an
// input. A *parser* gives all its successes as a *lazy* list, whose items are computed when asked
// for. A *combinator* makes a parser of other parsers. A *draft* is a piece of tree held as a
// value, so that an abandoned path leaves nothing behind. See docs/design/combinators.md.

#include <functional>
#include <memory>
#include <string_view>
#include <utility>

#include "twinparse/engines/combinator/lazy.h"
#include "twinparse/engines/combinator/search.h"

namespace twinparse::combinator {

/// One way to read the start of an input: a value, and the input that is left.
template <class T>
struct Success {
  // GCC 12 destroys the members of an aggregate twice if it is built inside a co_yield.
  Success(T result, TokenCursor remaining) : value(std::move(result)), rest(remaining) {}

  T value;
  TokenCursor rest;
};

template <class T>
using Successes = Lazy<Success<T>>;

/// A function from an input to all its successes. No success means failure. A parser never changes,
/// is cheap to copy, and may serve many threads at once.
template <class T>
class Parser {
 public:
  using Value = T;
  using Function = std::function<Successes<T>(TokenCursor)>;

  /// `openers` are the tokens that a success can start with. They are empty if that is not known,
  /// or if a success may take no token. On any other token the function is not even called.
  explicit Parser(Function function, TokenSet openers = {})
      : function_(std::make_shared<const Function>(std::move(function))), openers_(openers) {}

  TokenSet openers() const { return openers_; }
  bool cannot_start(TokenCursor input) const {
    return input.search->rules_out(input.position, openers_);
  }

  /// The successes refer to the parser, which must outlive them.
  Successes<T> operator()(TokenCursor input) const& {
    return cannot_start(input) ? Successes<T>() : (*function_)(input);
  }
  Successes<T> operator()(TokenCursor input) const&& = delete;

 private:
  std::shared_ptr<const Function> function_;
  TokenSet openers_;
};

/// A parser with a name, which can be used before it is defined, and so in its own definition. It
/// shows in the trace and counts towards the limit on depth. It must outlive the parsers that use
/// it, and fails until it is defined.
template <class T>
class Rule : public Parser<T> {
 public:
  explicit Rule(std::string_view name)
      : Parser<T>([this](TokenCursor input) { return run(input); }), name_(name) {}
  Rule(const Rule&) = delete;
  Rule& operator=(const Rule&) = delete;

  void define(Parser<T> definition) { definition_ = std::move(definition); }

 private:
  Successes<T> run(TokenCursor input) const {
    if (!definition_) co_return;
    Successes<T> successes = (*definition_)(input);
    for (bool another = false; input.search->enter(name_, input.position, another);
         another = true) {
      Success<T>* const success = successes.next();
      if (success == nullptr) {
        input.search->leave(name_, input.position, std::nullopt);
        co_return;
      }
      input.search->leave(name_, input.position, success->rest.position);
      co_yield std::move(*success);
    }
  }

  std::string_view name_;
  std::optional<Parser<T>> definition_;
};

}  // namespace twinparse::combinator
