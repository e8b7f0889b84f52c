#include <fmt/core.h>

#include <array>
#include <utility>

#include "twinparse/crosscheck/report.h"
#include "twinparse/crosscheck/text.h"
#include "twinparse/syntax/utf8.h"

namespace twinparse::crosscheck {
namespace {

/// For content and for attributes. XML has no way to write control characters, U+FFFE or U+FFFF.
std::string xml(std::string_view text) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 6> replacements{
      {{"&", "&amp;"},
       {"<", "&lt;"},
       {">", "&gt;"},
       {"\"", "&quot;"},
       {"\xEF\xBF\xBE", "?"},
       {"\xEF\xBF\xBF", "?"}}};
  std::vector<std::string> lines;
  for (const std::string_view line : split_lines(text)) lines.push_back(utf8::visible(line));
  std::string result = joined(lines, "\n");
  for (const auto& [from, to] : replacements) result = replace_all(result, from, to);
  return result;
}

std::string test_case(const Report& report, std::string_view name, std::string_view content) {
  return fmt::format("    <testcase classname=\"{}\" name=\"{}\">{}</testcase>\n",
                     xml(report.grammar), xml(name), content);
}

std::string title_of(const Finding& finding) {
  return fmt::format("{}: {}", name_of(finding.kind), escape(finding.input));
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
  // CI tools take a suite without a test for a fault of their own.
  if (report.findings.empty()) cases += test_case(report, "no new findings", "");
  const std::string counts =
      fmt::format(R"(tests="{}" failures="{}" errors="0" skipped="{}")",
                  std::max<std::size_t>(report.findings.size(), 1) + report.known.size(),
                  report.findings.size(), report.known.size());
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {0}>\n"
      "  <testsuite name=\"crosscheck\" {0}>\n{1}    <system-out>{2}</system-out>\n"
      "  </testsuite>\n</testsuites>\n",
      counts, cases, xml(to_text(report)));
}

}  // namespace twinparse::crosscheck
