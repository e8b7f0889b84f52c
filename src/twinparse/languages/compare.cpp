#include "twinparse/languages/compare.h"

#include <algorithm>

#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"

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

/// Names the nodes of two trees. Kinds that have no labels, and cannot be the built-in ones, go by
/// their numbers.
class NodeNamer {
 public:
  NodeNamer(std::span<const KindLabel> labels, const Tree& a, const Tree& b) : labels_(labels) {
    const auto is_builtin = [](const Node& node) {
      return static_cast<std::size_t>(node.kind) < builtin_labels().size() &&
             (node.size == 1 || !twinparse::is_leaf(node.kind));
    };
    if (labels.empty() && std::ranges::all_of(a.nodes(), is_builtin) &&
        std::ranges::all_of(b.nodes(), is_builtin)) {
      labels_ = builtin_labels();
    }
  }

  bool is_leaf(const Node& node) const {
    const auto kind = static_cast<std::size_t>(node.kind);
    return node.size == 1 && (kind >= labels_.size() || labels_[kind].is_leaf);
  }

  std::string name(const Node& node) const {
    const auto kind = static_cast<std::size_t>(node.kind);
    return kind < labels_.size() ? std::string(labels_[kind].name) : "#" + std::to_string(kind);
  }

  /// A small tree as an S-expression, and a large one as `(kind ...)`.
  std::string brief(NodeView root) const {
    constexpr std::size_t largest = 25;
    constexpr std::size_t token_width = 12;
    if (is_leaf(root.nodes().back())) return utf8::excerpt(root.text(), token_width);
    std::string text = "(" + name(root.nodes().back());
    if (root.nodes().size() > largest) return text + " ...)";
    for (const NodeView child : root.children()) text += " " + brief(child);
    return text + ")";
  }

 private:
  std::span<const KindLabel> labels_;
};

bool has_same_shape(NodeView a, NodeView b, const NodeNamer& namer) {
  return std::ranges::equal(a.nodes(), b.nodes(), [&](const Node& x, const Node& y) {
    return x.kind == y.kind && x.size == y.size &&
           (!namer.is_leaf(x) || x.span == y.span || a.nodes().size() == 1);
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

std::optional<Difference> compare_trees(const Source& source, const Tree& a, const Tree& b,
                                        std::span<const KindLabel> labels) {
  if (a == b) return std::nullopt;
  const NodeNamer namer(labels, a, b);
  const auto [x, y] = smallest_differing(a, b, source.text());
  const bool is_only_span = has_same_shape(x, y, namer);
  const auto show = [&](NodeView node) {
    return namer.brief(node) + (is_only_span ? describe(node.span()) : "");
  };
  Difference difference =
      differ(is_only_span ? Aspect::spans : Aspect::tree, x.span(), show(x), show(y));
  if (difference.sides[0].text != difference.sides[1].text) return difference;
  // The brief form hides the kinds of leaves, and the inside of a large tree.
  const auto [one, other] = std::ranges::mismatch(x.nodes(), y.nodes());
  const auto detail = [&](const Node& node) {
    return ", with " + namer.name(node) + describe(node.span) + " of " + counted(node.size, "node");
  };
  difference.sides[0].text += detail(one == x.nodes().end() ? x.nodes().back() : *one);
  difference.sides[1].text += detail(other == y.nodes().end() ? y.nodes().back() : *other);
  return difference;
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
                                          const ParseResult& b, std::span<const KindLabel> labels) {
  if (a.ok() != b.ok()) {
    const Span place = (a.ok() ? b : a).errors.front().span;
    return differ(Aspect::verdict, place, verdict_of(a), verdict_of(b));
  }
  return a.ok() ? compare_trees(source, a.tree, b.tree, labels)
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
    } else if (auto difference = compare_results(source, first_, other_, labels_)) {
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
