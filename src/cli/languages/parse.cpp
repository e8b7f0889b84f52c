#include "cli/frame/command.h"
#include "cli/languages/input_options.h"
#include "twinparse/print/tree_printers.h"

namespace twinparse::cli {
namespace {

void print_json_answer(Output& /*out*/, ParseJob& input) {
  input.answer_in_json(true,
                       [&](JsonWriter& json) { print_json(json.key("tree").raw(), input.root()); });
}

struct Format {
  std::string_view name;
  void (*print)(Output& out, ParseJob& input);
  std::string_view ending;
};

constexpr auto formats = std::to_array<Format>({
    {"sexp", [](Output& out, ParseJob& input) { print_sexp(out, input.root()); }, "\n"},
    {"json", print_json_answer},
    {"tree", [](Output& out, ParseJob& input) { print_drawing(out, input.root()); }},
    {"dot", [](Output& out, ParseJob& input) { print_dot(out, input.root()); }},
    {"source",
     [](Output& out, ParseJob& input) {
       print_source(out, input.source(), input.root(), input.language().notation);
     },
     "\n"},
    {"summary", [](Output& out, ParseJob& input) { out << input.tree().size(); }, " nodes\n"},
});

class Parse final : public Command {
 public:
  void declare(OptionList& options) override {
    inputs_.declare(options);
    std::vector<std::string> names;
    for (const Format& format : formats) names.emplace_back(format.name);
    inputs_.declare_format(options, std::move(names));
  }

  ExitStatus run(Console& console) override {
    const Format& format = *std::ranges::find(formats, inputs_.format(), &Format::name);
    return inputs_.for_each(console, [&](ParseJob& input) {
      const ExitStatus status = input.parse();
      if (status != ExitStatus::done) return status;
      format.print(console.out, input);
      console.out << format.ending;
      return status;
    });
  }

 private:
  InputOptions inputs_;
};

}  // namespace

extern const CommandInfo parse_command{
    "parse", "Print the syntax tree",
    "twinparse parse -l calc -e '1 - 2 - 3' --format tree\n"
    "twinparse parse --engine reference --format json program.pas\n"
    "twinparse parse --format dot program.pas | dot -Tsvg > tree.svg\n",
    make_command<Parse>};

}  // namespace twinparse::cli
