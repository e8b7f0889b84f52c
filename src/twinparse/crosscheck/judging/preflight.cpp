#include "twinparse/crosscheck/judging/preflight.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "twinparse/crosscheck/inputs/sorts.h"
#include "twinparse/crosscheck/model/text.h"

namespace twinparse::crosscheck {
namespace {

constexpr std::size_t most_sentences = 50;
constexpr std::size_t most_silences = 3;

std::vector<Case> first_covering_cases(const Phrasebook& book, CaseBuilder& case_builder) {
  std::vector<Case> cases;
  std::set<Input> seen;
  const auto add = [&](const Input& input) {
    if (cases.size() == most_sentences || !seen.insert(input).second) return;
    if (std::optional<Case> tried = case_builder.prepare(input)) cases.push_back(*tried);
  };
  for (const Example& example : book.examples()) add(example.sentence());
  for (const Sort& sort : {each_spelling(book), each_rule_below_each(book)}) {
    for (bool has_more = true; has_more && cases.size() < most_sentences;) {
      InputList inputs;
      has_more = sort(inputs);
      std::ranges::for_each(inputs, add);
    }
  }
  return cases;
}

[[noreturn]] void fail_with_spellings(const std::string& message, const TestedLanguage& language) {
  std::vector<std::string> lines = language.word_table().vocabulary().notes;
  lines.insert(lines.begin(), message);
  throw Error(joined(lines, "\nnote: "));
}

}  // namespace

Seconds check_that_it_works(const Subject& subject, Runner& runner, const Phrasebook& book,
                            CaseBuilder& case_builder, Seconds timeout) {
  const TestedLanguage& language = book.language();
  const std::vector<Case> cases = first_covering_cases(book, case_builder);
  if (cases.empty()) {
    fail_with_spellings("no sentence scans back to its tokens; try --words in place of --scanner",
                        language);
  }
  const std::string name =
      subject.name.empty() ? "the parser" : fmt::format("the command '{}'", excerpt(subject.name));
  Verdict verdict;
  std::size_t silences = 0;
  std::string example;
  for (const Case& tried : cases) {
    const Clock::time_point start = Clock::now();
    verdict = runner.run(tried.text, timeout);
    if (!verdict.rejected() && verdict.status != Verdict::Status::skipped &&
        runner.is_responsive()) {
      return verdict.status == Verdict::Status::hung ? Seconds() : Seconds(Clock::now() - start);
    }
    if (example.empty()) {
      example = fmt::format("'{}'", excerpt(tried.text));
      if (!verdict.message.empty()) example += fmt::format(" ({})", excerpt(verdict.message));
    }
    if (!runner.is_responsive() && ++silences == most_silences) break;
  }
  // These are the shell's statuses for a program that is missing or cannot be run.
  if (verdict.message.starts_with("exit 127") || verdict.message.starts_with("exit 126")) {
    throw Error(fmt::format("cannot start {}: {}", name, verdict.message));
  }
  if (!runner.is_responsive()) {
    throw Error(
        fmt::format("{} gave no answer to {}\nWith --batch it must answer each line with "
                    "'accept [RESULT]' or 'reject', and flush its output.",
                    name, example));
  }
  fail_with_spellings(
      fmt::format("{} rejects all of the first {}, such as {}\nCheck the spellings (--words, "
                  "--scanner), the --template, and how it takes its input ('{{}}' is a file).",
                  name, counted(cases.size(), "covering sentence"), example),
      language);
}

}  // namespace twinparse::crosscheck
