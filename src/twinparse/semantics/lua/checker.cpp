#include "twinparse/semantics/lua/checker.h"

#include <algorithm>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "twinparse/semantics/core/failure.h"
#include "twinparse/semantics/lua/labels.h"
#include "twinparse/semantics/lua/nested_names.h"

namespace twinparse::semantics::lua {
namespace {

/// In one function at one time. Loops keep their own state in locals that have no name.
constexpr std::size_t max_locals = 200;
constexpr int numeric_loop_state = 3;
constexpr int generic_loop_state = 4;

/// Visits a tree in the order in which scopes open and close. Each step may plan further ones on a
/// stack, so that no depth needs recursion.
class Checker {
 public:
  Checker(DiagnosticList& errors, std::set<std::string_view>* globals)
      : errors_(errors), globals_(globals), labels_(errors) {}

  void check(NodeView chunk) {
    then(&Checker::visit, chunk);
    while (!work_.empty()) {
      const auto [step, node] = work_.back();
      work_.pop_back();
      const auto first_new = static_cast<std::ptrdiff_t>(work_.size());
      (this->*step)(node);
      std::reverse(work_.begin() + first_new, work_.end());
    }
  }

 private:
  using Step = void (Checker::*)(NodeView);
  using Nodes = std::span<const NodeView>;

  struct Local {
    NodeView declaration;
    bool is_constant = false;
  };

  struct Function {
    std::size_t first_local = 0;
    bool is_vararg = true;
    std::size_t loops = 0;
  };

  void then(Step step, NodeView node) { work_.emplace_back(step, node); }
  void then_each(Step step, Nodes nodes) {
    for (const NodeView node : nodes) then(step, node);
  }
  void refuse(NodeView node, std::string message) {
    errors_.add(error_at(node, std::move(message)));
  }

  void visit(NodeView node) {
    switch (node.kind()) {
      case Kind::name: return use(node);
      case Kind::vararg:
        if (!functions_.back().is_vararg) refuse(node, "'...' stands outside a vararg function");
        return;
      case Kind::break_statement:
        if (functions_.back().loops == 0) refuse(node, "'break' stands outside a loop");
        return;
      case Kind::goto_statement: return labels_.check_goto(node);
      case Kind::label: return;
      case Kind::field:
      case Kind::method: return then(&Checker::visit, node.last_children<2>()[0]);
      case Kind::named_entry: return then(&Checker::visit, node.last_children<1>()[0]);
      case Kind::function: return function(node);
      default: return visit_parts(node, node.children());
    }
  }

  void visit_parts(NodeView node, Nodes parts) {
    switch (node.kind()) {
      case Kind::block: open_scope(parts, false); return then(&Checker::close_scope, node);
      case Kind::method_call:
        then(&Checker::visit, parts[0]);
        return then_each(&Checker::visit, parts.subspan(2));
      case Kind::targets: return then_each(&Checker::assign, parts);
      case Kind::local:
        then_each(&Checker::visit, parts.subspan(1));
        return then(&Checker::declare_all, parts[0]);
      case Kind::local_function: declare(parts[0]); return function(node);
      case Kind::function_statement:
        then(&Checker::assign, parts[0]);
        return then(&Checker::function, node);
      case Kind::while_loop: then(&Checker::visit, parts[0]); return then(&Checker::loop, node);
      case Kind::for_up:
      case Kind::for_in:
        then_each(&Checker::visit, parts.subspan(1, parts.size() - 2));
        return then(&Checker::loop, node);
      case Kind::repeat_loop: return loop(node);
      default: return then_each(&Checker::visit, parts);
    }
  }

  // Scopes.

  void open_scope(Nodes statements, bool is_before_condition) {
    scope_starts_.push_back(locals_.size());
    labels_.open_block(statements, is_before_condition);
    then_each(&Checker::visit, statements);
  }

  void close_scope(NodeView /*node*/) {
    locals_.truncate(scope_starts_.back());
    scope_starts_.pop_back();
    labels_.close_block();
  }

  /// All of a loop that is inside its scope.
  void loop(NodeView node) {
    const std::vector<NodeView> parts = node.children();
    const bool is_repeat = node.kind() == Kind::repeat_loop;
    ++functions_.back().loops;
    open_scope((is_repeat ? parts.front() : parts.back()).children(), is_repeat);
    if (is_repeat) {
      then(&Checker::visit, parts.back());
    } else if (node.kind() != Kind::while_loop) {
      const bool is_numeric = node.kind() == Kind::for_up;
      for (int i = 0; i < (is_numeric ? numeric_loop_state : generic_loop_state); ++i)
        add_local("", {node});
      is_numeric ? declare(parts[0]) : declare_all(parts[0]);
    }
    then(&Checker::close_loop, node);
  }

  void close_loop(NodeView node) {
    close_scope(node);
    --functions_.back().loops;
  }

  void function(NodeView node) {
    const auto [parameters, block] = node.last_children<2>();
    functions_.push_back({.first_local = locals_.size(), .is_vararg = false});
    labels_.open_function();
    open_scope(block.children(), false);
    if (node.kind() == Kind::function_statement &&
        node.last_children<3>()[0].kind() == Kind::method) {
      add_local("self", {parameters});
    }
    for (const NodeView parameter : parameters.children()) {
      functions_.back().is_vararg = parameter.kind() == Kind::vararg;
      if (!functions_.back().is_vararg) declare(parameter);
    }
    then(&Checker::close_function, node);
  }

  void close_function(NodeView node) {
    close_scope(node);
    labels_.close_function();
    functions_.pop_back();
  }

  // Variables.

  void add_local(std::string_view name, Local local) {
    locals_.push(name, local);
    if (locals_.size() - functions_.back().first_local == max_locals + 1) {
      refuse(local.declaration,
             "a function may have only " + std::to_string(max_locals) + " locals at a time");
    }
  }

  void declare(NodeView name) { add_local(name.text(), {name}); }

  void declare_all(NodeView names) {
    bool has_closing = false;
    for (const NodeView declaration : names.children()) {
      if (declaration.kind() == Kind::name) {
        declare(declaration);
        continue;
      }
      const auto [name, attribute] = declaration.last_children<2>();
      const bool is_closing = attribute.text() == "close";
      const bool is_known = is_closing || attribute.text() == "const";
      if (!is_known) {
        refuse(attribute,
               "unknown attribute " + quote(attribute.text()) + "; Lua has 'const' and 'close'");
      } else if (is_closing && std::exchange(has_closing, true)) {
        refuse(attribute, "only one name of a 'local' may have the attribute 'close'");
      }
      add_local(name.text(), {declaration, is_known});
    }
  }

  void use(NodeView name) {
    if (globals_ != nullptr && locals_.find(name.text()) == nullptr) globals_->insert(name.text());
  }

  void assign(NodeView target) {
    const Local* const local = target.kind() == Kind::name ? locals_.find(target.text()) : nullptr;
    if (local == nullptr || !local->is_constant) return visit(target);
    Diagnostic error = error_at(target, "cannot assign to the constant " + quote(target.text()));
    error.notes.push_back({local->declaration.span(), "it is declared here"});
    errors_.add(std::move(error));
  }

  DiagnosticList& errors_;
  std::set<std::string_view>* globals_;
  Labels labels_;
  NestedNames<Local> locals_;
  std::vector<std::size_t> scope_starts_;
  std::vector<Function> functions_{Function{}};  // A chunk is a vararg function.
  std::vector<std::pair<Step, NodeView>> work_;
};

}  // namespace

void check_chunk(NodeView chunk, DiagnosticList& errors, std::set<std::string_view>* globals) {
  Checker(errors, globals).check(chunk);
}

}  // namespace twinparse::semantics::lua
