#include "twinparse/languages/compare.h"

#include <algorithm>

#include "twinparse/support/utf8.h"
#include "twinparse/syntax/trace_text.h"

namespace twinparse {
namespace {

using Aspect = Difference::Aspect;

/// Beyond this, the tokens' memory is given back before the trees need theirs.
constexpr std::size_t kept_lexemes = 1 << 20;

Difference differ(Aspect aspect, Span span, std::string first, std::string second) {
  return {aspect, span, {{{.text = std::move(first)}, {.text = std::move(second)}}}};
}

Difference between(const Contender& first, const Contender& second, Difference difference) {
  difference.sides[0].engine = first.name;
  difference.sides[1].engine = second.name;
  return difference;
}

std::string describe(Span span) {
  return " at [" + std::to_string(span.begin) + "," + std::to_string(span.end) + "]";
}

std::string describe(Lexeme lexeme) {
  return std::string(name_of(lexeme.token)) + describe(lexeme.span);
}

std::string describe(TokenSet tokens, TokenSet others) {
  if ((tokens - others).empty()) return "expects nothing else";
  std::string text = "also expects";
  for (const std::string_view name : (tokens - others).sorted_names()) {
    text += " '" + std::string(name) + "'";
  }
  return text;
}

std::string verdict_of(const ParseResult& result) {
  return result.ok() ? "accepts" : "rejects: " + result.errors.front().message;
}

bool has_same_shape(NodeView a, NodeView b) {
  return std::ranges::equal(a.nodes(), b.nodes(), [](const Node& x, const Node& y) {
    return x.kind == y.kind && x.size == y.size && (!is_leaf(x.kind) || x.span == y.span);
  });
}

/// The smallest subtree that holds the first node on which the trees differ, and covers the same
/// text in both, so that the two can be shown side by side.
std::array<NodeView, 2> smallest_differing(const Tree& a, const Tree& b, std::string_view text) {
  const std::span<const Node> x = a.nodes();
  const std::span<const Node> y = b.nodes();
  const auto first = static_cast<std::size_t>(std::ranges::mismatch(x, y).in1 - x.begin());
  for (std::size_t i = first; i < std::min(x.size(), y.size()); ++i) {
    const bool holds_first = x[i].size == y[i].size && i - first < x[i].size;
    if (holds_first) return {{{x[i], text.data()}, {y[i], text.data()}}};
  }
  return {a.root(text), b.root(text)};
}

std::optional<Difference> compare_trees(const Source& source, const Tree& a, const Tree& b) {
  if (a == b) return std::nullopt;
  const auto [x, y] = smallest_differing(a, b, source.text());
  const bool is_only_span = x.kind() == y.kind() && (is_leaf(x.kind()) || has_same_shape(x, y));
  const auto show = [](NodeView node, bool with_span) {
    return trace_text::brief_tree(node) + (with_span ? describe(node.span()) : "");
  };
  return differ(is_only_span ? Aspect::spans : Aspect::tree, x.span(), show(x, is_only_span),
                show(y, is_only_span));
}

std::optional<Difference> compare_errors(const Diagnostic& a, const Diagnostic& b) {
  if (a.span != b.span || a.found != b.found) {
    return differ(Aspect::error, a.span, a.message + describe(a.span),
                  b.message + describe(b.span));
  }
  if (a.expected == b.expected) return std::nullopt;
  return differ(Aspect::expected, a.span, describe(a.expected, b.expected),
                describe(b.expected, a.expected));
}

std::optional<Difference> compare_results(const Source& source, const ParseResult& a,
                                          const ParseResult& b) {
  if (a.ok() != b.ok()) {
    const Span place = (a.ok() ? b : a).errors.front().span;
    return differ(Aspect::verdict, place, verdict_of(a), verdict_of(b));
  }
  return a.ok() ? compare_trees(source, a.tree, b.tree)
                : compare_errors(a.errors.front(), b.errors.front());
}

bool stops_at_limit(const ParseResult& result) {
  return !result.ok() && result.errors.front().is_limit;
}

}  // namespace

std::string_view name_of(Aspect aspect) {
  constexpr std::array names{"tokens", "verdict", "tree", "spans", "first error", "expected set"};
  return names[static_cast<std::size_t>(aspect)];
}

std::vector<Contender> contenders_of(const Language& language, ScanOptions options) {
  std::vector<Contender> contenders;
  for (const Engine engine : language.engines()) {
    // Without the notes and warnings, which are no engine's own work.
    Language::Factory* const factory = language.factories[static_cast<std::size_t>(engine)];
    contenders.push_back({std::string(name_of(engine)), factory(options)});
  }
  return contenders;
}

Comparison Comparer::compare(const Source& source) {
  first_.clear();
  Comparison comparison{.difference = compare_tokens(source)};
  if (comparison.difference) return comparison;

  contenders_.front().parser->parse(source, first_);
  if (stops_at_limit(first_)) return {.limit = first_.errors.front()};
  for (const Contender& other : std::span(contenders_).subspan(1)) {
    other.parser->parse(source, other_);
    if (stops_at_limit(other_)) {
      if (!comparison.limit) comparison.limit = other_.errors.front();
    } else if (auto difference = compare_results(source, first_, other_)) {
      return {.difference = between(contenders_.front(), other, std::move(*difference))};
    }
  }
  return comparison;
}

std::optional<Difference> Comparer::compare_tokens(const Source& source) {
  lexemes_.truncate(0);
  contenders_.front().parser->scan(source, [this](Lexeme lexeme) {
    lexemes_.push_back(lexeme);
    return true;
  });
  std::optional<Difference> difference;
  for (const Contender& other : std::span(contenders_).subspan(1)) {
    const Lexeme* next = lexemes_.begin();
    other.parser->scan(source, [&next, &difference](Lexeme lexeme) {
      if (lexeme == *next++) return true;
      difference = differ(Aspect::tokens, next[-1].span, describe(next[-1]), describe(lexeme));
      return false;
    });
    if (difference) return between(contenders_.front(), other, std::move(*difference));
  }
  if (lexemes_.size() > kept_lexemes) lexemes_ = {};
  return std::nullopt;
}

Comparison compare(const Language& language, const Source& source, ScanOptions options) {
  return Comparer(contenders_of(language, options)).compare(source);
}

}  // namespace twinparse
