#include <fmt/core.h>

#include "twinparse/crosscheck/model/report.h"
#include "twinparse/crosscheck/model/text.h"
#include "twinparse/support/markup.h"

namespace twinparse::crosscheck {
namespace {

std::string xml(std::string_view text) {
  std::vector<std::string> lines;
  for (const std::string_view line : split_lines(text)) lines.push_back(escape_markup(line));
  return joined(lines, "\n");
}

std::string test_case(const Report& report, std::string_view name, std::string_view content) {
  return fmt::format("    <testcase classname=\"{}\" name=\"{}\">{}</testcase>\n",
                     xml(report.grammar), xml(name), content);
}

std::string title_of(const Finding& finding) {
  return fmt::format("{}: {}", name_of(finding.kind), escape(finding.input));
}

std::string untested_lines(const Report& report) {
  std::string text;
  for (const UntestedRule& untested : report.untested)
    text += fmt::format("{}  ({})\n", untested.rule, untested.reason);
  return text;
}

}  // namespace

std::string to_junit(const Report& report) {
  std::string cases;
  for (const Finding& finding : report.findings) {
    cases += test_case(
        report, title_of(finding),
        fmt::format(R"(<failure type="{}" message="{}">{}</failure>)", name_of(finding.kind),
                    xml(title_of(finding)), xml(to_text(finding))));
  }
  for (const Finding& finding : report.known) {
    cases += test_case(report, title_of(finding), R"(<skipped message="a known difference"/>)");
  }
  if (report.lacks_coverage()) {
    cases += test_case(
        report, "every rule is tested",
        fmt::format(R"(<failure type="untested" message="{}">{}</failure>)",
                    counted(report.untested.size(), "untested rule"), xml(untested_lines(report))));
  }
  if (report.interrupted) {
    cases += test_case(report, "the run comes to its end",
                       R"(<error type="interrupted" message="the run was interrupted"/>)");
  }
  // CI tools take a suite without a test for a fault of their own.
  if (report.passes()) cases += test_case(report, "no new findings", "");
  const std::size_t failures = report.findings.size() + (report.lacks_coverage() ? 1 : 0);
  const std::size_t errors = report.interrupted ? 1 : 0;
  const std::string counts = fmt::format(
      R"(tests="{}" failures="{}" errors="{}")",
      std::max<std::size_t>(failures + errors, 1) + report.known.size(), failures, errors);
  // Jenkins' schema allows `skipped` on a suite, but not on `testsuites`.
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {0}>\n"
      "  <testsuite name=\"crosscheck\" {0} skipped=\"{3}\">\n{1}    <system-out>{2}</system-out>\n"
      "  </testsuite>\n</testsuites>\n",
      counts, cases, xml(to_text(report)), report.known.size());
}

}  // namespace twinparse::crosscheck
