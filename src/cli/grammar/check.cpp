#include "twinparse/workbench/analysis/check.h"
#include "cli/frame/command.h"
#include "cli/grammar/grammar_options.h"
#include "cli/grammar/verdicts.h"

namespace twinparse::cli {
namespace {

class GrammarCheck : public Command {
 public:
  void declare(OptionList& options) override {
    input_.declare(options);
    options.choice("--format", {"text", "json"}, format_, "The form of the report");
    options.choice("--require", {"ll1", "lalr"}, required_,
                   "Exit with 1 unless the grammar is of this class");
    options.value("--rule", "NAME", rule_, "In the text, give the details of this rule only");
    options.flag("--full", report_options_.full, "In the text, cut no list short");
  }

  ExitStatus run(Console& console) override {
    const workbench::LoadedGrammar loaded = input_.load(console);
    if (rule_) report_options_.only = workbench::rule_named(*loaded.grammar, *rule_);
    const workbench::GrammarReport report = workbench::check_grammar(loaded);
    if (format_ == "json") {
      write_report_json(console.out, report);
      // The text says this itself, and a script that only tests the status reads no JSON.
      if (!required_.empty()) note_reach(*loaded.grammar, input_.path(), console);
    } else {
      write_report_text(console.out, report, report_options_);
    }
    ExitStatus status = ExitStatus::done;
    for (const std::string& name : required_) {
      if (name == "ll1" ? report.is_ll1 : report.lalr.is_clean()) continue;
      console.report(input_.path() + (name == "ll1" ? " is not LL(1)" : " is not LALR(1)") +
                     (report.has_sentence() ? "" : ": it has no sentence"));
      status = ExitStatus::no;
    }
    return status;
  }

 private:
  GrammarOptions input_;
  std::string format_ = "text";
  std::vector<std::string> required_;
  std::optional<std::string> rule_;
  workbench::ReportOptions report_options_;
};

}  // namespace

extern const CommandInfo grammar_check_command{
    "grammar check", "Report on a grammar: LL(1), left recursion, LALR conflicts, FIRST and FOLLOW",
    "twinparse grammar check expr.ebnf\n"
    "twinparse grammar check parser.y --rule statement\n"
    "twinparse grammar check parser.y --require lalr --format json\n",
    make_command<GrammarCheck>};

}  // namespace twinparse::cli
