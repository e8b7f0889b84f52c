#include "cli/command.h"
#include "cli/inputs.h"
#include "twinparse/print/tree_printers.h"

namespace twinparse::cli {
namespace {

void print_json_answer(Output& out, Input& input) {
  input.begin_json();
  out << R"(,"tree":)";
  print_json(out, input.root());
  input.end_json();
}

struct Format {
  std::string_view name;
  void (*print)(Output& out, Input& input);
  std::string_view ending;
};

constexpr auto formats = std::to_array<Format>({
    {"sexp", [](Output& out, Input& input) { print_sexp(out, input.root()); }, "\n"},
    {"json", print_json_answer},
    {"tree", [](Output& out, Input& input) { print_drawing(out, input.root()); }},
    {"dot", [](Output& out, Input& input) { print_dot(out, input.root()); }},
    {"source",
     [](Output& out, Input& input) { print_source(out, input.root(), input.language().notation); },
     "\n"},
    {"summary", [](Output& out, Input& input) { out << input.tree().size(); }, " nodes\n"},
});

class Parse final : public Command {
 public:
  void declare(Options& options) override {
    inputs_.declare(options);
    std::vector<std::string> names;
    for (const Format& format : formats) names.emplace_back(format.name);
    inputs_.declare_format(options, std::move(names));
  }

  ExitStatus run(Console& console) override {
    const Format& format = *std::ranges::find(formats, inputs_.format(), &Format::name);
    return inputs_.for_each(console, [&](Input& input) {
      const ExitStatus status = input.parse();
      if (status != ExitStatus::done) return status;
      format.print(console.out, input);
      console.out << format.ending;
      return status;
    });
  }

 private:
  Inputs inputs_;
};

}  // namespace

extern const CommandInfo parse_command{
    "parse", "Print the syntax tree",
    "twinparse parse -l calc -e '1 - 2 - 3' --format tree\n"
    "twinparse parse --engine reference --format json program.pas\n"
    "twinparse parse --format dot program.pas | dot -Tsvg > tree.svg\n",
    make_command<Parse>};

}  // namespace twinparse::cli
