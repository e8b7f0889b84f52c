#include "cli/frame/command.h"
#include "cli/grammar/grammar_options.h"
#include "cli/grammar/search_options.h"
#include "cli/grammar/verdicts.h"
#include "twinparse/workbench/search/findings.h"

namespace twinparse::cli {
namespace {

using namespace workbench;

class GrammarEquivalent : public Command {
 public:
  void declare(OptionList& options) override {
    grammar_.declare(options);
    options.value("OTHER", "OTHER", other_path_, "The grammar to compare it with").required();
    search_.declare(options);
  }

  ExitStatus run(Console& console) override {
    const auto loaded = grammar_.load_with(other_path_, console);
    const ResolvedGrammar first(loaded.first);
    const ResolvedGrammar second(loaded.second);
    ProgressLine progress("comparing");
    const LanguageComparison result = compare_languages(first, second, search_.bounds(progress));
    progress.wipe();
    const std::string& path = result.in_first ? grammar_.path() : other_path_;
    const std::string owner = path == "-" ? "<stdin>" : path;
    if (search_.wants_json()) {
      print_json_finding(console.out, result, owner);
    } else {
      print_finding(console.out, result, owner);
    }
    if (!result.sentence) {
      note_reach(first.grammar(), grammar_.path(), console);
      note_reach(second.grammar(), other_path_, console);
    }
    return result.sentence ? ExitStatus::no
                           : search_.end_without_find(result.searched_length, console);
  }

 private:
  GrammarOptions grammar_;
  std::string other_path_;
  SearchOptions search_;
};

}  // namespace

extern const CommandInfo grammar_equivalent_command{
    "grammar equivalent", "Find a shortest sentence that only one of two grammars has",
    "twinparse grammar equivalent calc.y layered.ebnf --max-length 9\n",
    make_command<GrammarEquivalent>};

}  // namespace twinparse::cli
