#include "cli/frame/command.h"
#include "cli/languages/input_options.h"
#include "cli/languages/meaning_options.h"
#include "cli/repl/session.h"

namespace twinparse::cli {
namespace {

class Repl final : public Command {
 public:
  void declare(OptionList& options) override {
    language_options_.declare(options);
    meaning_options_.declare_all(options);
  }

  ExitStatus run(Console& console) override {
    const InputSettings settings = language_options_.settings();
    ParseJob input(language_options_.language(), settings, console);
    converse(input, meaning_options_.settings());
    return ExitStatus::done;
  }

 private:
  LanguageOptions language_options_;
  MeaningOptions meaning_options_;
};

}  // namespace

extern const CommandInfo repl_command{"repl",
                                      "Type inputs and see their results, with Tab and history",
                                      "twinparse repl -l calc --real\n"
                                      "twinparse repl -l f\n",
                                      make_command<Repl>};

}  // namespace twinparse::cli
