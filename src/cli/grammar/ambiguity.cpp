#include "cli/frame/command.h"
#include "cli/grammar/grammar_options.h"
#include "cli/grammar/search_options.h"
#include "cli/grammar/token_options.h"
#include "cli/grammar/verdicts.h"
#include "twinparse/workbench/search/findings.h"

namespace twinparse::cli {
namespace {

using namespace workbench;

class GrammarAmbiguity : public Command {
 public:
  void declare(OptionList& options) override {
    grammar_.declare(options);
    tokens_.declare(options);
    search_.declare(options);
    options.flag("--ignore-precedence", ignores_precedence_,
                 "Take a Bison file's rules as they are written");
  }

  ExitStatus run(Console& console) override {
    const LoadedGrammar loaded = grammar_.load(console);
    const std::optional<Speller> speller = tokens_.load_speller(*loaded.grammar, console);
    ProgressLine progress("searching");
    const Resolution resolution = ignores_precedence_ ? Resolution::none : Resolution::precedence;
    const AmbiguitySearch result = find_ambiguity(loaded, resolution, search_.bounds(progress));
    progress.wipe();
    const FindingText text =
        speller && result.trees
            ? spell_finding(*speller, *loaded.grammar, result.trees->first.sentence(), console)
            : std::nullopt;
    if (search_.wants_json()) {
      print_json_finding(console.out, *loaded.grammar, result, text);
    } else {
      print_finding(console.out, *loaded.grammar, result, text);
    }
    if (!result.trees) note_reach(*loaded.grammar, grammar_.path(), console);
    return result.trees ? ExitStatus::no
                        : search_.end_without_find(result.searched_length, console);
  }

 private:
  GrammarOptions grammar_;
  TokenOptions tokens_;
  SearchOptions search_;
  bool ignores_precedence_ = false;
};

}  // namespace

extern const CommandInfo grammar_ambiguity_command{
    "grammar ambiguity", "Find a shortest sentence with two trees",
    "twinparse grammar ambiguity expr.ebnf --max-length 9\n"
    "twinparse grammar ambiguity calc.y --ignore-precedence --format json\n",
    make_command<GrammarAmbiguity>};

}  // namespace twinparse::cli
