#include "twinparse/semantics/pascal/compiler.h"

#include <variant>

#include "twinparse/semantics/pascal/expression_compiler.h"
#include "twinparse/semantics/pascal/type_checker.h"
#include "twinparse/syntax/ln_statement.h"

namespace twinparse::semantics::pascal {
namespace {

/// `'it''s'` gives `it's`.
std::string content_of(std::string_view literal) {
  std::string content;
  for (std::size_t i = 1; i + 1 < literal.size(); i += literal[i] == '\'' ? 2 : 1) {
    content += literal[i];
  }
  return content;
}

/// Compiles statements of any depth: what must follow an inner statement waits on a stack.
class Compiler {
 public:
  Compiler(NumberedTree tree, const Variables& variables, const Settings& settings)
      : variables_(variables),
        settings_(settings),
        assembler_(variables.count()),
        assigned_(variables.count(), variables.are_declared()),
        expressions_(tree, variables, assigned_, assembler_) {}

  Program compile(NodeView statement, std::span<const Assignment> given) {
    for (const Assignment& start : given) {
      assembler_.emit({Op::move, start.variable, assembler_.constant(start.value)});
      assigned_.insert(start.variable);
    }
    tasks_.emplace_back(statement);
    while (!tasks_.empty()) {
      const Task task = tasks_.back();
      tasks_.pop_back();
      std::visit([this](const auto& part) { perform(part); }, task);
    }
    return std::move(assembler_).finish();
  }

 private:
  /// The end of code that may be skipped, by a jump to `label`.
  struct Join {
    Label label;
    std::uint32_t assigned_before;
  };

  /// The test at the foot of a `while` loop.
  struct Repeat {
    NodeView condition;
    Label body;
  };

  using Task = std::variant<NodeView, Instruction, Join, Repeat>;

  void perform(Instruction instruction) { assembler_.emit(instruction); }
  void perform(Repeat repeat) { expressions_.branch(repeat.condition, true, repeat.body); }

  void perform(Join join) {
    assembler_.place(join.label);
    assigned_.shrink_to(join.assigned_before);
  }

  void perform(NodeView statement) {
    switch (statement.kind()) {
      case Kind::assign: return assignment(statement);
      case Kind::read: return read(statement);
      case Kind::write: return write(statement);
      case Kind::conditional: return conditional(statement);
      case Kind::while_loop: return while_loop(statement);
      case Kind::for_up:
      case Kind::for_down: return for_loop(statement);
      default: statement.for_each_child_reversed([&](NodeView part) { tasks_.emplace_back(part); });
    }
  }

  /// The tasks are done in this order, before all that wait already.
  void next(std::initializer_list<Task> tasks) {
    tasks_.insert(tasks_.end(), std::rbegin(tasks), std::rend(tasks));
  }

  Join new_join() { return {assembler_.new_label(), assigned_.size()}; }

  void assignment(NodeView statement) {
    const auto [name, value] = statement.last_children<2>();
    expressions_.integer(value, variables_.number_of(name));
    check_range(name, variables_.number_of(name), statement);
    note_assignment(name);
  }

  void check_range(NodeView name, Register value, NodeView place) {
    const Register variable = variables_.number_of(name);
    const std::uint32_t bits = variables_.bits_of(variable);
    if (bits < word_bits) assembler_.emit({Op::check_range, value, bits, variable}, place.span());
  }

  void note_assignment(NodeView name) {
    const Register variable = variables_.number_of(name);
    if (assigned_.insert(variable)) assembler_.emit({Op::mark_assigned, variable});
    if (settings_.record_assignments) assembler_.emit({Op::record, variable}, name.span());
  }

  void read(NodeView statement) {
    for (const NodeView name : statement.children()) {
      assembler_.emit({Op::read, variables_.number_of(name)}, name.span());
      check_range(name, variables_.number_of(name), name);
      note_assignment(name);
    }
    if (is_typed_with_ln(statement)) assembler_.emit({Op::skip_line}, statement.span());
  }

  void write(NodeView statement) {
    for (const NodeView item : statement.children()) {
      if (item.kind() == Kind::string) {
        write_text(content_of(item.text()));
      } else if (is_boolean(item)) {
        write_boolean(item);
      } else {
        assembler_.emit({Op::write_integer, expressions_.integer(item)});
      }
    }
    const bool ends_line = !settings_.iso_write || is_typed_with_ln(statement);
    assembler_.emit({Op::end_write, ends_line ? 1U : 0U}, statement.span());
  }

  void write_text(std::string text) {
    assembler_.emit({Op::write_text, assembler_.text(std::move(text))});
  }

  void write_boolean(NodeView item) {
    const Label otherwise = assembler_.new_label();
    const Label end = assembler_.new_label();
    expressions_.branch(item, false, otherwise);
    write_text("TRUE");
    assembler_.emit({Op::jump, 0, 0, end});
    assembler_.place(otherwise);
    write_text("FALSE");
    assembler_.place(end);
  }

  void conditional(NodeView statement) {
    const std::vector<NodeView> parts = statement.children();
    const Join otherwise = new_join();
    expressions_.branch(parts[0], false, otherwise.label);
    if (parts.size() == 2) return next({parts[1], otherwise});
    const Join end = new_join();
    next({parts[1], Instruction{Op::jump, 0, 0, end.label}, otherwise, parts[2], end});
  }

  // With the test at its foot, a round takes one jump and not two.
  void while_loop(NodeView loop) {
    const auto [condition, body] = loop.last_children<2>();
    const Join test = new_join();
    assembler_.emit({Op::jump, 0, 0, test.label});
    const Label start = start_round(loop);
    next({body, test, Repeat{condition, start}});
  }

  // The count is kept apart from the variable, which the body may change.
  void for_loop(NodeView loop) {
    const auto [name, from, to, body] = loop.last_children<4>();
    const bool is_up = loop.kind() == Kind::for_up;
    const Register variable = variables_.number_of(name);
    const Register count = assembler_.new_register();
    const Register last = assembler_.new_register();
    const Join end = new_join();
    expressions_.integer(from, count);
    expressions_.integer(to, last);
    check_range(name, count, from);
    check_range(name, last, to);
    assembler_.emit({Op::jump_if_less, is_up ? last : count, is_up ? count : last, end.label});
    assembler_.emit({Op::move, variable, count});
    const Label start = start_round(loop);
    note_assignment(name);
    next({body, Instruction{is_up ? Op::count_up : Op::count_down, variable, count, start}, end});
  }

  Label start_round(NodeView loop) {
    const Label start = assembler_.new_label();
    assembler_.place(start);
    if (settings_.interrupt != nullptr) assembler_.emit({Op::poll}, loop.span());
    return start;
  }

  const Variables& variables_;
  const Settings& settings_;
  Assembler assembler_;
  AssignedVariables assigned_;
  ExpressionCompiler expressions_;
  std::vector<Task> tasks_;
};

}  // namespace

Program compile(NumberedTree tree, const Variables& variables, std::span<const Assignment> given,
                const Settings& settings) {
  return Compiler(tree, variables, settings).compile(tree.root().last_children<1>()[0], given);
}

}  // namespace twinparse::semantics::pascal
