#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "twinparse/print/output.h"
#include "twinparse/syntax/tree.h"
#include "twinparse/workbench/parsing/derivation.h"

namespace twinparse::workbench {

/// A derivation as users see it: a node's kind is its symbol, and a helper's children stand in its
/// place. `spans` has the place of each token.
Tree concrete_tree(const Grammar& grammar, const Derivation& derivation,
                   std::span<const Span> spans);

/// By symbol. They point into the grammar.
std::vector<KindLabel> labels_of(const Grammar& grammar);

enum class TreeFormat : std::uint8_t { sexp, json, drawing, dot, source, summary };

/// Prints the concrete trees of one grammar.
class ConcretePrinter {
 public:
  ConcretePrinter(const Grammar& grammar, TreeFormat format);

  /// All formats but JSON end with a line end.
  void print(Output& out, const Tree& tree, std::string_view text) const;
  /// A tree whose tokens are the terminals' names, separated by one space.
  void print(Output& out, const Derivation& derivation) const;

 private:
  std::string leaf_text(std::string_view word) const;
  void print_tree(Output& out, NodeView root) const;

  const Grammar& grammar_;
  TreeFormat format_;
  std::vector<KindLabel> labels_;
};

}  // namespace twinparse::workbench
