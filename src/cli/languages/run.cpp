#include <unistd.h>

#include <stdexcept>

#include "cli/frame/command.h"
#include "cli/languages/input_options.h"
#include "cli/languages/meaning_options.h"
#include "cli/languages/outcome.h"
#include "twinparse/semantics/core/input_words.h"
#include "twinparse/syntax/input_file.h"

namespace twinparse::cli {
namespace {

/// Standard input for Pascal's `read`. Each program goes on where the one before it stopped.
class StandardInput {
 public:
  explicit StandardInput(Console& console) : console_(console) {}

  std::optional<std::string> word_for(std::string_view variable) {
    variable_ = variable;
    return words_.next();
  }

  void skip_line() { words_.skip_line(); }

 private:
  std::string_view read_some() {
    if (!file_) file_.emplace("-");
    if (isatty(STDIN_FILENO) != 0) console_.err << variable_ << ": ";
    console_.flush();  // Whoever gives the input may be waiting for the output so far.
    return file_->read_some();
  }

  Console& console_;
  std::string_view variable_;
  std::optional<InputFile> file_;
  semantics::InputWords words_{[this] { return read_some(); }};
};

const semantics::Meaning& meaning_of(const Language& language) {
  const semantics::Meaning* const meaning = semantics::meaning_of(language.name);
  if (meaning != nullptr && meaning->can_run()) return *meaning;
  throw std::runtime_error("the language " + std::string(language.name) +
                           " has nothing to run; 'twinparse parse' shows its trees");
}

class Run final : public Command {
 public:
  void declare(OptionList& options) override {
    inputs_.declare(options);
    inputs_.declare_format(options);
    meaning_options_.declare_all(options);
  }

  ExitStatus run(Console& console) override {
    StandardInput standard_input(console);
    semantics::Settings settings = meaning_options_.settings();
    // Programs that stream in leave `read` no input: it would swallow those still to come.
    if (!inputs_.is_by_lines() || !inputs_.reads_standard_input()) {
      settings.read = [&](std::string_view variable) { return standard_input.word_for(variable); };
      settings.skip_line = [&] { standard_input.skip_line(); };
    }
    return inputs_.for_each(console, [&](ParseJob& input) {
      const semantics::Meaning& meaning = meaning_of(input.language());
      const ExitStatus status = input.parse();
      return status == ExitStatus::done ? run_and_answer(input, meaning, settings) : status;
    });
  }

 private:
  InputOptions inputs_;
  MeaningOptions meaning_options_;
};

}  // namespace

extern const CommandInfo run_command{"run", "Evaluate a program",
                                     "twinparse run -l calc -e '2^100 / n' -D n=3\n"
                                     "twinparse run --real --lines formulas.calc\n"
                                     "echo 4 | twinparse run squares.pas --environment\n",
                                     make_command<Run>};

}  // namespace twinparse::cli
