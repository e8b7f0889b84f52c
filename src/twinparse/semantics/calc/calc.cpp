#include "twinparse/semantics/calc/calc.h"

#include <fmt/core.h>

#include <numbers>

#include "twinparse/semantics/calc/functions.h"
#include "twinparse/semantics/calc/lost_remainders.h"
#include "twinparse/semantics/core/failure.h"
#include "twinparse/semantics/core/scopes.h"

namespace twinparse::semantics::calc {
namespace {

using Globals = std::map<std::string_view, Number>;
using Role = Reference::Role;

Number defined_value(std::string_view name, std::string_view text, bool as_real) {
  try {
    if (std::optional<Number> value = parse_number(text, as_real)) return std::move(*value);
  } catch (const Undefined&) {
    refuse_definition(name, text, "a finite number");
  }
  refuse_definition(name, text, "a number");
}

Globals globals_of(const Settings& settings) {
  Globals globals{{"pi", std::numbers::pi}, {"e", std::numbers::e}};
  for (const auto& [name, text] : settings.definitions) {
    globals.insert_or_assign(name, defined_value(name, text, settings.real));
  }
  return globals;
}

Diagnostic unknown_function(NodeView name) {
  std::string known = "the functions are";
  for (const Function& function : all_functions()) known.append(" ").append(function.name);
  Diagnostic error = error_at(name, "unknown function " + quote(name.text()));
  error.notes.push_back({name.span(), known});
  return error;
}

void check_call(NodeView call, NodeView name, DiagnosticList& errors) {
  const Function* const function = function_named(name.text());
  if (function == nullptr) return errors.add(unknown_function(name));
  const std::size_t count = call.child_count() - 1;
  if (count == function->arity || (count > function->arity && function->takes_more)) return;
  errors.add(error_at(call, fmt::format("'{}' takes {}{} argument{}, not {}", function->name,
                                        function->takes_more ? "at least " : "", function->arity,
                                        function->arity == 1 ? "" : "s", count)));
}

/// calc has no branches, so its tree in post-order is a program for a stack machine as it stands.
/// The value of a `let` just stays on the stack while the body runs.
class Evaluator {
 public:
  Evaluator(NumberedTree tree, const Scopes& scopes, const Globals& globals,
            const Settings& settings, DiagnosticList& warnings)
      : tree_(tree),
        scopes_(scopes),
        globals_(globals),
        settings_(settings),
        slots_(tree.size()),
        remainders_(warnings) {}

  Number evaluate() {
    for (std::uint32_t number = 0; number < tree_.size(); ++number) {
      placed_at(tree_[number].span(), [&] {
        stop_if_set(settings_.interrupt);
        step(number);
      });
    }
    return stack_.back();
  }

 private:
  void step(std::uint32_t number) {
    const NodeView node = tree_[number];
    switch (node.kind()) {
      case Kind::integer:
      case Kind::real: return push(parse_number(node.text(), settings_.real).value());
      case Kind::name: return name(number);
      case Kind::pos: return;
      case Kind::neg: return replace(1, negate(stack_.back()));
      case Kind::let: remainders_.drop_second(); return replace(2, stack_.back());
      case Kind::call: return call(tree_[tree_.first_leaf(number)], node.child_count() - 1);
      default: return binary(node);
    }
  }

  void push(Number value) {
    stack_.push_back(std::move(value));
    remainders_.push_exact();
  }

  void binary(NodeView node) {
    const Number& left = stack_.end()[-2];
    if (node.kind() == Kind::power) remainders_.check_exponent();
    remainders_.merge(2);
    if (node.kind() == Kind::divide && drops_remainder(left, stack_.back())) {
      remainders_.set_top(node.span());
    }
    replace(2, operate(node.kind(), left, stack_.back()));
  }

  void name(std::uint32_t number) {
    const Reference& reference = scopes_[number];
    if (reference.role == Role::binder) slots_[number] = static_cast<std::uint32_t>(stack_.size());
    if (reference.role == Role::free) push(globals_.at(tree_[number].text()));
    if (reference.role != Role::bound) return;
    stack_.push_back(stack_[slots_[reference.binder]]);
    remainders_.push_copy(slots_[reference.binder]);
  }

  void call(NodeView callee, std::size_t count) {
    if (callee.text() == "pow") remainders_.check_exponent();
    remainders_.merge(count);
    if (callee.text() == "floor") remainders_.set_top(std::nullopt);  // The loss was meant.
    replace(count, function_named(callee.text())->apply(std::span(stack_).last(count)));
  }

  void replace(std::size_t operands, Number result) {
    stack_.resize(stack_.size() - operands + 1);
    stack_.back() = std::move(result);
  }

  NumberedTree tree_;
  const Scopes& scopes_;
  const Globals& globals_;
  const Settings& settings_;
  std::vector<Number> stack_;
  std::vector<std::uint32_t> slots_;  ///< By binder: where on the stack its value is.
  LostRemainders remainders_;
};

class Calc : public Meaning {
  std::vector<std::string> free_names(const Source& source, const Tree& tree) const override {
    const Globals predefined = globals_of({});
    return Scopes(NumberedTree(tree.root(source.text()))).free_names([&](std::string_view name) {
      return predefined.contains(name);
    });
  }

  void interpret(Goal goal, NodeView root, const Settings& settings,
                 Result& result) const override {
    const Globals globals = globals_of(settings);
    const NumberedTree tree(root);
    const Scopes scopes(tree);
    for (std::uint32_t number = 0; number < tree.size(); ++number) {
      if (tree[number].kind() != Kind::call) continue;
      check_call(tree[number], tree[tree.first_leaf(number)], result.errors);
    }
    scopes.report_unbound([&](std::string_view name) { return globals.contains(name); },
                          result.errors);
    if (goal == Goal::check || !result.ok()) return;
    result.value =
        to_string(Evaluator(tree, scopes, globals, settings, result.warnings).evaluate());
  }
};

}  // namespace

const Meaning& meaning() {
  static const Calc calc;
  return calc;
}

}  // namespace twinparse::semantics::calc
