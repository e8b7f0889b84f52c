#include "twinparse/engines/combinator/search.h"

#include <algorithm>
#include <string>

#include "twinparse/syntax/trace_text.h"

namespace twinparse::combinator {
namespace {

constexpr std::size_t input_width = 26;

std::string alternatives(TokenSet tokens) {
  std::string text;
  for (const Token token : tokens.tokens()) {
    const std::string name(name_of(token));
    text += (text.empty() ? "" : " or ") + (has_fixed_spelling(token) ? "'" + name + "'" : name);
  }
  return text.empty() ? "match" : text;
}

}  // namespace

Search::Search(const Source& source, std::span<const Lexeme> lexemes, const TraceSink* trace)
    : source_(source), lexemes_(lexemes), trace_(trace) {
  if (is_traced()) (*trace_)(trace_text::column("input", input_width) + "action");
}

std::size_t Search::take(std::size_t position) {
  if (is_traced())
    trace("take " + trace_text::remaining(source_, lexemes_.subspan(position, 1)), position);
  return std::min(position + 1, lexemes_.size() - 1);
}

void Search::refuse(std::size_t position, TokenSet expected) {
  if (is_traced()) trace("no " + alternatives(expected), position);
  note_obstacle(position, expected);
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

void Search::trace(const std::string& step, std::size_t position) const {
  const std::string input = trace_text::remaining(source_, lexemes_.subspan(position));
  (*trace_)(trace_text::column(input, input_width) + trace_text::indentation(depth_) + step);
}

}  // namespace twinparse::combinator
