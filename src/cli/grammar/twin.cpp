#include "twinparse/twin/twin.h"

#include <filesystem>
#include <stdexcept>

#include "cli/frame/command.h"
#include "cli/grammar/grammar_options.h"
#include "cli/grammar/token_options.h"
#include "twinparse/print/json.h"
#include "twinparse/support/utf8.h"
#include "twinparse/twin/report.h"

namespace twinparse::cli {
namespace {

class GrammarTwin : public Command {
 public:
  void declare(OptionList& options) override {
    grammar_.declare(options);
    tokens_.declare(options);
    options.value("-o,--output", "DIR", folder_, "The folder of the project").required();
    options.value("--name", "NAME", name_, "The project's name; by default the grammar's stem");
    options.flag("--force", force_, "Write into a folder that is not empty");
    options.choice("--format", {"text", "json"}, format_, "How to print the report");
  }

  ExitStatus run(Console& console) override {
    return console.attempt([&] { return write_twin(console); }, is_json());
  }

 private:
  bool is_json() const { return format_ == "json"; }

  std::string settle_name() const {
    if (!name_)
      return twin::project_name_of(std::filesystem::path(grammar_.path()).stem().string());
    if (twin::is_project_name(*name_)) return *name_;
    throw std::runtime_error(utf8::quote(*name_) +
                             " will not do as a name: start with a letter, a digit or '_', and go "
                             "on with those, '-', '+' and '.'");
  }

  std::vector<std::string> inputs() const {
    const workbench::TokenFiles& files = tokens_.files();
    std::vector<std::string> paths = files.keywords;
    paths.insert(paths.end(), {grammar_.path(), files.scanner, files.words});
    for (std::string& path : paths) {
      if (path == "-") path = "/dev/stdin";
    }
    return paths;
  }

  ExitStatus write_twin(Console& console) const {
    const std::string name = settle_name();
    if (folder_.empty()) throw std::runtime_error("-o needs the name of a folder");
    if (!force_ && !twin::is_vacant(folder_)) {
      throw std::runtime_error("'" + utf8::visible(folder_) +
                               "' is not an empty folder; --force writes into it all the same");
    }
    const workbench::LoadedGrammar loaded = grammar_.load(console);
    const workbench::TokenRules rules = tokens_.load(*loaded.grammar, console);
    twin::Twin made;
    try {
      made = twin::make_twin(loaded);
    } catch (const twin::NoTwin& refusal) {
      return refuse(refusal.what(), console);
    }
    const twin::Project project = write_project(made.plan, *made.language, rules, name);
    // The scanner's own warnings come first, and loading has printed them.
    const std::size_t printed = rules.scanner ? rules.scanner->warnings().size() : 0;
    for (std::size_t i = printed; i < project.scanner_doubts.size(); ++i) {
      console.report(rules.scanner->source(), project.scanner_doubts[i], Severity::warning);
    }
    save_project(project, folder_, inputs());
    const twin::Report report = make_report(made, project, name, folder_);
    for (const std::string& warning : report.warnings) console.report(warning, Severity::warning);
    is_json() ? print_json_report(console.out, report) : print_report(console.out, report);
    return ExitStatus::done;
  }

  ExitStatus refuse(std::string_view reason, Console& console) const {
    console.report(reason);
    if (is_json()) {
      print_json_line(console.out, [&](JsonWriter& json) {
        json.member("ok", false).key("errors").list([&] {
          json.object([&] { json.member("message", reason); });
        });
      });
    }
    return ExitStatus::no;
  }

  GrammarOptions grammar_;
  TokenOptions tokens_;
  std::string folder_;
  std::optional<std::string> name_;
  std::string format_ = "text";
  bool force_ = false;
};

}  // namespace

extern const CommandInfo grammar_twin_command{
    "grammar twin", "Write a recursive descent for a grammar, in a project that tests it",
    "twinparse grammar twin parser.y -o twin\n"
    "twinparse grammar twin parser.y --scanner lexer.l -o twin --name config\n",
    make_command<GrammarTwin>};

}  // namespace twinparse::cli
