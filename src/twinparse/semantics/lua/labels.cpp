#include "twinparse/semantics/lua/labels.h"

#include "twinparse/semantics/core/failure.h"

namespace twinparse::semantics::lua {
namespace {

std::string_view label_name(NodeView statement) { return statement.last_children<1>()[0].text(); }

/// A declaration's first leaf is a name that it declares.
NodeView first_declared(NodeView statement) {
  return {statement.nodes().front(), statement.text().data() - statement.span().begin};
}

}  // namespace

void Labels::open_block(std::span<const NodeView> statements, bool is_before_condition) {
  block_starts_.push_back(labels_.size());
  std::size_t scope_end = statements.size();
  while (!is_before_condition && scope_end > 0 && statements[scope_end - 1].kind() == Kind::label) {
    --scope_end;
  }
  std::optional<NodeView> last_local;
  for (std::size_t i = 0; i < statements.size(); ++i) {
    const Kind kind = statements[i].kind();
    if (kind == Kind::local || kind == Kind::local_function)
      last_local = first_declared(statements[i]);
    if (kind == Kind::label) add(statements[i], i < scope_end ? last_local : std::nullopt);
  }
}

void Labels::close_block() {
  labels_.truncate(block_starts_.back());
  block_starts_.pop_back();
}

// As in `luac`, a label further on in an outer block is no repetition.
void Labels::add(NodeView statement, std::optional<NodeView> last_local) {
  const std::string_view name = label_name(statement);
  const Label* const other = labels_.find(name, function_starts_.back());
  if (other != nullptr && other->statement.span().begin < statement.span().begin) {
    Diagnostic error = error_at(statement, "the label " + quote(name) + " is already defined");
    error.notes.push_back({other->statement.span(), "it is defined here"});
    return errors_.add(std::move(error));
  }
  labels_.push(name, {statement, last_local});
}

void Labels::check_goto(NodeView statement) {
  const std::string_view name = label_name(statement);
  const Label* const label = labels_.find(name, function_starts_.back());
  if (label == nullptr) {
    errors_.add(error_at(statement, "no label " + quote(name) + " is visible from this 'goto'"));
  } else if (label->last_local && statement.span().begin < label->last_local->span().begin) {
    Diagnostic error = error_at(statement, "this 'goto' jumps into the scope of the local " +
                                               quote(label->last_local->text()));
    error.notes.push_back({label->last_local->span(), "it is declared here"});
    errors_.add(std::move(error));
  }
}

}  // namespace twinparse::semantics::lua
