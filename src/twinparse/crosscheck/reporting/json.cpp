#include "twinparse/print/json.h"
#include "twinparse/crosscheck/report.h"

namespace twinparse::crosscheck {
namespace {

void write_strings(Output& out, const std::vector<std::string>& texts) {
  write_json_list(out, texts, [&](const std::string& text) { write_json_string(out, text); });
}

void write_findings(Output& out, const std::vector<Finding>& findings) {
  write_json_list(out, findings, [&](const Finding& finding) {
    write_json_string(out << R"({"kind":)", name_of(finding.kind));
    write_json_string(out << R"(,"input":)", finding.input);
    out << R"(,"count":)" << finding.count << R"(,"tokens":)" << finding.tokens;
    write_json_string(out << R"(,"cause":)", finding.cause);
    write_json_string(out << R"(,"grammar_says":)", finding.grammar_says);
    write_strings(out << R"(,"parser_says":)", finding.parser_says);
    write_strings(out << R"(,"reproduce":)", finding.reproduce);
    out << '}';
  });
}

}  // namespace

std::string to_json(const Report& report) {
  return printed([&](Output& out) {
    out << R"({"inputs":)" << report.inputs << R"(,"rules":{"covered":)" << report.rules_covered
        << R"(,"total":)" << report.rules_total << R"(},"seed":)" << report.seed;
    write_findings(out << R"(,"findings":)", report.findings);
    write_findings(out << R"(,"known":)", report.known);
    write_strings(out << R"(,"notes":)", report.notes);
    out << R"(,"interrupted":)" << (report.interrupted ? "true" : "false") << "}\n";
  });
}

}  // namespace twinparse::crosscheck
