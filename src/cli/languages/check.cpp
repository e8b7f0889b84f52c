#include "cli/frame/command.h"
#include "cli/languages/input_options.h"
#include "cli/languages/meaning_options.h"
#include "cli/languages/outcome.h"
#include "twinparse/print/json.h"

namespace twinparse::cli {
namespace {

ExitStatus list_free_names(ParseJob& input, const std::vector<std::string>& names) {
  Output& out = input.console().out;
  if (input.is_json()) {
    input.answer_in_json(true, [&](JsonWriter& json) { json.member("free", names); });
  } else {
    for (const std::string& name : names) out << name << '\n';
  }
  return ExitStatus::done;
}

class Check final : public Command {
 public:
  void declare(OptionList& options) override {
    inputs_.declare(options);
    inputs_.declare_format(options);
    options.flag("--free", lists_free_names_, "List the free names instead, sorted");
    meaning_options_.declare_static(options);
  }

  ExitStatus run(Console& console) override {
    const semantics::Settings settings = meaning_options_.settings();
    return inputs_.for_each_in_parallel(console, [&](ParseJob& input) {
      const ExitStatus status = input.parse();
      return status == ExitStatus::done ? check(input, settings) : status;
    });
  }

 private:
  // A drill has neither names nor static rules.
  ExitStatus check(ParseJob& input, const semantics::Settings& settings) const {
    const semantics::Meaning* const meaning = semantics::meaning_of(input.language().name);
    if (lists_free_names_) {
      if (meaning == nullptr) return list_free_names(input, {});
      return list_free_names(input, meaning->free_names(input.source(), input.tree()));
    }
    if (meaning == nullptr) return answer(input, {});
    return answer(input, {meaning->check(input.source(), input.tree(), settings)});
  }

  InputOptions inputs_;
  MeaningOptions meaning_options_;
  bool lists_free_names_ = false;
};

}  // namespace

extern const CommandInfo check_command{"check", "Check syntax and static rules, and run nothing",
                                       "twinparse check *.pas\n"
                                       "twinparse check -l f -e 'fn x : int => x <= 0'\n"
                                       "twinparse check -l calc -e 'let r = 2 in r * h' --free\n",
                                       make_command<Check>};

}  // namespace twinparse::cli
