#include "cli/grammar/token_options.h"

namespace twinparse::cli {

void TokenOptions::declare(OptionList& options) {
  options.value("--scanner", "FILE.l", files_.scanner, "The grammar's Flex file");
  options.value("--keywords", "FILE", files_.keywords,
                "A C file with the scanner's keyword table or look-up function");
  options.value("--words", "FILE", files_.words, "Lines of a terminal and one of its spellings");
}

workbench::TokenRules TokenOptions::load(const workbench::Grammar& grammar,
                                         Console& console) const {
  try {
    workbench::TokenRules rules = workbench::load_token_rules(grammar, files_);
    if (rules.scanner) {
      DiagnosticList warnings;
      for (const Diagnostic& warning : rules.scanner->warnings()) warnings.add(warning);
      console.report(rules.scanner->source(), warnings, Severity::warning);
    }
    return rules;
  } catch (const workbench::GrammarError& error) {
    console.end_with_diagnostic(error.what(), files_.scanner);
    throw;
  }
}

}  // namespace twinparse::cli
