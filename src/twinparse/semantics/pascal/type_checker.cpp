#include "twinparse/semantics/pascal/type_checker.h"

#include <fmt/core.h>

#include "twinparse/semantics/core/failure.h"
#include "twinparse/semantics/numbers/numeral.h"

namespace twinparse::semantics::pascal {
namespace {

enum class Type { integer, boolean };

bool is_comparison(Kind kind) { return kind >= Kind::less && kind <= Kind::less_greater; }

bool is_connective(Kind kind) {
  return kind == Kind::logical_and || kind == Kind::logical_or || kind == Kind::logical_not;
}

bool has_type(NodeView expression, Type type) {
  return is_boolean(expression) == (type == Type::boolean);
}

Diagnostic mismatch(NodeView expression, Type wanted, std::string_view what) {
  const char* const types =
      wanted == Type::boolean ? "a Boolean, not an integer" : "an integer, not a Boolean";
  return error_at(expression, fmt::format("{} must be {}", what, types));
}

std::string_view spelling_of(Kind operation) {
  return operation == Kind::neg ? "-" : operation == Kind::pos ? "+" : name_of(operation);
}

class TypeChecker {
 public:
  explicit TypeChecker(DiagnosticList& errors) : errors_(errors) {}

  void check(NodeView node) {
    switch (node.kind()) {
      case Kind::integer: return literal(node);
      case Kind::assign:
        return require(node.last_children<1>()[0], Type::integer, "the value of a variable");
      case Kind::conditional:
      case Kind::while_loop: return require(node.children()[0], Type::boolean, "a condition");
      case Kind::for_up:
      case Kind::for_down: return bounds(node);
      case Kind::neg:
      case Kind::pos:
      case Kind::logical_not: return operand(node.kind(), node.last_children<1>()[0]);
      default:
        if (node.kind() < Kind::add || node.kind() > Kind::less_greater) return;
        for (const NodeView child : node.last_children<2>()) operand(node.kind(), child);
    }
  }

 private:
  void literal(NodeView node) {
    if (Numeral(node.text()).to_int64()) return;
    errors_.add(error_at(node, "this number is too large: the largest is 9223372036854775807"));
  }

  void bounds(NodeView loop) {
    const auto [from, to, body] = loop.last_children<3>();
    for (const NodeView bound : {from, to}) require(bound, Type::integer, "a bound of 'for'");
  }

  void operand(Kind operation, NodeView child) {
    const Type wanted = is_connective(operation) ? Type::boolean : Type::integer;
    if (has_type(child, wanted)) return;
    Diagnostic error =
        mismatch(child, wanted, fmt::format("an operand of '{}'", spelling_of(operation)));
    if (is_comparison(operation) && is_connective(child.kind())) {
      error.notes.push_back(
          {child.span(), fmt::format("'{}' binds tighter than a comparison, which needs brackets",
                                     name_of(child.kind()))});
    }
    errors_.add(std::move(error));
  }

  void require(NodeView expression, Type wanted, std::string_view what) {
    if (!has_type(expression, wanted)) errors_.add(mismatch(expression, wanted, what));
  }

  DiagnosticList& errors_;
};

}  // namespace

bool is_boolean(NodeView expression) {
  const Kind kind = expression.kind();
  return kind == Kind::boolean || is_comparison(kind) || is_connective(kind);
}

void check_types(NumberedTree tree, DiagnosticList& errors) {
  TypeChecker checker(errors);
  for (std::uint32_t number = 0; number < tree.size(); ++number) checker.check(tree[number]);
}

}  // namespace twinparse::semantics::pascal
