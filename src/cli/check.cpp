#include "cli/command.h"
#include "cli/inputs.h"
#include "cli/meaning_options.h"
#include "cli/outcome.h"
#include "twinparse/print/json.h"

namespace twinparse::cli {
namespace {

ExitStatus list_free_names(Input& input, const std::vector<std::string>& names) {
  Output& out = input.console().out;
  if (input.is_json()) {
    input.begin_json();
    out << R"(,"free":)";
    write_json_list(out, names, [&](const std::string& name) { write_json_string(out, name); });
    input.end_json();
  } else {
    for (const std::string& name : names) out << name << '\n';
  }
  return ExitStatus::done;
}

class Check final : public Command {
 public:
  void declare(Options& options) override {
    inputs_.declare(options);
    inputs_.declare_format(options);
    options.flag("--free", lists_free_names_, "List the free names instead, sorted");
    meaning_options_.declare_definitions(options);
  }

  ExitStatus run(Console& console) override {
    const semantics::Settings settings = meaning_options_.settings();
    return inputs_.for_each_in_parallel(console, [&](Input& input) {
      const ExitStatus status = input.parse();
      return status == ExitStatus::done ? check(input, settings) : status;
    });
  }

 private:
  // A drill has neither names nor static rules.
  ExitStatus check(Input& input, const semantics::Settings& settings) const {
    const semantics::Meaning* const meaning = semantics::meaning_of(input.language().name);
    if (lists_free_names_) {
      if (meaning == nullptr) return list_free_names(input, {});
      return list_free_names(input, meaning->free_names(input.source(), input.tree()));
    }
    if (meaning == nullptr) return answer(input, {});
    return answer(input, {meaning->check(input.source(), input.tree(), settings)});
  }

  Inputs inputs_;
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
