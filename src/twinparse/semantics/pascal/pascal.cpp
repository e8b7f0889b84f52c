#include "twinparse/semantics/pascal/pascal.h"

#include <algorithm>

#include "twinparse/semantics/core/failure.h"
#include "twinparse/semantics/numbers/numeral.h"
#include "twinparse/semantics/pascal/compiler.h"
#include "twinparse/semantics/pascal/machine.h"
#include "twinparse/semantics/pascal/type_checker.h"

namespace twinparse::semantics::pascal {
namespace {

std::vector<Assignment> starting_values(const Variables& variables, const Settings& settings) {
  std::vector<Assignment> values;
  for (const auto& [name, text] : settings.definitions) {
    const std::optional<std::int64_t> value = Numeral(text).to_int64();
    if (!value) refuse_definition(name, text, "a 64-bit integer");
    if (const auto variable = variables.find(name)) values.push_back({*variable, *value});
  }
  return values;
}

class Pascal : public Meaning {
  std::vector<std::string> free_names(const Source& source, const Tree& tree) const override {
    DiagnosticList ignored;
    std::vector<std::string> names =
        Variables(NumberedTree(tree.root(source.text())), ignored).undeclared_names();
    std::sort(names.begin(), names.end());
    return names;
  }

  void interpret(Goal goal, NodeView root, const Settings& settings,
                 Result& result) const override {
    const NumberedTree tree(root);
    const Variables variables(tree, result.errors);
    const std::vector<Assignment> given = starting_values(variables, settings);
    check_types(tree, result.errors);
    if (goal == Goal::check || !result.ok()) return;
    result.variables = variables.names();
    execute(compile(tree, variables, given, settings), settings, result);
  }
};

}  // namespace

const Meaning& meaning() {
  static const Pascal pascal;
  return pascal;
}

}  // namespace twinparse::semantics::pascal
