#include "twinparse/workbench/rewriting/rewrite.h"
#include "cli/frame/command.h"
#include "cli/frame/progress.h"
#include "cli/grammar/grammar_options.h"
#include "twinparse/support/text.h"

namespace twinparse::cli {
namespace {

class GrammarRewrite : public Command {
 public:
  void declare(OptionList& options) override {
    input_.declare(options);
    options.flag("--layer", options_.layer, "Turn precedence into one rule for each level");
    options.flag("--remove-left-recursion", options_.remove_left_recursion,
                 "Remove left recursion: direct, indirect and hidden");
    options.flag("--loops", options_.loops, "Remove left recursion with { } in place of new rules");
    options.flag("--left-factor", options_.left_factor, "Write common prefixes once");
    options.choice("--to", {"ebnf", "bison", "w3c"}, notation_, "The notation of the result");
    options.flag("--settle-conflicts", options_.settle_conflicts,
                 "Layer, and settle each conflict as Bison's parser does");
    options.flag("--ignore-precedence", options_.ignore_precedence,
                 "Take a Bison file's rules as written");
  }

  ExitStatus run(Console& console) override {
    try {
      const workbench::Rewritten result = rewrite(input_.load(console));
      console.out << result.text;
      for (const std::string& note : result.notes) console.report(note, Severity::note);
      console.report("checked: the same sentences up to " + counted(result.checked_length, "token"),
                     Severity::note);
      return ExitStatus::done;
    } catch (const workbench::CannotRewrite& refusal) {
      console.report(refusal.what());
      return ExitStatus::no;
    }
  }

 private:
  workbench::Rewritten rewrite(const workbench::LoadedGrammar& loaded) const {
    ProgressLine progress("checking the result");
    workbench::RewriteOptions options = options_;
    options.to_bison = notation_ == "bison";
    options.to_w3c = notation_ == "w3c";
    options.check.on_progress = [&](std::uint64_t steps, std::size_t /*length*/) {
      progress.update(steps, options.check.max_steps);
    };
    return rewrite_grammar(loaded, options);
  }

  GrammarOptions input_;
  workbench::RewriteOptions options_;
  std::string notation_ = "ebnf";
};

}  // namespace

extern const CommandInfo grammar_rewrite_command{
    "grammar rewrite", "Layer precedence, remove left recursion, left-factor; to EBNF or Bison",
    "twinparse grammar rewrite calc.y --layer\n"
    "twinparse grammar rewrite calc.y --layer --remove-left-recursion --left-factor\n"
    "twinparse grammar rewrite expr.ebnf --loops\n"
    "twinparse grammar rewrite expr.ebnf --to bison > expr.y\n",
    make_command<GrammarRewrite>};

}  // namespace twinparse::cli
