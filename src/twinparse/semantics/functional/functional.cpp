#include "twinparse/semantics/functional/functional.h"

#include "twinparse/semantics/core/failure.h"
#include "twinparse/semantics/functional/evaluator.h"
#include "twinparse/semantics/functional/type_checker.h"

namespace twinparse::semantics::functional {
namespace {

/// How a language writes its values, and whether it has types.
struct Dialect {
  std::string_view definable;  ///< What a definition may be, for a message.
  char minus = '~';
  std::string_view yes;
  std::string_view no;
  std::string_view function;
  bool is_typed = false;
};

class Functional : public Meaning {
 public:
  explicit Functional(Dialect dialect) : dialect_(dialect) {}

 private:
  std::vector<std::string> free_names(const Source& source, const Tree& tree) const override {
    const Scopes scopes(NumberedTree(tree.root(source.text())));
    return scopes.free_names([](std::string_view /*name*/) { return false; });
  }

  void interpret(Goal goal, NodeView root, const Settings& settings,
                 Result& result) const override {
    Globals globals;
    for (const auto& [name, text] : settings.definitions) globals[name] = read(name, text);
    const NumberedTree tree(root);
    const Scopes scopes(tree);
    scopes.report_unbound([&](std::string_view name) { return globals.contains(name); },
                          result.errors);
    if (dialect_.is_typed) result.type = check_types(tree, scopes, globals, result.errors);
    if (goal == Goal::check || !result.ok()) return;
    result.value = write(evaluate(tree, scopes, globals, settings.interrupt));
  }

  Value read(std::string_view name, std::string_view text) const {
    if (!text.empty() && (text == dialect_.yes || text == dialect_.no)) return text == dialect_.yes;
    if (!Numeral(text).is_integer()) refuse_definition(name, text, dialect_.definable);
    return Integer::parse(Numeral(text));
  }

  std::string write(const Value& value) const {
    if (const auto* integer = std::get_if<Integer>(&value))
      return integer->to_string(dialect_.minus);
    if (const auto* truth = std::get_if<bool>(&value)) {
      return std::string(*truth ? dialect_.yes : dialect_.no);
    }
    return std::string(dialect_.function);
  }

  Dialect dialect_;
};

}  // namespace

const Meaning& f_meaning() {
  static const Functional f({"an integer, true or false", '~', "true", "false", "fn", true});
  return f;
}

const Meaning& d_meaning() {
  static const Functional d({"an integer, TRUE or FALSE", '-', "TRUE", "FALSE", "FN"});
  return d;
}

const Meaning& arith_meaning() {
  static const Functional arith({"an integer"});
  return arith;
}

}  // namespace twinparse::semantics::functional
