#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>
#include <span>

#include "twinparse/crosscheck/model/report.h"
#include "twinparse/crosscheck/model/text.h"
#include "twinparse/support/utf8.h"

namespace twinparse::crosscheck {
namespace {

constexpr std::size_t most_findings_shown = 20;
constexpr std::size_t most_rules_shown = 30;
constexpr std::size_t most_messages_shown = 10;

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

std::string refusals_by_message(const Report& report) {
  if (report.findings.empty() || report.refusals.empty()) return {};
  std::string text = "valid inputs that were refused, by the parser's message:\n";
  const std::size_t shown = std::min(report.refusals.size(), most_messages_shown);
  for (const RefusalGroup& group : std::span(report.refusals).first(shown)) {
    text += fmt::format("  {:>5}  {}{}\n", group.count, group.message,
                        group.varies ? "  (and the like)" : "");
  }
  if (shown < report.refusals.size())
    text += fmt::format("  ({} more in --format json)\n", report.refusals.size() - shown);
  std::vector<std::string> patterns;
  for (const RefusalGroup& group : report.refusals) {
    if (!group.pattern.empty()) patterns.push_back(group.pattern);
  }
  if (!patterns.empty()) {
    text += fmt::format("  where that is not for their syntax, add --ignore-pattern {}\n",
                        shell_word(joined(patterns, "|")));
  }
  return text;
}

std::string untested_by_reason(const Report& report) {
  std::map<std::string_view, std::vector<std::string_view>> by_reason;
  for (const UntestedRule& untested : report.untested)
    by_reason[untested.reason].push_back(untested.rule);
  std::string text;
  for (const auto& [reason, rules] : by_reason) {
    text += fmt::format("untested, since {}: {}\n", reason, counted(rules.size(), "rule"));
    for (std::size_t i = 0; i < std::min(rules.size(), most_rules_shown); ++i)
      text += "  " + utf8::visible(rules[i]) + '\n';
    if (rules.size() > most_rules_shown)
      text += fmt::format("  ({} more in --format json)\n", rules.size() - most_rules_shown);
  }
  return text;
}

std::string inputs_without_a_verdict(const Report& report) {
  std::string text;
  if (report.ignored > 0) {
    text += fmt::format("ignored: {} that the parser refused, but not for the syntax\n",
                        counted(report.ignored, "input"));
  }
  if (report.passed_over > 0) {
    text += fmt::format(
        "passed over: {} whose text might mean other tokens, or that use what is skipped\n",
        counted(report.passed_over, "input"));
  }
  return text;
}

std::string summary(const Report& report) {
  std::string text =
      report.findings.empty() ? "no findings" : counted(report.findings.size(), "finding");
  if (!report.known.empty()) text += fmt::format(" beyond {} known", report.known.size());
  std::string rules =
      fmt::format("{} of {} rules covered", report.rules_covered, report.rules_total);
  if (report.rules_accepted != report.rules_covered)
    rules += fmt::format(", {} accepted", report.rules_accepted);
  if (!report.untested.empty()) rules += fmt::format(", {} untested", report.untested.size());
  return fmt::format("{}{} in {}; {}; seed {}\n", report.interrupted ? "interrupted: " : "", text,
                     counted(report.inputs, "input"), rules, report.seed);
}

}  // namespace

std::string_view name_of(FindingKind kind) {
  constexpr std::array<std::string_view, 7> names{
      "accepts-invalid", "rejects-valid", "grouping", "differs", "crash", "hang", "error-place"};
  return names.at(static_cast<std::size_t>(kind));
}

std::string to_text(const Finding& finding) {
  std::string text = headline(finding);
  if (!finding.wrapped.empty()) text += row("wrapped:", replace_all(finding.wrapped, "\n", "\\n"));
  text += row("grammar:", finding.grammar_says);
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
  text +=
      refusals_by_message(report) + untested_by_reason(report) + inputs_without_a_verdict(report);
  for (const std::string& note : report.notes) text += "note: " + utf8::visible(note) + '\n';
  return text + summary(report);
}

}  // namespace twinparse::crosscheck
