#include "twinparse/engines/reference/descent.h"

#include "twinparse/engines/reference/descent_trace.h"
#include "twinparse/engines/reference/lua_scanner.h"
#include "twinparse/syntax/deep_stack.h"
#include "twinparse/syntax/trace_text.h"

namespace twinparse::reference {
namespace {

/// Few enough for the caller's stack: even a sanitizer build needs little more than 1 MiB for them.
constexpr std::size_t shallow_calls = 400;

}  // namespace

template <class Tokens>
void DescentOver<Tokens>::scan(const Source& source, const LexemeSink& sink) {
  scanner_.start(source);
  for (;;) {
    const Lexeme lexeme = scanner_.next();
    if (!sink(lexeme) || lexeme.token == Token::end_of_input) return;
  }
}

template <class Tokens>
void DescentOver<Tokens>::parse(const Source& source, ParseResult& result) {
  run(source, result, shallow_calls, nullptr);
  if (result.errors.has_limit()) {
    run_on_deep_stack([&] { run(source, result, max_reference_calls, nullptr); });
  }
}

template <class Tokens>
void DescentOver<Tokens>::trace(const Source& source, ParseResult& result, const TraceSink& sink) {
  DescentTrace trace(source, trace_text::lexemes_of(*this, source), sink);
  run_on_deep_stack([&] { run(source, result, max_reference_calls, &trace); });
  trace.finish(result.ok());
}

template <class Tokens>
void DescentOver<Tokens>::run(const Source& source, ParseResult& result, std::size_t max_calls,
                              DescentTrace* trace) {
  result.clear();
  source_ = &source;
  errors_ = &result.errors;
  trace_ = trace;
  max_calls_ = max_calls;
  unwatched_calls_ = trace == nullptr ? max_calls : 0;
  has_failed_ = false;
  next_ = {};
  tree.start(std::move(result.tree));
  scanner_.start(source);

  take();
  start();
  require(Token::end_of_input);

  result.tree = tree.finish();
  if (has_failed_) result.tree.clear();
}

template <class Tokens>
Phrase DescentOver<Tokens>::fail() {
  if (!has_failed_) stop(syntax_error(*source_, next_, expected_));
  return {};
}

template <class Tokens>
void DescentOver<Tokens>::stop(Diagnostic error) {
  if (trace_ != nullptr) trace_->fail(tree.nodes(), next_.span, error.message);
  errors_->add(std::move(error));
  has_failed_ = true;
  next_.token = Token::invalid_character;
}

template <class Tokens>
void DescentOver<Tokens>::watch_call(const char* rule) {
  if (has_failed_) return;
  if (calls_ > max_calls_) {
    stop(limit_error(next_.span, "the nesting passes the reference parser's limit of " +
                                     std::to_string(max_calls_) + " calls in progress"));
  } else if (trace_ != nullptr) {
    trace_->call(tree.nodes(), next_.span, rule);
  }
}

template <class Tokens>
void DescentOver<Tokens>::watch_return() noexcept {
  if (trace_ != nullptr && !has_failed_) trace_->leave(tree.nodes(), next_.span);
}

template class DescentOver<Scanner>;
template class DescentOver<LuaScanner>;

}  // namespace twinparse::reference
