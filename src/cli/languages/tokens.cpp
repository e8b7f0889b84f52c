#include "cli/frame/command.h"
#include "cli/languages/input_options.h"
#include "twinparse/print/token_printers.h"

namespace twinparse::cli {
namespace {

ExitStatus answer_with_tokens(ParseJob& input) {
  Output& out = input.console().out;
  if (!input.is_json()) print_tokens(out, input.parser(), input.source());
  const DiagnosticList errors = lexical_errors(input.parser(), input.source());
  if (!errors.empty()) return input.reject(errors);
  if (input.is_json()) {
    input.answer_in_json(true, [&](JsonWriter& json) {
      print_json_tokens(json.key("tokens").raw(), input.parser(), input.source());
    });
  }
  return ExitStatus::done;
}

class Tokens final : public Command {
 public:
  void declare(OptionList& options) override {
    inputs_.declare(options);
    inputs_.declare_format(options);
  }

  ExitStatus run(Console& console) override {
    return inputs_.for_each(console, answer_with_tokens);
  }

 private:
  InputOptions inputs_;
};

}  // namespace

extern const CommandInfo tokens_command{"tokens", "Print each token with its place, kind and text",
                                        "twinparse tokens -l arith -e 'abc123+234a'\n"
                                        "twinparse tokens --format json program.pas\n",
                                        make_command<Tokens>};

}  // namespace twinparse::cli
