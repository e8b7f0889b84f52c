#include "twinparse/crosscheck/findings/describe.h"

#include <fmt/core.h>

#include "twinparse/crosscheck/findings/differing_parts.h"
#include "twinparse/crosscheck/model/text.h"

namespace twinparse::crosscheck {
namespace {

std::string describe(const Verdict& verdict) {
  const auto with = [](std::string action, std::string_view link, const std::string& said) {
    return trim(said).empty() ? action : action.append(link) + excerpt(said);
  };
  switch (verdict.status) {
    case Verdict::Status::accepted: return with("accepts it", " and gives ", verdict.output);
    case Verdict::Status::skipped:
    case Verdict::Status::rejected:
      return with(
          verdict.offset ? fmt::format("rejects it at byte {}", *verdict.offset) : "rejects it",
          ": ", verdict.message);
    case Verdict::Status::crashed: return with("crashes", ": ", verdict.message);
    case Verdict::Status::hung: break;
  }
  return with("hangs", ": ", verdict.message);
}

std::vector<std::string> parsers_say(const FailedCase& failure) {
  const std::vector<Verdict>& verdicts = failure.verdicts;
  std::vector<std::string> lines;
  lines.reserve(verdicts.size());
  for (const Verdict& verdict : verdicts) lines.push_back(describe(verdict));
  if (!failure.symptom.is_in_output()) return lines;
  const auto parts = differing_parts(verdicts.front().output, verdicts.back().output);
  for (std::size_t side = 0; side < parts.size(); ++side) {
    if (!parts.at(side).empty()) lines[side] = "accepts it and gives " + parts.at(side);
  }
  return lines;
}

std::string describe_right_place(const FailedCase& failure) {
  if (failure.symptom.kind != FindingKind::error_place) return {};
  const Range place = failure.error_place.value();
  if (place.end > failure.text.size()) return fmt::format(" (byte {} or later)", place.begin);
  return place.size() == 1 ? fmt::format(" (byte {})", place.begin)
                           : fmt::format(" (bytes {} to {})", place.begin, place.end - 1);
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

void describe_groups(const std::deque<Group>& groups, const TestedLanguage& language,
                     const std::vector<Subject>& subjects, Report& report) {
  CauseWriter causes(language);
  for (const MergedGroup& merged : merge_groups(groups)) {
    const FailedCase& failure = groups[merged.first].shortest;
    Finding finding{.kind = failure.symptom.kind,
                    .input = failure.bare_text(language.word_table()),
                    .tokens = failure.input.size(),
                    .count = std::max<std::size_t>(merged.count, 1),
                    .first_seen = std::max<std::size_t>(merged.first_seen, 1),
                    .cause = merged.cause,
                    .grammar_says = causes.grammar_says(failure) + describe_right_place(failure),
                    .parser_says = parsers_say(failure),
                    .reproduce = lines_that_reproduce(failure, subjects)};
    if (failure.text != finding.input) finding.wrapped = failure.text;
    (groups[merged.first].is_known ? report.known : report.findings).push_back(std::move(finding));
  }
}

}  // namespace twinparse::crosscheck
