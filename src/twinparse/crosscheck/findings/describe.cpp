#include "twinparse/crosscheck/findings/describe.h"

#include "twinparse/crosscheck/model/text.h"

namespace twinparse::crosscheck {
namespace {

std::string describe(const Verdict& verdict) {
  const auto with = [](std::string action, std::string_view link, const std::string& said) {
    return trim(said).empty() ? action : action.append(link) + excerpt(said);
  };
  switch (verdict.status) {
    case Verdict::Status::accepted: return with("accepts it", " and gives ", verdict.output);
    case Verdict::Status::rejected: return with("rejects it", ": ", verdict.message);
    case Verdict::Status::crashed: return with("crashes", ": ", verdict.message);
    case Verdict::Status::hung: break;
  }
  return with("hangs", ": ", verdict.message);
}

std::vector<std::string> lines_that_reproduce(const FailedCase& failure,
                                              const std::vector<Subject>& subjects) {
  if (!subjects.front().reproduce) return {};
  if (failure.symptom.kind == FindingKind::differs) {
    return {subjects.front().reproduce(failure.text), subjects.back().reproduce(failure.text)};
  }
  const Subject& subject = subjects[failure.symptom.parser];
  std::vector<std::string> lines{subject.reproduce(failure.text)};
  if (failure.symptom.kind == FindingKind::grouping)
    lines.push_back(subject.reproduce(failure.bracketed->text));
  return lines;
}

}  // namespace

void describe_groups(const std::vector<Group>& groups, const TestedLanguage& language,
                     const std::vector<Subject>& subjects, Report& report) {
  CauseFinder causes(language);
  for (const Group& group : groups) {
    const FailedCase& failure = group.shortest;
    Finding finding{.kind = failure.symptom.kind,
                    .input = language.word_table().spell(failure.input).value(),
                    .tokens = failure.input.size(),
                    .count = group.count,
                    .first_seen = group.first_seen,
                    .cause = group.cause.text,
                    .grammar_says = causes.grammar_says(failure),
                    .reproduce = lines_that_reproduce(failure, subjects)};
    for (const Verdict& verdict : failure.verdicts)
      finding.parser_says.push_back(describe(verdict));
    (group.is_known ? report.known : report.findings).push_back(std::move(finding));
  }
}

}  // namespace twinparse::crosscheck
