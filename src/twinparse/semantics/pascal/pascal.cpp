#include "twinparse/semantics/pascal/pascal.h"

#include <algorithm>

#include "twinparse/semantics/core/failure.h"
#include "twinparse/semantics/numbers/numeral.h"
#include "twinparse/semantics/pascal/compiler.h"
#include "twinparse/semantics/pascal/machine.h"
#include "twinparse/semantics/pascal/type_checker.h"
#include "twinparse/syntax/ln_statement.h"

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

/// Whoever uses both expects them to differ.
void warn_of_mixed_writes(NumberedTree tree, DiagnosticList& warnings) {
  std::optional<Span> first_write;
  bool has_writeln = false;
  for (std::uint32_t number = 0; number < tree.size(); ++number) {
    if (tree[number].kind() != Kind::write) continue;
    const bool is_writeln = is_typed_with_ln(tree[number]);
    has_writeln = has_writeln || is_writeln;
    if (!is_writeln && !first_write) first_write = tree[number].span();
  }
  if (!first_write || !has_writeln) return;
  warnings.add({.span = *first_write,
                .message = "'write' ends the line here, as 'writeln' does; --iso-write makes it "
                           "stay on the line, as in other Pascals"});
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
    if (!settings.iso_write) warn_of_mixed_writes(tree, result.warnings);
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
