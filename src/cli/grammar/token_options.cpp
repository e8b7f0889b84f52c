#include "cli/grammar/token_options.h"

namespace twinparse::cli {
namespace {

template <class Load>
auto load_and_warn(Load load, const workbench::Grammar& grammar, const workbench::TokenFiles& files,
                   Console& console) {
  try {
    auto loaded = load(grammar, files);
    if (loaded.scanner) {
      DiagnosticList warnings;
      for (const Diagnostic& warning : loaded.scanner->warnings()) warnings.add(warning);
      console.report(loaded.scanner->source(), warnings, Severity::warning);
    }
    return loaded;
  } catch (const workbench::GrammarError& error) {
    console.end_with_diagnostic(error.what(), files.scanner);
    throw;
  }
}

}  // namespace

void TokenOptions::declare(OptionList& options) {
  options.value("--scanner", "FILE.l", files_.scanner, "The grammar's Flex file");
  options.value("--keywords", "FILE", files_.keywords,
                "A C file with the scanner's keyword table or look-up function");
  options.value("--words", "FILE", files_.words, "Lines of a terminal and one of its spellings");
}

workbench::TokenRules TokenOptions::load(const workbench::Grammar& grammar,
                                         Console& console) const {
  return load_and_warn(workbench::load_token_rules, grammar, files_, console);
}

std::optional<workbench::Speller> TokenOptions::load_speller(const workbench::Grammar& grammar,
                                                             Console& console) const {
  if (files_.scanner.empty() && files_.keywords.empty() && files_.words.empty())
    return std::nullopt;
  const workbench::SpellingSources sources =
      load_and_warn(workbench::load_spelling_sources, grammar, files_, console);
  return workbench::Speller(grammar, gather_vocabulary(grammar, sources));
}

}  // namespace twinparse::cli
