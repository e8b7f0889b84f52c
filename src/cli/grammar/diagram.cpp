#include "cli/frame/command.h"
#include "cli/grammar/grammar_options.h"
#include "twinparse/workbench/diagram/page.h"

namespace twinparse::cli {
namespace {

class GrammarDiagram : public Command {
 public:
  void declare(OptionList& options) override {
    input_.declare(options);
    options.choice("--format", {"html", "svg"}, format_, "A page of diagrams, or one picture");
    options.value("--rule", "NAME", rule_,
                  "Draw this rule only; for svg, the default is the start");
  }

  ExitStatus run(Console& console) override {
    const workbench::LoadedGrammar loaded = input_.load(console);
    const workbench::Grammar& grammar = *loaded.grammar;
    const workbench::SymbolId chosen = rule_ ? rule_named(grammar, *rule_) : grammar.start();
    if (format_ == "svg") {
      write_diagram_svg(console.out, grammar, chosen);
    } else {
      write_diagram_page(console.out, grammar, rule_ ? std::vector{chosen} : grammar.nonterminals(),
                         input_.title(grammar));
    }
    return ExitStatus::done;
  }

 private:
  GrammarOptions input_;
  std::string format_ = "html";
  std::optional<std::string> rule_;
};

}  // namespace

extern const CommandInfo grammar_diagram_command{
    "grammar diagram", "Draw a grammar as railroad diagrams",
    "twinparse grammar diagram parser.y > parser.html\n"
    "twinparse grammar diagram expr.ebnf --rule E --format svg > E.svg\n",
    make_command<GrammarDiagram>};

}  // namespace twinparse::cli
