#include "twinparse/crosscheck/crosscheck.h"

#include <fmt/core.h>

#include "twinparse/crosscheck/model/text.h"
#include "twinparse/crosscheck/session.h"
#include "twinparse/workbench/reading/load.h"

namespace twinparse::crosscheck {
namespace {

constexpr std::size_t max_jobs = 256;

void require(bool holds, const std::string& complaint) {
  if (!holds) throw Error(complaint);
}

void check(const Options& options) {
  require(options.count.value_or(1) > 0, "--count must be at least 1");
  require(!options.time || options.time->count() > 0, "--time must be more than 0");
  require(options.max_length > 0, "--max-length must be at least 1");
  require(options.jobs > 0 && options.jobs <= max_jobs,
          fmt::format("--jobs must be from 1 to {}", max_jobs));
  require(options.shard.index > 0 && options.shard.index <= options.shard.count,
          "--shard I/N needs an I from 1 to N");
  require(!options.update_known || !options.known.empty(), "--update-known needs --known FILE");
}

void check(const Commands& commands) {
  require(!commands.lines.empty() && commands.lines.size() <= 2,
          "give --command once, or twice to compare two parsers");
  require(commands.timeout.count() > 0, "--timeout must be more than 0");
  require(commands.suffix.find('/') == std::string::npos, "--suffix may not hold a '/'");
  for (const std::string& line : commands.lines) require(!trim(line).empty(), "--command is empty");
}

workbench::LoadedGrammar load(const Options& options) {
  require(!options.grammar.empty(), "the options name no grammar");
  return workbench::load_grammar_file(options.grammar, {options.start, options.letters});
}

Report run_in_process(const Options& options, const std::vector<Subject>& subjects) {
  check(options);
  return run_session(load(options), options, subjects, Seconds::max());
}

}  // namespace

Report run(const Options& options, ParserUnderTest parser) {
  return run_in_process(options, {callable_subject(std::move(parser))});
}

Report run(const Options& options, ParserUnderTest first, ParserUnderTest second) {
  return run_in_process(options,
                        {callable_subject(std::move(first)), callable_subject(std::move(second))});
}

Report run(const Options& options, const Commands& commands) {
  return run(load(options), options, commands);
}

Report run(const workbench::LoadedGrammar& grammar, const Options& options,
           const Commands& commands) {
  check(options);
  check(commands);
  std::vector<Subject> subjects;
  for (const std::string& line : commands.lines) {
    subjects.push_back(
        (commands.batch ? batch_subject : process_subject)(line, commands, options.interrupt));
  }
  return run_session(grammar, options, subjects, commands.timeout);
}

}  // namespace twinparse::crosscheck
