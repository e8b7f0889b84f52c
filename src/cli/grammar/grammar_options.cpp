#include "cli/grammar/grammar_options.h"

namespace twinparse::cli {

void GrammarOptions::declare(OptionList& options) {
  options.value("GRAMMAR", "GRAMMAR", path_, "A Bison file (.y, .yy, .ypp, .yxx), or else EBNF")
      .required();
  options.value("--start", "NAME", options_.start, "Start from this rule");
  options.flag("--letters", options_.letters, "Read each character as a symbol, as in S -> aSb");
}

workbench::LoadedGrammar GrammarOptions::load(const std::string& path, Console& console) const {
  const Source source = read_source(path);
  try {
    workbench::LoadedGrammar loaded = workbench::load_grammar(source, options_);
    DiagnosticList warnings;
    for (const Diagnostic& warning : loaded.warnings) warnings.add(warning);
    console.report(source, warnings, Severity::warning);
    return loaded;
  } catch (const workbench::GrammarError& error) {
    const std::string_view message = error.what();
    if (!message.starts_with(source.name() + ':')) throw;
    console.err << message << '\n';
    throw AlreadyReported{ExitStatus::could_not_try};
  }
}

}  // namespace twinparse::cli
