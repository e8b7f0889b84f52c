#include <algorithm>
#include <stdexcept>

#include "cli/frame/command.h"
#include "cli/frame/text_options.h"
#include "cli/grammar/grammar_options.h"
#include "cli/grammar/token_options.h"
#include "twinparse/print/json_diagnostics.h"
#include "twinparse/workbench/texts/grammar_parser.h"
#include "twinparse/workbench/tokens/token_lines.h"

namespace twinparse::cli {
namespace {

using namespace workbench;

void print_json_tokenized(Output& out, const Grammar& grammar, const Source& source,
                          const TokenizedText& text, const DiagnosticList& errors) {
  Locator locator(source);
  print_json_line(out, [&](JsonWriter& json) {
    json.member("ok", errors.empty());
    json.key("tokens").objects(text.tokens, [&](const ScannedToken& token) {
      json.member("kind", grammar.name(token.terminal)).member("text", source.text(token.span));
      write_json_place(json, locator, token.span);
    });
    print_json_diagnostics(json.rest(), source, errors, Severity::error);
    print_json_diagnostics(json.rest(), source, text.warnings, Severity::warning);
  });
}

class GrammarTokens final : public Command {
 public:
  void declare(OptionList& options) override {
    grammar_.declare(options);
    texts_.declare(options);
    token_options_.declare(options);
    options.choice("--format", {"text", "json"}, format_, "The output (text unless told)");
  }

  ExitStatus run(Console& console) override {
    if (texts_.reads_standard_input() && grammar_.path() == "-") {
      throw std::runtime_error("the grammar and the input cannot both be standard input");
    }
    const LoadedGrammar loaded = grammar_.load(console);
    GrammarParser parser(loaded, {token_options_.load(*loaded.grammar, console)});
    const auto job = [&](const Source& source) {
      return print(*loaded.grammar, source, parser.tokenize(source), console);
    };
    ExitStatus status = ExitStatus::done;
    for (const std::string& path : texts_.paths()) {
      const auto answer_file = [&] { return texts_.read(path, console, job); };
      status = std::max(status, console.attempt(answer_file, format_ == "json"));
    }
    return status;
  }

 private:
  ExitStatus print(const Grammar& grammar, const Source& source, const TokenizedText& text,
                   Console& console) const {
    DiagnosticList errors;
    if (text.error) errors.add(*text.error);
    if (format_ == "json") {
      print_json_tokenized(console.out, grammar, source, text, errors);
    } else {
      print_token_lines(console.out, grammar, source, text.tokens);
      console.report(source, text.warnings, Severity::warning);
      console.report(source, errors);
    }
    return status_of(errors);
  }

  GrammarOptions grammar_;
  TextOptions texts_;
  TokenOptions token_options_;
  std::string format_ = "text";
};

}  // namespace

extern const CommandInfo grammar_tokens_command{
    "grammar tokens", "Print the tokens that a Flex file finds: place, terminal and text",
    "twinparse grammar tokens parser.y --scanner lexer.l input.txt\n"
    "twinparse grammar tokens parser.y --scanner lexer.l -e 'a + 1' --format json\n",
    make_command<GrammarTokens>};

}  // namespace twinparse::cli
