#include "twinparse/languages/language.h"

#include "cli/frame/command.h"
#include "twinparse/print/json.h"
#include "twinparse/syntax/trace_text.h"

namespace twinparse::cli {
namespace {

void print_row(Output& out, const Language& language) {
  using trace_text::column;
  std::string engines;
  for (const Engine engine : language.engines()) {
    engines += (engines.empty() ? "" : ", ") + std::string(name_of(engine));
  }
  out << column(language.name, 11) << column(language.extension, 12) << column(engines, 30)
      << language.example << '\n';
}

void print_json_row(Output& out, const Language& language) {
  print_json_line(out, [&](JsonWriter& json) {
    json.member("name", language.name).member("extension", language.extension);
    json.key("engines").list(language.engines(),
                             [&](Engine engine) { json.value(name_of(engine)); });
    json.member("example", language.example);
  });
}

class Languages final : public Command {
 public:
  void declare(OptionList& options) override {
    options.choice("--format", {"text", "json"}, format_, "The output (text unless told)");
  }

  ExitStatus run(Console& console) override {
    for (const Language& language : all_languages()) {
      (format_ == "json" ? print_json_row : print_row)(console.out, language);
    }
    return ExitStatus::done;
  }

 private:
  std::string format_;
};

}  // namespace

extern const CommandInfo languages_command{
    "languages", "List each language with its extension, engines and an example",
    "twinparse languages\n", make_command<Languages>};

}  // namespace twinparse::cli
