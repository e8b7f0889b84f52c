#include <stdexcept>

#include "cli/frame/command.h"
#include "cli/grammar/grammar_options.h"
#include "cli/grammar/token_options.h"
#include "twinparse/workbench/scanning/plain_scanner.h"

namespace twinparse::cli {
namespace {

class GrammarScanner final : public Command {
 public:
  void declare(OptionList& options) override {
    grammar_.declare(options);
    token_options_.declare(options);
  }

  ExitStatus run(Console& console) override {
    if (token_options_.files().scanner.empty()) {
      throw std::runtime_error("name the Flex file with --scanner");
    }
    const workbench::LoadedGrammar loaded = grammar_.load(console);
    const workbench::TokenRules rules = token_options_.load(*loaded.grammar, console);
    const workbench::PlainScanner plain = workbench::write_plain_scanner(*rules.scanner);
    console.out << plain.text;
    // The scanner's own warnings come first, and loading has printed them.
    for (std::size_t i = rules.scanner->warnings().size(); i < plain.doubts.size(); ++i) {
      console.report(rules.scanner->source(), plain.doubts[i], Severity::warning);
    }
    if (!rules.words.empty()) {
      console.report("the plain scanner does not hold the words: give --words with it too",
                     Severity::warning);
    }
    return ExitStatus::done;
  }

 private:
  GrammarOptions grammar_;
  TokenOptions token_options_;
};

}  // namespace

extern const CommandInfo grammar_scanner_command{
    "grammar scanner", "Print a Flex file again, with only what decides tokens in its actions",
    "twinparse grammar scanner parser.y --scanner lexer.l > plain.l\n",
    make_command<GrammarScanner>};

}  // namespace twinparse::cli
