#include "twinparse/print/json.h"
#include "twinparse/crosscheck/model/report.h"

namespace twinparse::crosscheck {
namespace {

void write_findings(JsonWriter& json, const std::vector<Finding>& findings) {
  json.objects(findings, [&](const Finding& finding) {
    json.member("kind", name_of(finding.kind)).member("input", finding.input);
    json.member("count", finding.count).member("tokens", finding.tokens);
    json.member("cause", finding.cause).member("grammar_says", finding.grammar_says);
    json.member("parser_says", finding.parser_says).member("reproduce", finding.reproduce);
    if (!finding.wrapped.empty()) json.member("wrapped", finding.wrapped);
  });
}

void write_report(JsonWriter& json, const Report& report) {
  json.member("inputs", report.inputs).key("rules").object([&] {
    json.member("covered", report.rules_covered).member("total", report.rules_total);
    json.member("accepted", report.rules_accepted);
    json.key("untested").list(report.untested, [&](const UntestedRule& one) {
      json.value(one.rule);
    });
    json.key("reasons").list(report.untested,
                             [&](const UntestedRule& one) { json.value(one.reason); });
  });
  json.member("seed", report.seed);
  write_findings(json.key("findings"), report.findings);
  write_findings(json.key("known"), report.known);
  json.member("notes", report.notes).member("interrupted", report.interrupted);
  json.member("ignored", report.ignored).member("passed_over", report.passed_over);
  json.key("refusals").objects(report.refusals, [&](const RefusalGroup& group) {
    json.member("message", group.message).member("count", group.count);
    json.member("pattern", group.pattern);
  });
}

}  // namespace

std::string to_json(const Report& report) {
  return printed([&](Output& out) {
    print_json_line(out, [&](JsonWriter& json) { write_report(json, report); });
  });
}

}  // namespace twinparse::crosscheck
