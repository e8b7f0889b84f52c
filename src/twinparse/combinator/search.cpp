#include "twinparse/combinator/search.h"

#include <algorithm>
#include <string>

#include "twinparse/syntax/trace_text.h"

namespace twinparse::combinator {
namespace {

std::string alternatives(TokenSet tokens) {
  std::string text;
  for (const Token token : tokens.tokens()) {
    const std::string name(name_of(token));
    text += (text.empty() ? "" : " | ") + (has_fixed_spelling(token) ? "'" + name + "'" : name);
  }
  return text.empty() ? "a test" : text;
}

}  // namespace

std::size_t Search::take(std::size_t position) {
  const std::size_t next = std::min(position + 1, lexemes_.size() - 1);
  if (is_traced()) trace("take " + alternatives({lexemes_[position].token}), next);
  return next;
}

void Search::refuse(std::size_t position, TokenSet expected) {
  if (is_traced()) trace("no " + alternatives(expected), position);
  if (position > obstacle_.position) obstacle_ = {position};
  if (position == obstacle_.position) obstacle_.expected |= expected;
}

bool Search::enter(std::string_view rule, std::size_t position, bool another) {
  if (depth_ == max_combinator_rules && !passed_limit()) too_deep_at_ = position;
  if (passed_limit()) return false;
  if (is_traced()) trace((another ? "retry " : "try ") + std::string(rule), position);
  ++depth_;
  return true;
}

void Search::leave(std::string_view rule, std::size_t position, std::optional<std::size_t> end) {
  --depth_;
  if (is_traced())
    trace(std::string(rule) + (end ? " succeeds" : " fails"), end.value_or(position));
}

Diagnostic Search::error() const {
  if (!too_deep_at_) return syntax_error(source_, lexemes_[obstacle_.position], obstacle_.expected);
  return limit_error(lexemes_[*too_deep_at_].span,
                     "this nesting passes the combinators' limit of " +
                         std::to_string(max_combinator_rules) + " rules in progress");
}

void Search::trace(std::string_view step, std::size_t position) const {
  (*trace_)(trace_text::column(trace_text::remaining(source_, lexemes_.subspan(position)), 26) +
            trace_text::indentation(depth_) + std::string(step));
}

}  // namespace twinparse::combinator
