#include <fmt/core.h>

#include <array>

#include "twinparse/crosscheck/model/report.h"
#include "twinparse/crosscheck/model/text.h"
#include "twinparse/support/utf8.h"

namespace twinparse::crosscheck {
namespace {

constexpr std::size_t most_findings_shown = 20;

std::string row(std::string_view label, std::string_view text) {
  return fmt::format("  {:<10} {}\n", label, utf8::visible(text));
}

std::string headline(const Finding& finding) {
  const std::string input =
      finding.input.empty() ? "(the empty input)" : replace_all(finding.input, "\n", "\\n");
  return fmt::format("{}: {}\n", name_of(finding.kind), utf8::visible(input));
}

std::array<std::string_view, 2> labels_of(FindingKind kind) {
  if (kind == FindingKind::differs) return {"first:", "second:"};
  return {"parser:", "bracketed:"};
}

std::string summary(const Report& report) {
  std::string text =
      report.findings.empty() ? "no findings" : counted(report.findings.size(), "finding");
  if (!report.known.empty()) text += fmt::format(" beyond {} known", report.known.size());
  return fmt::format(
      "{}{} in {}; {} of {} rules covered; seed {}\n", report.interrupted ? "interrupted: " : "",
      text, counted(report.inputs, "input"), report.rules_covered, report.rules_total, report.seed);
}

}  // namespace

std::string_view name_of(FindingKind kind) {
  constexpr std::array<std::string_view, 6> names{"accepts-invalid", "rejects-valid", "grouping",
                                                  "differs",         "crash",         "hang"};
  return names.at(static_cast<std::size_t>(kind));
}

std::string to_text(const Finding& finding) {
  std::string text = headline(finding) + row("grammar:", finding.grammar_says);
  for (std::size_t i = 0; i < finding.parser_says.size(); ++i) {
    text += row(labels_of(finding.kind).at(i), finding.parser_says[i]);
  }
  text += row("cause:", fmt::format("{}  ({})", finding.cause, counted(finding.count, "input")));
  for (const std::string& line : finding.reproduce)
    text += row(&line == finding.reproduce.data() ? "reproduce:" : "", line);
  return text;
}

std::string to_text(const Report& report) {
  std::string text;
  for (std::size_t i = 0; i < report.findings.size(); ++i) {
    text +=
        i < most_findings_shown ? to_text(report.findings[i]) + '\n' : headline(report.findings[i]);
  }
  if (report.findings.size() > most_findings_shown) text += "(--format json has these in full)\n\n";
  for (const std::string& note : report.notes) text += "note: " + utf8::visible(note) + '\n';
  return text + summary(report);
}

}  // namespace twinparse::crosscheck
