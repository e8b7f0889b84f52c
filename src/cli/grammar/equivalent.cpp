#include "cli/frame/command.h"
#include "cli/grammar/grammar_options.h"
#include "cli/grammar/search_options.h"
#include "cli/grammar/token_options.h"
#include "cli/grammar/verdicts.h"
#include "twinparse/workbench/search/findings.h"

namespace twinparse::cli {
namespace {

using namespace workbench;

std::optional<SymbolId> same_terminal(const Grammar& grammar, const Symbol& terminal) {
  const std::optional<SymbolId> by_name = grammar.find_terminal(terminal.name);
  return by_name ? by_name : grammar.find_terminal(terminal.declared_name);
}

/// One scanner and one words file serve both grammars, and may name the terminals of either.
Grammar with_terminals_of_both(Grammar first, const Grammar& second) {
  for (const SymbolId terminal : second.terminals()) {
    const std::optional<SymbolId> same = same_terminal(first, second.symbol(terminal));
    const SymbolId id = same ? *same : first.add_symbol(second.symbol(terminal));
    first.add_rule(first.start(), Expression::of(id));  // Only what stands in a rule is spelled.
  }
  return first;
}

class GrammarEquivalent : public Command {
 public:
  void declare(OptionList& options) override {
    grammar_.declare(options);
    options.value("OTHER", "OTHER", other_path_, "The grammar to compare it with").required();
    tokens_.declare(options);
    search_.declare(options);
  }

  ExitStatus run(Console& console) override {
    const auto loaded = grammar_.load_with(other_path_, console);
    const ResolvedGrammar first(loaded.first);
    const ResolvedGrammar second(loaded.second);
    const Grammar both = with_terminals_of_both(first.grammar(), second.grammar());
    const std::optional<Speller> speller = tokens_.load_speller(both, console);
    ProgressLine progress("comparing");
    const LanguageComparison result = compare_languages(first, second, search_.bounds(progress));
    progress.wipe();
    const std::string& path = result.in_first ? grammar_.path() : other_path_;
    const std::string owner = path == "-" ? "<stdin>" : path;
    FindingText text;
    if (speller && result.sentence) {
      const Grammar& own = (result.in_first ? first : second).grammar();
      Sentence sentence;
      for (const std::string& name : *result.sentence)
        sentence.push_back(
            same_terminal(both, own.symbol(own.find_terminal(name).value())).value());
      text = spell_finding(*speller, both, sentence, console);
    }
    if (search_.wants_json()) {
      print_json_finding(console.out, result, owner, text);
    } else {
      print_finding(console.out, result, owner, text);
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
  TokenOptions tokens_;
  SearchOptions search_;
};

}  // namespace

extern const CommandInfo grammar_equivalent_command{
    "grammar equivalent", "Find a shortest sentence that only one of two grammars has",
    "twinparse grammar equivalent calc.y layered.ebnf --max-length 9\n",
    make_command<GrammarEquivalent>};

}  // namespace twinparse::cli
