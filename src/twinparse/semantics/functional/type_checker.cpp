#include "twinparse/semantics/functional/type_checker.h"

#include <fmt/core.h>

#include "twinparse/semantics/core/failure.h"
#include "twinparse/semantics/functional/types.h"

namespace twinparse::semantics::functional {
namespace {

/// One pass in post-order, in which the types of a node's children are known before its own.
class TypeChecker {
 public:
  TypeChecker(NumberedTree tree, const Scopes& scopes, const Globals& globals,
              DiagnosticList& errors)
      : tree_(tree), scopes_(scopes), globals_(globals), errors_(errors), found_(tree.size()) {}

  std::string check() {
    // A parameter's type is the sibling after it, and known before the body is reached.
    for (std::uint32_t number = 0; number < tree_.size(); ++number) {
      if (tree_[number].kind() != Kind::fn) continue;
      annotations_[tree_.first_leaf(number)] = tree_.first_leaf(number - 1) - 1;
    }
    for (std::uint32_t number = 0; number < tree_.size(); ++number) found_[number] = infer(number);
    return errors_.empty() ? types_.to_string(found_.back()) : "";
  }

 private:
  Type infer(std::uint32_t number) {
    const NodeView node = tree_[number];
    switch (node.kind()) {
      case Kind::integer: return Type::integer;
      case Kind::boolean: return Type::boolean;
      case Kind::type: return node.text() == "int" ? Type::integer : Type::boolean;
      case Kind::name: return name(number);
      case Kind::arrow:
      case Kind::fn: return arrow(node);
      case Kind::app: return application(node);
      case Kind::conditional: return conditional(node);
      default: return binary(node);
    }
  }

  Type name(std::uint32_t number) const {
    const Reference& reference = scopes_[number];
    if (reference.role == Reference::Role::bound) return found_[annotations_[reference.binder]];
    const auto global = globals_.find(tree_[number].text());
    if (global == globals_.end()) return Type::unknown;
    return std::holds_alternative<bool>(global->second) ? Type::boolean : Type::integer;
  }

  Type arrow(NodeView node) {
    const auto [from, to] = node.last_children<2>();
    return types_.arrow(type_of(from), type_of(to));
  }

  Type application(NodeView node) {
    const auto [function, argument] = node.last_children<2>();
    const Type type = type_of(function);
    if (Types::is_arrow(type)) {
      require(argument, types_.parts_of(type).from, "this argument");
      return types_.parts_of(type).to;
    }
    if (type != Type::unknown) {
      errors_.add(
          error_at(function, "only a function takes an argument, and this has type " + show(type)));
    }
    return Type::unknown;
  }

  Type conditional(NodeView node) {
    const auto [condition, yes, no] = node.last_children<3>();
    require(condition, Type::boolean, "a condition");
    return require(no, type_of(yes), "like the 'then' branch, the 'else' branch") ? type_of(yes)
                                                                                  : Type::unknown;
  }

  Type binary(NodeView node) {
    for (const NodeView operand : node.last_children<2>()) {
      if (type_of(operand) == Type::integer) continue;
      require(operand, Type::integer, fmt::format("an operand of '{}'", name_of(node.kind())));
    }
    return node.kind() == Kind::less_equal ? Type::boolean : Type::integer;
  }

  bool require(NodeView node, Type wanted, std::string_view what) {
    const Type type = type_of(node);
    if (type == wanted || type == Type::unknown || wanted == Type::unknown) return true;
    errors_.add(error_at(
        node, fmt::format("{} must have type {}, not {}", what, show(wanted), show(type))));
    return false;
  }

  Type type_of(NodeView node) const { return found_[tree_.number_of(node)]; }
  std::string show(Type type) const { return types_.to_string(type, 100); }

  NumberedTree tree_;
  const Scopes& scopes_;
  const Globals& globals_;
  DiagnosticList& errors_;
  Types types_;
  std::vector<Type> found_;
  std::vector<std::uint32_t> annotations_ = std::vector<std::uint32_t>(tree_.size());
};

}  // namespace

std::string check_types(NumberedTree tree, const Scopes& scopes, const Globals& globals,
                        DiagnosticList& errors) {
  return TypeChecker(tree, scopes, globals, errors).check();
}

}  // namespace twinparse::semantics::functional
