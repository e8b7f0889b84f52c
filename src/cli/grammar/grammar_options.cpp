#include "cli/grammar/grammar_options.h"

#include "twinparse/workbench/reading/notation.h"

namespace twinparse::cli {

void GrammarOptions::declare(OptionList& options) {
  options
      .value("GRAMMAR", "GRAMMAR", path_,
             "A Bison or Happy file (.y), ABNF, or EBNF of any dialect")
      .required();
  options.value("--start", "NAME", options_.start, "Start from this rule");
  options.choice("--notation", workbench::notation_names(), notation_,
                 "Read it in this notation, whatever its name and content suggest");
  options.flag("--letters", options_.letters, "Read each character as a symbol, as in S -> aSb");
}

workbench::LoadedGrammar GrammarOptions::load(Console& console) const {
  return load(path_, notation_, console);
}

std::pair<workbench::LoadedGrammar, workbench::LoadedGrammar> GrammarOptions::load_with(
    const std::string& other, Console& console) const {
  const bool first_tells = workbench::notation_of_file(path_).has_value();
  const bool second_tells = workbench::notation_of_file(other).has_value();
  return {load(path_, first_tells && !second_tells ? "" : notation_, console),
          load(other, second_tells && !first_tells ? "" : notation_, console)};
}

workbench::LoadedGrammar GrammarOptions::load(const std::string& path, const std::string& notation,
                                              Console& console) const {
  workbench::LoadOptions options = options_;
  options.notation = workbench::notation_named(notation);
  const Source source = read_source(path);
  try {
    workbench::LoadedGrammar loaded = workbench::load_grammar(source, options);
    DiagnosticList warnings;
    for (const Diagnostic& warning : loaded.warnings) warnings.add(warning);
    console.report(source, warnings, Severity::warning);
    for (const Diagnostic& note : loaded.notes) console.report(source, note, Severity::note);
    return loaded;
  } catch (const workbench::GrammarError& error) {
    const std::string_view message = error.what();
    if (!message.starts_with(source.name() + ':')) throw;
    console.err << message << '\n';
    throw AlreadyReported{ExitStatus::could_not_try};
  }
}

}  // namespace twinparse::cli
