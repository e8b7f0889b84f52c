#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <mutex>
#include <stdexcept>

#include "cli/frame/command.h"
#include "cli/frame/in_order.h"
#include "cli/frame/text_options.h"
#include "cli/grammar/grammar_options.h"
#include "cli/grammar/token_options.h"
#include "twinparse/support/text.h"
#include "twinparse/workbench/texts/rule_coverage.h"
#include "twinparse/workbench/texts/text_parser.h"
#include "twinparse/workbench/tokens/token_lines.h"

namespace twinparse::cli {
namespace {

using namespace workbench;

/// In the order of `TreeFormat`.
const std::vector<std::string> format_names{"sexp", "json", "tree", "dot", "source", "summary"};

/// `statuses` has one for each file.
void print_file_count(Output& out, const std::vector<ExitStatus>& statuses) {
  const auto count = [&](ExitStatus status) { return std::ranges::count(statuses, status); };
  out << counted(statuses.size(), "file") << ": " << count(ExitStatus::done) << " accepted, "
      << count(ExitStatus::no) << " rejected";
  if (const auto unread = count(ExitStatus::could_not_try)) out << ", " << unread << " not read";
  if (const auto stopped = count(ExitStatus::limit)) out << ", " << stopped << " past a limit";
  out << '\n';
}

class GrammarParse : public Command {
 public:
  void declare(OptionList& options) override {
    grammar_.declare(options);
    sources_.declare(options);
    token_options_.declare(options);
    options.flag("--tokens", reads_tokens_, "Each input is lines as 'grammar tokens' prints them");
    options.choice("--format", format_names, format_, "How to print a tree");
    options.flag("--compact", request_.options.compact,
                 "Drop empty nodes and chains of one child, and make lists flat");
    options.flag("--coverage", request_.options.records_rules,
                 "End with the rules that no accepted input used");
    options.flag("--all", all_, "Print every tree");
    options.value("--max-trees", "N", request_.max_trees,
                  fmt::format("The most that --all prints: {}, or {} of infinitely many",
                              usual_max_trees, max_endless_trees));
    options.flag("--count", count_, "Print only how many trees there are");
    options.flag("--trace", trace_, "Print the steps of the parser");
    options.choice("--method", {"lalr1", "ll1"}, method_, "The parser that --trace shows");
    options.flag("--ignore-precedence", request_.ignores_precedence,
                 "Take a Bison file's rules as they are written");
  }

  ExitStatus run(Console& console) override {
    settle_request();
    const std::vector<std::string> paths = sources_.paths();
    const LoadedGrammar loaded = grammar_.load(console);
    request_.options.tokens = token_options_.load(*loaded.grammar, console);
    if (request_.options.records_rules) coverage_.emplace(*loaded.grammar);
    const TextParser parser(loaded, request_);

    std::vector<ExitStatus> statuses(paths.size());
    const auto task = [&](std::size_t index, Console& own) {
      const auto answer = [&] { return parse_file(parser, *loaded.grammar, paths[index], own); };
      return statuses[index] = own.attempt(answer, is_json());
    };
    const ExitStatus status =
        paths.size() == 1 ? task(0, console) : run_in_order(console, paths.size(), task);
    if (coverage_) is_json() ? coverage_->print_json(console.out) : coverage_->print(console.out);
    if (paths.size() > 1) print_file_count(console.err, statuses);
    return status;
  }

 private:
  void settle_request() {
    if (std::ranges::count(std::array{all_, count_, trace_}, true) > 1) {
      throw std::runtime_error("give only one of --all, --count and --trace");
    }
    if (!trace_ && method_ == "ll1") throw std::runtime_error("--method needs --trace");
    if (trace_ && format_ != "sexp")
      throw std::runtime_error("--trace prints no tree, so it takes no --format");
    if (sources_.reads_standard_input() && grammar_.path() == "-") {
      throw std::runtime_error("the grammar and the input cannot both be standard input");
    }
    if (reads_tokens_ && (sources_.is_by_lines() || !token_options_.files().scanner.empty())) {
      throw std::runtime_error("--tokens reads tokens, so it takes neither --lines nor --scanner");
    }
    request_.format =
        static_cast<TreeFormat>(std::ranges::find(format_names, format_) - format_names.begin());
    if (all_) request_.answer = TextRequest::Answer::all_trees;
    if (count_) request_.answer = TextRequest::Answer::count;
    if (trace_) request_.answer = TextRequest::Answer::trace;
    if (method_ == "ll1") request_.answer = TextRequest::Answer::predictive_trace;
  }

  bool is_json() const { return request_.format == TreeFormat::json; }

  ExitStatus parse_file(const TextParser& shared, const Grammar& grammar, const std::string& path,
                        Console& console) {
    TextParser parser(shared);
    return sources_.read(path, console, [&](const Source& source) {
      if (reads_tokens_) {
        const TokenLines lines = read_tokens(grammar, source, console);
        return parse(parser, {lines.text, lines.tokens}, console);
      }
      const bool is_blank = source.text().find_first_not_of(" \t\f") == std::string_view::npos;
      return sources_.is_by_lines() && is_blank ? ExitStatus::done
                                                : parse(parser, {source}, console);
    });
  }

  TokenLines read_tokens(const Grammar& grammar, const Source& source, Console& console) const {
    try {
      return read_token_lines(grammar, source);
    } catch (const GrammarError& error) {
      if (!is_json()) console.end_with_diagnostic(error.what(), source.name());
      throw;
    }
  }

  ExitStatus parse(TextParser& parser, const TextInput& input, Console& console) {
    const Source& source = input.source;
    const TextOutcome outcome = parser.parse(input, console.out);
    if (coverage_) {
      const std::lock_guard lock(coverage_mutex_);
      coverage_->add(outcome.rules);
    }
    if (!outcome.is_printed) {
      console.report(source, outcome.warnings, Severity::warning);
      console.report(source, outcome.errors);
    }
    return status_of(outcome.errors);
  }

  GrammarOptions grammar_;
  TextRequest request_;
  TextOptions sources_;
  TokenOptions token_options_;
  std::optional<RuleCoverage> coverage_;
  std::mutex coverage_mutex_;
  std::string format_ = "sexp";
  std::string method_ = "lalr1";
  bool all_ = false;
  bool count_ = false;
  bool trace_ = false;
  bool reads_tokens_ = false;
};

}  // namespace

extern const CommandInfo grammar_parse_command{
    "grammar parse", "Parse a text with any grammar: one tree, all, their count, or the steps",
    "twinparse grammar parse parser.y --scanner lexer.l --compact --format tree input.txt\n"
    "twinparse grammar parse parser.y --scanner lexer.l --format summary --coverage tests/*\n"
    "twinparse grammar parse expr.ebnf -e 'a + b * c' --format tree\n"
    "twinparse grammar parse expr.ebnf -e 'a + b * c' --all\n"
    "twinparse grammar parse calc.y -e '1 - 2 - 3' --trace\n",
    make_command<GrammarParse>};

}  // namespace twinparse::cli
