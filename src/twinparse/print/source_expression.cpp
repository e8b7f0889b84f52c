#include "twinparse/print/source_expression.h"

#include <stdexcept>

#include "twinparse/print/walk.h"

namespace twinparse {

void ExpressionPrinter::print(NodeView root) {
  walk(
      root, [&](NodeView node) { enter(node); }, [&](NodeView node) { leave(node); });
}

void ExpressionPrinter::enter(NodeView node) {
  const Node& stored = node.nodes().back();
  const Context context = ancestors_.empty() ? Context{} : begin_child(ancestors_.back(), stored);
  if (is_leaf(node.kind())) {
    out_ << node.text();
    return;
  }
  const Form& form = form_of(node.kind());
  const bool parentheses = form.level < context.minimum || (form.is_greedy && context.is_followed);
  if (parentheses) out_ << '(';
  if (notation_ == SourceStyle::prelin) out_ << node.child_count();
  ancestors_.push_back({&stored, 0, context.is_followed && !parentheses, parentheses});
}

void ExpressionPrinter::leave(NodeView node) {
  if (is_leaf(node.kind())) return;
  out_ << form_of(node.kind()).after;
  if (ancestors_.back().has_parentheses) out_ << ')';
  ancestors_.pop_back();
}

ExpressionPrinter::Context ExpressionPrinter::begin_child(Ancestor& parent, const Node& child) {
  const Form& form = form_of(parent.node->kind);
  const bool is_first = parent.next_text == 0;
  const bool is_last = &child + 1 == parent.node;
  out_ << form.before[parent.next_text];
  if (parent.next_text + 1U < form.before.size()) ++parent.next_text;

  // In Pascal `--` starts a comment.
  if (child.kind == Kind::neg && parent.node->kind == Kind::neg &&
      notation_ == SourceStyle::pascal) {
    out_ << ' ';
  }
  return {is_first ? form.first : form.rest,
          is_last ? parent.is_followed && form.after.empty() : form.is_infix};
}

const Form& ExpressionPrinter::form_of(Kind kind) const {
  const auto index = static_cast<std::size_t>(kind);
  if (index >= forms_.size() || forms_[index] == nullptr) {
    throw std::invalid_argument("the tree has a kind of node that this language cannot write");
  }
  return *forms_[index];
}

}  // namespace twinparse
