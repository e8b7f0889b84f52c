#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <stdexcept>

#include "cli/frame/command.h"
#include "cli/frame/text_options.h"
#include "cli/grammar/grammar_options.h"
#include "twinparse/workbench/parsing/text_parser.h"

namespace twinparse::cli {
namespace {

using namespace workbench;

/// In the order of `TreeFormat`.
const std::vector<std::string> format_names{"sexp", "json", "tree", "dot", "source", "summary"};

class GrammarParse : public Command {
 public:
  void declare(OptionList& options) override {
    grammar_.declare(options);
    sources_.declare(options);
    options.choice("--format", format_names, format_, "How to print a tree");
    options.flag("--all", all_, "Print every tree");
    options.value("--max-trees", "N", request_.max_trees,
                  fmt::format("The most that --all prints: {}, or {} of infinitely many",
                              usual_max_trees, max_endless_trees));
    options.flag("--count", count_, "Print only how many trees there are");
    options.flag("--trace", trace_, "Print the steps of the LALR parser");
    options.flag("--ignore-precedence", request_.ignores_precedence,
                 "Take a Bison file's rules as they are written");
  }

  ExitStatus run(Console& console) override {
    settle_request();
    TextParser parser(grammar_.load(console), request_);
    const auto job = [&](const Source& source) {
      const bool is_blank = source.text().find_first_not_of(" \t\f") == std::string_view::npos;
      return sources_.is_by_lines() && is_blank ? ExitStatus::done : parse(parser, source, console);
    };
    ExitStatus status = ExitStatus::done;
    for (const std::string& path : sources_.paths()) {
      const auto answer_file = [&] { return sources_.read(path, console, job); };
      status = std::max(status, console.attempt(answer_file, request_.format == TreeFormat::json));
    }
    return status;
  }

 private:
  void settle_request() {
    if (std::ranges::count(std::array{all_, count_, trace_}, true) > 1) {
      throw std::runtime_error("give only one of --all, --count and --trace");
    }
    if (trace_ && format_ != "sexp")
      throw std::runtime_error("--trace prints no tree, so it takes no --format");
    if (sources_.reads_standard_input() && grammar_.path() == "-") {
      throw std::runtime_error("the grammar and the input cannot both be standard input");
    }
    request_.format =
        static_cast<TreeFormat>(std::ranges::find(format_names, format_) - format_names.begin());
    if (all_) request_.answer = TextRequest::Answer::all_trees;
    if (count_) request_.answer = TextRequest::Answer::count;
    if (trace_) request_.answer = TextRequest::Answer::trace;
  }

  static ExitStatus parse(TextParser& parser, const Source& source, Console& console) {
    const TextOutcome outcome = parser.parse(source, console.out);
    if (!outcome.is_printed) {
      console.report(source, outcome.warnings, Severity::warning);
      console.report(source, outcome.errors);
    }
    return status_of(outcome.errors);
  }

  GrammarOptions grammar_;
  TextRequest request_;
  TextOptions sources_;
  std::string format_ = "sexp";
  bool all_ = false;
  bool count_ = false;
  bool trace_ = false;
};

}  // namespace

extern const CommandInfo grammar_parse_command{
    "grammar parse", "Parse a text with any grammar: one tree, all, their count, or the steps",
    "twinparse grammar parse expr.ebnf -e 'a + b * c' --format tree\n"
    "twinparse grammar parse expr.ebnf -e 'a + b * c' --all\n"
    "twinparse grammar parse calc.y -e '1 - 2 - 3' --trace\n",
    make_command<GrammarParse>};

}  // namespace twinparse::cli
