// How soon crosscheck finds planted faults, and how fast it runs. See README.md here.
// crosscheck_benchmark [finding | in-process | processes] runs one part, or else all.

#include <fmt/core.h>

#include <algorithm>
#include <ctime>
#include <thread>

#include "crosscheck/faulty/faults.h"
#include "harness/files.h"
#include "harness/program.h"
#include "twinparse/crosscheck/crosscheck.h"
#include "twinparse/crosscheck/judging/tester.h"
#include "twinparse/languages/language.h"
#include "twinparse/support/text.h"
#include "twinparse/workbench/sentences/near_miss.h"

namespace twinparse::testing {
namespace {

using crosscheck::Options;
using crosscheck::Verdict;

constexpr std::size_t seeds = 9;
constexpr std::size_t most_inputs = 5000;
constexpr std::size_t never = most_inputs + 1;

Options options_for(std::string_view language) {
  const std::string stem = project_file("grammar/" + std::string(language));
  return {.grammar = stem + ".y", .scanner = stem + ".l"};
}

/// Random sentences of up to 40 tokens, judged as crosscheck judges; every other one may be
/// damaged.
std::size_t first_random_find(const crosscheck::TestedLanguage& language,
                              crosscheck::CaseBuilder& case_builder, const Options& options,
                              const crosscheck::Parser& parser, bool damages) {
  crosscheck::Tester tester({crosscheck::callable_subject(parser)});
  workbench::Recognizer recognizer(language.resolved());
  workbench::Random random(options.seed);
  for (std::size_t number = 1; number <= most_inputs; ++number) {
    crosscheck::Input input =
        language.generator().random(random, options.max_length).value().sentence();
    if (damages && number % 2 == 0)
      input = near_miss(input, language.resolved().alphabet(), recognizer, random).value_or(input);
    crosscheck::Case tried = case_builder.prepare(input).value();
    if (tried.is_valid) tried.bracketed = case_builder.bracketed(input);
    if (tester.examine(tried, {}).failure) return number;
  }
  return never;
}

std::string median_and_worst(std::vector<std::size_t> numbers) {
  std::ranges::sort(numbers);
  const auto show = [](std::size_t number) {
    return number == never ? "none" : std::to_string(number);
  };
  return show(numbers[numbers.size() / 2]) + " / " + show(numbers.back());
}

void measure_finding() {
  fmt::print("Inputs to the first find: the median / the worst of {} seeds; none: not in {}\n\n",
             seeds, most_inputs);
  constexpr std::string_view row = "{:<24} {:>12} {:>12} {:>16} {:>13} {:>9}\n";
  fmt::print(row, "fault", "crosscheck", "random", "random, damaged", "extra tokens", "findings");
  for (const FaultyParser& faulty : all_faulty_parsers()) {
    Options options = options_for(faulty.language);
    options.count = most_inputs;
    options.check_grouping = true;
    const workbench::LoadedGrammar loaded = workbench::load_grammar_file(options.grammar);
    const crosscheck::TestedLanguage language(loaded, options);
    const crosscheck::Phrasebook book(language, loaded);
    crosscheck::TextReader reader(loaded, options);
    crosscheck::CaseBuilder case_builder(book, reader, options);
    const crosscheck::Parser parser = parser_with(faulty.language, faulty.fault);
    std::vector<std::size_t> ours(seeds, never), plain, damaged;
    std::ptrdiff_t extra = 0;
    std::size_t findings = 0;
    for (options.seed = 1; options.seed <= seeds; ++options.seed) {
      const crosscheck::Report report = run(options, parser);
      for (const crosscheck::Finding& finding : report.findings)
        ours[options.seed - 1] = std::min(ours[options.seed - 1], finding.first_seen);
      if (!report.findings.empty()) {
        extra = std::max(extra, static_cast<std::ptrdiff_t>(report.findings[0].tokens) -
                                    std::ssize(twinparse::split_at(faulty.shortest, " ")));
      }
      findings = std::max(findings, report.findings.size());
      plain.push_back(first_random_find(language, case_builder, options, parser, false));
      damaged.push_back(first_random_find(language, case_builder, options, parser, true));
    }
    fmt::print(row, faulty.name, median_and_worst(ours), median_and_worst(plain),
               median_and_worst(damaged), extra, findings);
    std::fflush(stdout);
  }
}

void measure_in_process() {
  Options options = options_for("calc");
  options.count = 1'000'000;
  const auto parser = language_named("calc").make_parser(Engine::reference);
  ParseResult result;
  const std::clock_t start = std::clock();
  const crosscheck::Report report = run(options, [&](std::string_view text) {
    parser->parse(Source::from_bytes(text), result);
    return result.ok() ? Verdict::accept() : Verdict::reject();
  });
  const double seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
  fmt::print(
      "\nIn process, calc's reference parser, one thread: {:.0f} inputs a second of CPU time\n{}",
      static_cast<double>(report.inputs) / seconds, to_text(report));
}

template <class Work>
double seconds_for(Work work) {
  const auto start = Clock::now();
  work();
  return crosscheck::Seconds(Clock::now() - start).count();
}

/// xargs gets the same inputs as files that are already written, and throws the output away.
void measure_processes() {
  constexpr std::size_t count = 1000;
  constexpr int rounds = 5;
  Options options = options_for("calc");
  options.count = count;
  const TemporaryFolder folder;
  std::vector<std::string> paths;
  run(options, [&](std::string_view text) {
    paths.push_back(folder.write(std::to_string(paths.size()), std::string(text) + '\n'));
    return parse_calc(text, Fault::none);
  });
  paths.resize(count);
  const std::string list = twinparse::joined(paths, "\n");
  options.jobs = std::max(1U, std::thread::hardware_concurrency());
  const std::string command = twinparse::shell_word(FAULTY_PARSER) + " calc {}";
  const std::string xargs =
      fmt::format("xargs -P {} -I {{}} {} > /dev/null", options.jobs, command);
  double ours = 0;
  double theirs = 0;
  for (int round = 0; round < rounds; ++round) {
    ours += seconds_for([&] { run(options, crosscheck::Commands{{command}}); });
    theirs += seconds_for([&] { run_shell(xargs, list); });
  }
  fmt::print(
      "\nA process for each input, {} jobs: {:.0f} inputs a second; xargs -P: {:.0f}; ratio "
      "{:.2f}\n",
      options.jobs, rounds * count / ours, rounds * count / theirs, theirs / ours);
}

}  // namespace
}  // namespace twinparse::testing

int main(int count, char** arguments) {
  const std::string_view part = count > 1 ? arguments[1] : "";
  if (part.empty() || part == "finding") twinparse::testing::measure_finding();
  if (part.empty() || part == "in-process") twinparse::testing::measure_in_process();
  if (part.empty() || part == "processes") twinparse::testing::measure_processes();
}
