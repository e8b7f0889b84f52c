#include "twinparse/semantics/pascal/expression_compiler.h"

#include "twinparse/semantics/numbers/numeral.h"
#include "twinparse/support/utf8.h"

namespace twinparse::semantics::pascal {
namespace {

Op arithmetic_op(Kind kind) {
  switch (kind) {
    case Kind::add: return Op::add;
    case Kind::subtract: return Op::subtract;
    case Kind::multiply: return Op::multiply;
    case Kind::div: return Op::div;
    default: return Op::mod;
  }
}

Instruction jump_if(Kind comparison, Register left, Register right, Label target) {
  switch (comparison) {
    case Kind::equal: return {Op::jump_if_equal, left, right, target};
    case Kind::less: return {Op::jump_if_less, left, right, target};
    case Kind::less_equal: return {Op::jump_if_at_most, left, right, target};
    case Kind::greater: return {Op::jump_if_less, right, left, target};
    case Kind::greater_equal: return {Op::jump_if_at_most, right, left, target};
    default: return {Op::jump_if_unequal, left, right, target};
  }
}

Instruction opposite_of(Instruction jump) {
  switch (jump.op) {
    case Op::jump_if_equal: return {Op::jump_if_unequal, jump.a, jump.b, jump.c};
    case Op::jump_if_unequal: return {Op::jump_if_equal, jump.a, jump.b, jump.c};
    case Op::jump_if_less: return {Op::jump_if_at_most, jump.b, jump.a, jump.c};
    default: return {Op::jump_if_less, jump.b, jump.a, jump.c};
  }
}

}  // namespace

Register ExpressionCompiler::integer(NodeView expression, std::optional<Register> target) {
  push_integer(expression, target);
  const Register result = pop();
  if (target && *target != result) assembler_.emit({Op::move, *target, result});
  return target.value_or(result);
}

// An integer expression holds no Boolean, hence no branch: post-order is the order of evaluation.
void ExpressionCompiler::push_integer(NodeView expression, std::optional<Register> target) {
  const std::uint32_t last = tree_.number_of(expression);
  for (std::uint32_t number = tree_.first_leaf(last); number < last; ++number) {
    push_node(tree_[number], std::nullopt);
  }
  push_node(expression, target);
}

void ExpressionCompiler::push_node(NodeView node, std::optional<Register> target) {
  switch (node.kind()) {
    case Kind::integer:
      return operands_.push_back(assembler_.constant(Numeral(node.text()).to_int64().value()));
    case Kind::name: return push_variable(node);
    case Kind::pos: return;
    case Kind::neg: return push_result(Op::subtract, assembler_.constant(0), pop(), node, target);
    default: {
      const Register right = pop();
      push_result(arithmetic_op(node.kind()), pop(), right, node, target);
    }
  }
}

void ExpressionCompiler::push_variable(NodeView name) {
  const Register variable = variables_.number_of(name);
  if (!assigned_.contains(variable)) assembler_.emit({Op::require_assigned, variable}, name.span());
  operands_.push_back(variable);
}

void ExpressionCompiler::push_result(Op op, Register left, Register right, NodeView node,
                                     std::optional<Register> target) {
  operands_.push_back(target ? *target : assembler_.scratch(operands_.size()));
  assembler_.emit({op, operands_.back(), left, right}, node.span());
}

Register ExpressionCompiler::pop() {
  const Register top = operands_.back();
  operands_.pop_back();
  return top;
}

void ExpressionCompiler::branch(NodeView condition, bool when, Label target) {
  expand(condition, when, target);
  while (!branches_.empty()) {
    const Branch next = branches_.back();
    branches_.pop_back();
    next.condition ? expand(*next.condition, next.when, next.target)
                   : assembler_.place(next.target);
  }
}

void ExpressionCompiler::expand(NodeView condition, bool when, Label target) {
  switch (condition.kind()) {
    case Kind::boolean:
      if ((utf8::ascii_lower_case(condition.text()) == "true") == when) {
        assembler_.emit({Op::jump, 0, 0, target});
      }
      return;
    case Kind::logical_not:
      return branches_.push_back({condition.last_children<1>()[0], !when, target});
    case Kind::logical_and:
    case Kind::logical_or: return connective(condition, when, target);
    default: return comparison(condition, when, target);
  }
}

void ExpressionCompiler::connective(NodeView condition, bool when, Label target) {
  const auto [left, right] = condition.last_children<2>();
  const bool decisive = condition.kind() == Kind::logical_or;  // The value that skips the right.
  const Label decided = decisive == when ? target : assembler_.new_label();
  if (decided != target) branches_.push_back({.target = decided});
  branches_.push_back({right, when, target});
  branches_.push_back({left, decisive, decided});
}

void ExpressionCompiler::comparison(NodeView condition, bool when, Label target) {
  for (const NodeView side : condition.last_children<2>()) push_integer(side, std::nullopt);
  const Register right = pop();
  const Instruction jump = jump_if(condition.kind(), pop(), right, target);
  assembler_.emit(when ? jump : opposite_of(jump));
}

}  // namespace twinparse::semantics::pascal
