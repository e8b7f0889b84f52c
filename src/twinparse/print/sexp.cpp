#include <vector>

#include "twinparse/print/tree_printers.h"

namespace twinparse {
namespace {

/// Prints at the speed of a parser: it visits each node once, with one branch that is hard to
/// predict, because a node's closing bracket goes with its last leaf.
class SexpWriter {
 public:
  SexpWriter(Output& out, NodeView root, Labels labels)
      : out_(out),
        labels_(labels),
        nodes_(root.nodes()),
        text_(root.text().data() - root.span().begin),
        text_end_(root.span().end) {}

  void write() {
    std::vector<Pending> later;
    later.reserve(32);
    for (Pending next{&nodes_.back(), 0};;) {
      while (next.node->size > 1) next = open(next, later);
      write_childless(next);
      if (later.empty()) return;
      out_ << ' ';
      next = later.back();
      later.pop_back();
    }
  }

 private:
  struct Pending {
    const Node* node;
    std::size_t closers;  ///< The brackets that close directly after it.
  };

  const KindLabel& label_of(const Node& node) const {
    return labels_[static_cast<std::size_t>(node.kind)];
  }

  /// Returns the first child, and leaves the others for later.
  Pending open(Pending parent, std::vector<Pending>& later) {
    out_ << '(';
    const std::string_view name = label_of(*parent.node).name;
    name.size() == 1 ? out_ << name[0] : out_ << name;
    out_ << ' ';
    Pending child{parent.node - 1, parent.closers + 1};
    for (std::uint32_t left = parent.node->size - 1; (left -= child.node->size) > 0;) {
      later.push_back(child);
      child = {child.node - child.node->size, 0};
    }
    return child;
  }

  void write_childless(Pending pending) {
    constexpr std::size_t block = Output::block_size;
    const Span span = pending.node->span;
    if (const KindLabel& label = label_of(*pending.node); !label.is_leaf) {
      out_ << '(' << label.name << ')';
    } else if (span.size() <= block && span.begin + block <= text_end_) {
      out_.write_from_block(text_ + span.begin, span.size());
    } else {
      out_ << std::string_view(text_ + span.begin, span.size());
    }
    constexpr std::string_view closers = "))))))))))))))))";
    static_assert(closers.size() == block);
    for (; pending.closers > block; pending.closers -= block) out_ << closers;
    out_.write_from_block(closers.data(), pending.closers);
  }

  Output& out_;
  Labels labels_;
  std::span<const Node> nodes_;
  const char* text_;
  std::size_t text_end_;
};

}  // namespace

void print_sexp(Output& out, NodeView root, Labels labels) {
  SexpWriter(out, root, labels).write();
}

std::string to_sexp(NodeView root, Labels labels) {
  return printed([&](Output& out) { print_sexp(out, root, labels); });
}

}  // namespace twinparse
