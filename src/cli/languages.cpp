#include "twinparse/languages/language.h"

#include "cli/command.h"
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

void print_json_line(Output& out, const Language& language) {
  out << R"({"name":")" << language.name << R"(","extension":")" << language.extension
      << R"(","engines":)";
  write_json_list(out, language.engines(),
                  [&out](Engine engine) { write_json_string(out, name_of(engine)); });
  out << R"(,"example":)";
  write_json_string(out, language.example);
  out << "}\n";
}

class Languages final : public Command {
 public:
  void declare(Options& options) override {
    options.choice("--format", {"text", "json"}, format_, "The output (text unless told)");
  }

  ExitStatus run(Console& console) override {
    for (const Language& language : all_languages()) {
      (format_ == "json" ? print_json_line : print_row)(console.out, language);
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
