#include "cli/command.h"
#include "cli/inputs.h"
#include "twinparse/print/tree_printers.h"

namespace twinparse::cli {
namespace {

ExitStatus answer_with_trace(Input& input) {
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
  void declare(Options& options) override { inputs_.declare(options); }
  ExitStatus run(Console& console) override { return inputs_.for_each(console, answer_with_trace); }

 private:
  Inputs inputs_;
};

}  // namespace

extern const CommandInfo trace_command{"trace", "Show each step of a parse, and then the tree",
                                       "twinparse trace -l calc -e '1-2-3'\n"
                                       "twinparse trace -l plus --engine reference -e '1+1+1'\n"
                                       "twinparse trace -l prelin --engine combinator -e '1 0'\n",
                                       make_command<Trace>};

}  // namespace twinparse::cli
