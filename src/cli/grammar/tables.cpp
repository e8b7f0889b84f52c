#include "twinparse/workbench/tables/tables.h"

#include <algorithm>

#include "cli/frame/command.h"
#include "cli/grammar/grammar_options.h"
#include "cli/grammar/verdicts.h"

namespace twinparse::cli {
namespace {

/// In the order of `TableKind` and `TableFormat`.
const std::vector<std::string> table_kinds{"ll1", "lr0", "slr1", "lalr1", "lr1"};
const std::vector<std::string> table_formats{"text", "json", "html", "dot"};

template <class Enum>
Enum enumerator_named(const std::vector<std::string>& names, const std::string& name) {
  return static_cast<Enum>(std::ranges::find(names, name) - names.begin());
}

class GrammarTables : public Command {
 public:
  void declare(OptionList& options) override {
    input_.declare(options);
    options.choice("--kind", table_kinds, kind_, "The method that builds the table");
    options.choice("--format", table_formats, format_,
                   "The form of the table; dot draws its states");
    options.value("--state", "N", request_.state, "Show this state only");
    options.value("--rule", "NAME", rule_, "Show this rule's row, or the states inside it, only");
    options.flag("--ignore-precedence", request_.ignores_precedence,
                 "Take a Bison file's rules as written");
  }

  ExitStatus run(Console& console) override {
    const workbench::LoadedGrammar loaded = input_.load(console);
    const workbench::Grammar& grammar = *loaded.grammar;
    request_.kind = enumerator_named<workbench::TableKind>(table_kinds, kind_);
    request_.format = enumerator_named<workbench::TableFormat>(table_formats, format_);
    request_.title = input_.title(grammar);
    if (rule_) request_.rule = rule_named(grammar, *rule_);
    write_table(console.out, loaded, request_);
    note_reach(grammar, input_.path(), console);
    return ExitStatus::done;
  }

 private:
  GrammarOptions input_;
  workbench::TableRequest request_;
  std::string kind_ = "lalr1";
  std::string format_ = "text";
  std::optional<std::string> rule_;
};

}  // namespace

extern const CommandInfo grammar_tables_command{
    "grammar tables", "Print an LL(1), LR(0), SLR(1), LALR(1) or LR(1) table, or draw its states",
    "twinparse grammar tables expr.ebnf --kind slr1\n"
    "twinparse grammar tables expr.ebnf --kind ll1 --format html > table.html\n"
    "twinparse grammar tables expr.ebnf --kind lr0 --format dot | dot -Tsvg > states.svg\n"
    "twinparse grammar tables parser.y --kind lalr1 --state 42\n",
    make_command<GrammarTables>};

}  // namespace twinparse::cli
