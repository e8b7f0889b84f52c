#include "cli/frame/command.h"
#include "cli/languages/input_options.h"
#include "twinparse/print/json.h"
#include "twinparse/print/tree_printers.h"

namespace twinparse::cli {
namespace {

// The verdict comes first in the line, so the input is parsed once more than it is traced.
ExitStatus trace_in_json(ParseJob& input) {
  Output& out = input.console().out;
  ParseResult result;
  input.parser().parse(input.source(), result);
  print_json_line(out, [&](JsonWriter& json) {
    json.member("ok", result.ok()).key("trace").list([&] {
      input.parser().trace(input.source(), result,
                           [&](std::string_view step) { json.value(step); });
    });
    if (result.ok()) print_json(json.key("tree").raw(), result.tree.root(input.source().text()));
    print_json_diagnostics(json.rest(), input.source(), result.errors, Severity::error);
    print_json_diagnostics(json.rest(), input.source(), result.warnings, Severity::warning);
  });
  return status_of(result.errors);
}

ExitStatus trace_as_text(ParseJob& input) {
  Output& out = input.console().out;
  const TraceSink sink = [&out](std::string_view step) { out << step << '\n'; };
  const ExitStatus status = input.parse(&sink);
  if (status == ExitStatus::done) {
    print_sexp(out, input.root());
    out << '\n';
  }
  return status;
}

class Trace final : public Command {
 public:
  void declare(OptionList& options) override {
    inputs_.declare(options);
    inputs_.declare_format(options);
  }

  ExitStatus run(Console& console) override {
    return inputs_.for_each(console, inputs_.format() == "json" ? trace_in_json : trace_as_text);
  }

 private:
  InputOptions inputs_;
};

}  // namespace

extern const CommandInfo trace_command{"trace", "Show each step of a parse, and then the tree",
                                       "twinparse trace -l calc -e '1-2-3'\n"
                                       "twinparse trace -l plus --engine reference -e '1+1+1'\n"
                                       "twinparse trace -l prelin --engine combinator -e '1 0'\n",
                                       make_command<Trace>};

}  // namespace twinparse::cli
