#include "twinparse/crosscheck/crosscheck.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <csignal>
#include <thread>

#include "cli/frame/command.h"
#include "cli/frame/progress.h"
#include "cli/grammar/grammar_options.h"
#include "twinparse/crosscheck/spelling/word_table.h"
#include "twinparse/support/utf8.h"

namespace twinparse::cli {
namespace {

std::atomic<bool> is_interrupted = false;
std::atomic<int> interrupting_signal = 0;

/// Lets the run end its children and print its findings, where a signal would just end it.
void catch_interrupts() {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT}) {
    const auto before = std::signal(signal, [](int number) {
      interrupting_signal = number;
      is_interrupted = true;
    });
    if (before == SIG_IGN && signal == SIGHUP) std::signal(signal, SIG_IGN);  // Under nohup.
  }
  std::signal(SIGCHLD, SIG_DFL);
}

crosscheck::Shard read_shard(std::string_view text) {
  const auto read = [](std::string_view digits, std::size_t& number) {
    const auto [stop, error] = std::from_chars(digits.begin(), digits.end(), number);
    return error == std::errc() && stop == digits.end();
  };
  const std::size_t slash = text.find('/');
  crosscheck::Shard shard;
  if (slash == std::string_view::npos || !read(text.substr(0, slash), shard.index) ||
      !read(text.substr(slash + 1), shard.count)) {
    throw std::runtime_error("--shard takes I/N, as in 1/4, not '" + utf8::excerpt(text) + "'");
  }
  return shard;
}

class Crosscheck final : public Command {
 public:
  void declare(OptionList& options) override {
    grammar_.declare(options);
    declare_parser(options);
    declare_inputs(options);
    options.flag("--check-grouping", run_.check_grouping,
                 "Compare each output with that of the input in brackets");
    options.value("--brackets", "PAIR", run_.brackets, "The brackets for that (default: '( )')");
    options.value("--known", "FILE", run_.known, "Differences that are accepted");
    options.flag("--update-known", run_.update_known, "Write this run's findings to that file");
    options.flag("--require-coverage", run_.require_coverage,
                 "Exit 1 if a rule is in no accepted input and in no finding");
    options.choice("--format", {"text", "json", "junit"}, format_, "The form of the report");
  }

  ExitStatus run(Console& console) override {
    run_.grammar = grammar_.path();
    if (commands_.lines.empty()) {
      if (run_.write_words.empty()) throw std::runtime_error("--command is required");
      crosscheck::write_words(*grammar_.load(console).grammar, run_);
      return ExitStatus::done;
    }
    const crosscheck::Report report = make_report(console);
    if (format_ == "text") console.out << to_text(report);
    if (format_ == "json") console.out << to_json(report);
    if (format_ == "junit") console.out << to_junit(report);
    if (!report.findings.empty() || (report.lacks_coverage() && !report.interrupted))
      return ExitStatus::no;
    // A run that was cut short has not passed; this is how a shell says so.
    constexpr int by_signal = 128;
    return report.interrupted ? static_cast<ExitStatus>(by_signal + interrupting_signal)
                              : ExitStatus::done;
  }

 private:
  void declare_parser(OptionList& options) {
    options.value(
        "--command", "CMD", commands_.lines,
        "The parser: it gets the input on standard input, or in the file {}, and exits 0 to "
        "accept. Give two to compare them");
    options.value("--suffix", "TEXT", commands_.suffix,
                  "How the name of the file {} ends, as in .js");
    options.value("--reject-pattern", "REGEX", commands_.reject_pattern,
                  "Output that means a rejection, whatever the exit status");
    options.value("--ignore-pattern", "REGEX", commands_.ignore_pattern,
                  "Output that means a refusal is not for the syntax, and is no finding");
    options.value("--crash-pattern", "REGEX", commands_.crash_pattern,
                  "Output that means a crash, such as a traceback");
    options.value("--error-at", "REGEX", commands_.error_at,
                  "Check the place of each refusal: one group is a byte offset from 0, two are a "
                  "line and a column from 1");
    options.flag(
        "--batch", commands_.batch,
        "Keep one process: a line in, 'accept [RESULT]', 'reject [MESSAGE]' or 'skip' out");
    options.value("--timeout", "SECONDS", timeout_,
                  "No answer in this time is a hang (default: 5)");
    options.value("-j,--jobs", "N", jobs_, "Commands at a time (default: the cores)");
  }

  void declare_inputs(OptionList& options) {
    options.value("--scanner", "FILE.l", run_.scanner, "Take the spellings from a Flex file");
    options.value("--keywords", "FILE", run_.keywords,
                  "A C file with the scanner's keyword table or look-up function");
    options.value("--write-words", "FILE", run_.write_words,
                  "Write the spellings in use, for editing; this needs no --command");
    options.flag("--lexical", run_.lexical,
                 "Also test below the tokens: odd numbers, escapes, damaged tokens and spacing");
    options.value("--words", "FILE", run_.words,
                  "Spellings: a terminal, a blank and a spelling on each line");
    options.value("--skip", "NAME", run_.skip, "Leave a token or a nonterminal out");
    options
        .value("--corpus", "PATH...", run_.corpus,
               "Real files or folders: try each, and splice and damage their phrases")
        .takes_several();
    options.value("--template", "TEXT", run_.input_template,
                  "Wrap each input, which % stands for; %% is a percent sign");
    options.value("--count", "N", count_,
                  "How many inputs to try (default: 2000, or until every rule has been tried)");
    options.value("--time", "SECONDS", time_, "How long to try");
    options.value("--max-length", "N", max_length_,
                  "The most tokens in a random input (default: 40)");
    options.value("--seed", "S", run_.seed, "The same seed gives the same inputs (default: 1)");
    options.value("--shard", "I/N", shard_, "Run only part I of N, counted from 1");
  }

  crosscheck::Report make_report(Console& console) {
    run_.start = grammar_.load_options().start;
    run_.letters = grammar_.load_options().letters;
    run_.count = count_;
    if (time_) run_.time = crosscheck::Seconds(*time_);
    run_.max_length = max_length_;
    run_.jobs = jobs_;
    run_.shard = read_shard(shard_);
    run_.interrupt = &is_interrupted;
    commands_.timeout = crosscheck::Seconds(timeout_);

    const workbench::LoadedGrammar grammar = grammar_.load(console);
    ProgressLine progress("crosscheck");
    run_.on_progress = [&](const crosscheck::Progress& state) {
      const auto total =
          state.fraction > 0 ? static_cast<double>(state.inputs) / state.fraction : 0;
      progress.update(state.inputs, std::llround(total), fmt::format("{} found", state.findings));
    };
    catch_interrupts();
    return crosscheck::run(grammar, run_, commands_);
  }

  GrammarOptions grammar_;
  crosscheck::Options run_;
  crosscheck::Commands commands_;
  std::optional<std::uint64_t> count_;
  std::optional<double> time_;
  std::uint64_t max_length_ = run_.max_length;
  std::uint64_t jobs_ = std::clamp(std::thread::hardware_concurrency(), 1U, 256U);
  double timeout_ = commands_.timeout.count();
  std::string shard_ = "1/1";
  std::string format_ = "text";
};

}  // namespace

extern const CommandInfo crosscheck_command{
    "crosscheck", "Find where another parser departs from a grammar",
    "twinparse crosscheck calc.y --scanner calc.l --command './my-parser {}'\n"
    "twinparse crosscheck calc.y --scanner calc.l --command ./my-calculator --check-grouping\n"
    "twinparse crosscheck calc.y --words calc.words --command ./old --command ./new\n"
    "twinparse crosscheck calc.y --command './my-parser --serve' --batch --time 60 --known "
    "known.txt\n",
    make_command<Crosscheck>};

}  // namespace twinparse::cli
