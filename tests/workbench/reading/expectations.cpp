#include "workbench/reading/expectations.h"

#include "twinparse/workbench/texts/grammar_parser.h"

namespace twinparse::workbench::testing {

LoadedGrammar grammar_in(const std::string& file, std::string_view text,
                         const LoadOptions& options) {
  return load_grammar(Source::from_bytes(text, file), options);
}

void expect_language(const LoadedGrammar& loaded, const Texts& valid, const Texts& invalid) {
  GrammarParser parser(loaded);
  for (const std::string& text : valid) {
    EXPECT_TRUE(parser.parse(Source::from_bytes(text)).ok()) << text << '\n'
                                                             << rules_of(*loaded.grammar);
  }
  for (const std::string& text : invalid) {
    EXPECT_FALSE(parser.parse(Source::from_bytes(text)).ok()) << text << '\n'
                                                              << rules_of(*loaded.grammar);
  }
}

void expect_warnings(const std::string& file, const std::vector<Said>& cases,
                     const LoadOptions& options) {
  for (const Said& each : cases) {
    const std::vector<Diagnostic> warnings = grammar_in(file, each.grammar, options).warnings;
    const std::string said = messages_of(warnings);
    EXPECT_EQ(warnings.size(), each.message.empty() ? 0U : 1U) << each.grammar << '\n' << said;
    EXPECT_TRUE(contains(said, each.message)) << each.grammar << '\n' << said;
  }
}

void expect_errors(const std::string& file, const std::vector<Said>& cases) {
  for (const Said& each : cases) {
    const std::string message = load_error([&] { grammar_in(file, each.grammar); });
    EXPECT_TRUE(contains(message, each.message)) << each.grammar << '\n' << message;
  }
}

std::string messages_of(const std::vector<Diagnostic>& diagnostics) {
  std::string text;
  for (const Diagnostic& diagnostic : diagnostics) text += diagnostic.message + '\n';
  return text;
}

}  // namespace twinparse::workbench::testing
