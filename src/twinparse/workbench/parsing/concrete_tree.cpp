#include "twinparse/workbench/parsing/concrete_tree.h"

#include <algorithm>

#include "twinparse/print/tree_printers.h"
#include "twinparse/workbench/model/character_classes.h"
#include "twinparse/workbench/model/literal.h"

namespace twinparse::workbench {
namespace {

/// Words with one space between them.
struct Line {
  std::string text;

  std::uint32_t size() const { return static_cast<std::uint32_t>(text.size()); }

  Span add(std::string_view word) {
    if (!text.empty() && !word.empty() && !text.ends_with('\n')) text += ' ';
    const std::uint32_t begin = size();
    text += word;
    return {begin, size()};
  }
};

/// A leaf `(` must not be mistaken for a bracket of the S-expression itself.
std::string as_atom(std::string_view word) {
  const std::string name = literal_name(word);
  const bool is_string = word.size() > 1 && word.starts_with('"') && word.ends_with('"');
  const bool is_plain = !word.empty() && name.find_first_of("() \"") == std::string::npos;
  return is_string || is_plain ? name : quote_literal(word);
}

/// By node. An empty one stands after the token before it, unless that is outside its parent.
std::vector<Span> spans_of_nodes(const Derivation& derivation, std::span<const Span> tokens) {
  const std::vector<DerivationNode>& nodes = derivation.nodes();
  std::vector<Span> spans(nodes.size());
  std::vector<std::size_t> ancestors;
  for (std::size_t i = nodes.size(); i-- > 0; ancestors.push_back(i)) {
    while (!ancestors.empty() && i + nodes[ancestors.back()].size <= ancestors.back())
      ancestors.pop_back();
    const std::uint32_t end = nodes[i].end_token == 0 ? 0 : tokens[nodes[i].end_token - 1].end;
    if (nodes[i].first_token < nodes[i].end_token) {
      spans[i] = {tokens[nodes[i].first_token].begin, end};
    } else {
      const std::uint32_t at = std::max(end, ancestors.empty() ? 0 : spans[ancestors.back()].begin);
      spans[i] = {at, at};
    }
  }
  return spans;
}

}  // namespace

Tree concrete_tree(const Grammar& grammar, const Derivation& derivation,
                   std::span<const Span> spans) {
  const std::vector<Span> node_spans = spans_of_nodes(derivation, spans);
  std::vector<std::uint32_t> shown_before;  // By node of the derivation.
  Tree tree;
  for (const DerivationNode& node : derivation.nodes()) {
    const std::size_t index = shown_before.size();
    shown_before.push_back(static_cast<std::uint32_t>(tree.size()));
    if (grammar.is_helper(node.symbol) || node.symbol == end_of_input) continue;
    const std::uint32_t size = shown_before[index] + 1 - shown_before[index + 1 - node.size];
    tree.push_back({node_spans[index], size, static_cast<Kind>(node.symbol)});
  }
  return tree;
}

std::vector<KindLabel> labels_of(const Grammar& grammar) {
  std::vector<KindLabel> labels;
  for (SymbolId symbol = 0; symbol < grammar.symbol_count(); ++symbol) {
    labels.push_back({grammar.name(symbol), grammar.is_terminal(symbol)});
  }
  return labels;
}

ConcretePrinter::ConcretePrinter(const Grammar& grammar, TreeFormat format)
    : grammar_(grammar), format_(format), labels_(labels_of(grammar)) {}

std::string ConcretePrinter::leaf_text(std::string_view word) const {
  if (format_ == TreeFormat::source) return std::string(word);
  return format_ == TreeFormat::sexp ? as_atom(word) : literal_name(word);
}

void ConcretePrinter::print(Output& out, const Tree& tree, std::string_view text) const {
  if (format_ == TreeFormat::json || format_ == TreeFormat::summary) {
    print_tree(out, tree.root(text));
    return;
  }
  if (format_ == TreeFormat::source && has_character_sets(grammar_)) {  // Blanks would change it.
    print_tree(out, tree.root(text));
    return;
  }
  // The printers take a leaf's text from its span, so the leaves get a text of their own.
  Line line;
  Tree shown;
  for (Node node : tree.nodes()) {
    const bool is_leaf = labels_[static_cast<std::size_t>(node.kind)].is_leaf;
    node.span = is_leaf ? line.add(leaf_text(node.span.in(text))) : Span{0, line.size()};
    shown.push_back(node);
  }
  print_tree(out, shown.root(line.text));
}

void ConcretePrinter::print(Output& out, const Derivation& derivation) const {
  Line line;
  std::vector<Span> spans;
  for (const SymbolId id : derivation.sentence()) {
    const CharacterSet& characters = grammar_.symbol(id).characters;
    spans.push_back(
        line.add(characters.empty() ? grammar_.name(id) : characters.samples().front()));
  }
  print(out, concrete_tree(grammar_, derivation, spans), line.text);
}

void ConcretePrinter::print_tree(Output& out, NodeView root) const {
  switch (format_) {
    case TreeFormat::sexp:
      print_sexp(out, root, labels_);
      out << '\n';
      break;
    case TreeFormat::json: print_json(out, root, labels_); break;
    case TreeFormat::drawing: print_drawing(out, root, labels_); break;
    case TreeFormat::dot: print_dot(out, root, labels_); break;
    case TreeFormat::summary: out << root.nodes().size() << " nodes\n"; break;
    case TreeFormat::source: out << root.text() << (root.text().ends_with('\n') ? "" : "\n"); break;
  }
}

}  // namespace twinparse::workbench
