#pragma once

#include <optional>
#include <vector>

#include "twinparse/semantics/pascal/assembler.h"
#include "twinparse/semantics/pascal/assigned_variables.h"
#include "twinparse/semantics/pascal/variables.h"

namespace twinparse::semantics::pascal {

/// Compiles well-typed expressions of any depth: integers into registers, Booleans into jumps.
class ExpressionCompiler {
 public:
  ExpressionCompiler(NumberedTree tree, const Variables& variables,
                     const AssignedVariables& assigned, Assembler& assembler)
      : tree_(tree), variables_(variables), assigned_(assigned), assembler_(assembler) {}

  /// Returns the register that holds the value, which is `target` if one is given.
  Register integer(NodeView expression, std::optional<Register> target = std::nullopt);

  /// Jumps to `target` if the condition has the value `when`, and else goes on.
  void branch(NodeView condition, bool when, Label target);

 private:
  /// A branch still to be compiled or, without a condition, a label still to be placed.
  struct Branch {
    std::optional<NodeView> condition;
    bool when = false;
    Label target = 0;
  };

  void push_integer(NodeView expression, std::optional<Register> target);
  void push_node(NodeView node, std::optional<Register> target);
  void push_variable(NodeView name);
  void push_result(Op op, Register left, Register right, NodeView node,
                   std::optional<Register> target);
  Register pop();

  void expand(NodeView condition, bool when, Label target);
  void connective(NodeView condition, bool when, Label target);
  void comparison(NodeView condition, bool when, Label target);

  NumberedTree tree_;
  const Variables& variables_;
  const AssignedVariables& assigned_;
  Assembler& assembler_;
  std::vector<Register> operands_;
  std::vector<Branch> branches_;
};

}  // namespace twinparse::semantics::pascal
