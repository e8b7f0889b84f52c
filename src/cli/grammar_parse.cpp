#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <stdexcept>

#include "cli/command.h"
#include "cli/grammar_input.h"
#include "twinparse/syntax/input_file.h"
#include "twinparse/syntax/line_reader.h"
#include "twinparse/workbench/parsing/text_parser.h"

namespace twinparse::cli {
namespace {

using namespace workbench;

/// In the order of `TreeFormat`.
const std::vector<std::string> format_names{"sexp", "json", "tree", "dot", "source", "summary"};

class GrammarParse : public Command {
 public:
  void declare(Options& options) override {
    grammar_.declare(options);
    options.value("FILE", "FILE", files_, "The inputs; - or none is standard input");
    options.value("-e,--text", "TEXT", text_, "Parse this text");
    options.flag("--lines", lines_, "Take each line as an input of its own");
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
    if (text_) return parse(parser, Source::from_bytes(*text_), console);
    ExitStatus status = ExitStatus::done;
    for (const std::string& path : files_) {
      status = std::max(status, console.attempt([&] { return parse_file(parser, path, console); }));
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
    if (text_ && !files_.empty()) throw std::runtime_error("give either -e or files, not both");
    if (!text_ && files_.empty()) files_.emplace_back("-");
    if (grammar_.path() == "-" && std::ranges::count(files_, "-") != 0) {
      throw std::runtime_error("the grammar and the input cannot both be standard input");
    }
    request_.format =
        static_cast<TreeFormat>(std::ranges::find(format_names, format_) - format_names.begin());
    if (all_) request_.answer = TextRequest::Answer::all_trees;
    if (count_) request_.answer = TextRequest::Answer::count;
    if (trace_) request_.answer = TextRequest::Answer::trace;
  }

  ExitStatus parse_file(TextParser& parser, const std::string& path, Console& console) const {
    if (!lines_) return parse(parser, read_source(path), console);
    InputFile file(path);
    LineReader lines(file.name(), [&] {
      console.flush();
      return file.read_some();
    });
    ExitStatus status = ExitStatus::done;
    while (const Source* line = lines.next()) {
      if (line->text().find_first_not_of(" \t\f") == std::string_view::npos) continue;
      status = std::max(status, parse(parser, *line, console));
    }
    return status;
  }

  static ExitStatus parse(TextParser& parser, const Source& source, Console& console) {
    const TextOutcome outcome = parser.parse(source, console.out);
    if (!outcome.is_printed) {
      console.report(source, outcome.warnings, Severity::warning);
      console.report(source, outcome.errors);
    }
    return status_of(outcome.errors);
  }

  GrammarInput grammar_;
  TextRequest request_;
  std::vector<std::string> files_;
  std::optional<std::string> text_;
  std::string format_ = "sexp";
  bool lines_ = false;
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
