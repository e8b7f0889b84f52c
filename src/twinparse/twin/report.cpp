#include "twinparse/twin/report.h"

#include <fmt/core.h>

#include <set>

#include "twinparse/print/json.h"
#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"
#include "twinparse/workbench/model/describe.h"

namespace twinparse::twin {
namespace {

struct MeansName {
  std::string_view member;
  std::string_view words;
};

constexpr std::array<MeansName, means_count> means_names{{
    {"next_token", "the next token"},
    {"precedence", "precedence"},
    {"shared_prefix", "the next token after a shared prefix"},
    {"lookahead", "two or three tokens"},
    {"phrase_read", "a phrase already read"},
    {"trial", "a trial"},
}};

void print_list(Output& out, std::string_view heading, const std::vector<std::string>& lines) {
  if (!lines.empty()) out << heading << '\n';
  for (const std::string& line : lines) out << "  " << utf8::visible(line) << '\n';
}

}  // namespace

Report make_report(const Twin& twin, const Project& project, std::string name, std::string folder) {
  const Plan& plan = twin.plan;
  const Grammar& grammar = *plan.grammar;
  Report report{std::move(name), std::move(folder)};
  for (const ProjectFile& file : project.files) report.files.push_back(file.path);
  report.functions = plan.functions.size();
  for (const Function& function : plan.functions) {
    for_each_step(function.body, [&](const Step& step) {
      if (step.kind != Step::Kind::choice && step.kind != Step::Kind::loop) return;
      ++report.choices[static_cast<std::size_t>(means_of(step))];
    });
  }
  std::set<RuleId> tried;
  for (const Trial& trial : plan.trials) tried.insert(visible_rule(grammar, trial.rule));
  for (const RuleId rule : tried) report.trials.push_back(describe_rule(grammar, rule));
  for (RuleId rule = 0; rule < grammar.rule_count(); ++rule) {
    if (has_error(grammar, rule)) report.error_rules.push_back(describe_rule(grammar, rule));
  }
  for (const workbench::RuleWithChoices& rule : project.scanner_choices) {
    report.scanner_choices.push_back({rule.line, names_of(grammar, rule.terminals)});
  }
  report.warnings = twin.warnings;
  report.warnings.insert(report.warnings.end(), project.warnings.begin(), project.warnings.end());
  report.inputs_checked = twin.inputs_checked;
  return report;
}

void print_report(Output& out, const Report& report) {
  out << fmt::format("Wrote {} to {}: a descent of {}.\n", report.name,
                     utf8::visible(report.folder), counted(report.functions, "function"));
  out << fmt::format("It agrees with Bison's automaton on {}.\n",
                     counted(report.inputs_checked, "generated input"));
  out << "Choices that are decided by\n";
  for (std::size_t i = 0; i < means_count; ++i) {
    out << fmt::format("  {:<38}{:>5}\n", means_names[i].words, report.choices[i]);
  }
  print_list(out, "Rules that need a trial:", report.trials);
  print_list(out, "Rules with error, which are left out:", report.error_rules);
  std::vector<std::string> choices;
  for (const Report::ScannerChoice& choice : report.scanner_choices) {
    choices.push_back(fmt::format("line {}: {}", choice.line, joined(choice.tokens, ", ")));
  }
  print_list(out,
             "Scanner rules that had to choose between tokens, and return the first:", choices);
}

void print_json_report(Output& out, const Report& report) {
  print_json_line(out, [&](JsonWriter& json) {
    json.member("ok", true).member("name", report.name).member("directory", report.folder);
    json.member("files", report.files).member("functions", report.functions);
    json.key("choices").object([&] {
      for (std::size_t i = 0; i < means_count; ++i) {
        json.member(means_names[i].member, report.choices[i]);
      }
    });
    json.member("trials", report.trials).member("error_rules", report.error_rules);
    json.key("scanner_choices")
        .objects(report.scanner_choices, [&](const Report::ScannerChoice& choice) {
          json.member("line", choice.line).member("tokens", choice.tokens);
        });
    json.member("warnings", report.warnings).member("inputs_checked", report.inputs_checked);
  });
}

}  // namespace twinparse::twin
