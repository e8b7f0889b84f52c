#include "cli/languages/parse_job.h"

namespace twinparse::cli {

void ParseJob::move_to(const Source& source) {
  source_ = &source;
  result_.clear();
}

Parser& ParseJob::parser() {
  if (!parser_) parser_ = language_.make_parser(settings_.engine, settings_.scan);
  return *parser_;
}

Comparer& ParseJob::comparer() {
  if (!comparer_) comparer_.emplace(contenders_of(language_, settings_.scan));
  return *comparer_;
}

ExitStatus ParseJob::parse(const TraceSink* sink) {
  if (sink == nullptr) {
    parser().parse(source(), result_);
  } else {
    parser().trace(source(), result_, *sink);
  }
  if (!is_json()) console_.report(source(), result_.warnings, Severity::warning);
  return result_.ok() ? ExitStatus::done : reject(result_.errors);
}

void ParseJob::adopt(ParseResult& result) {
  std::swap(result_.tree, result.tree);
  if (result_.warnings.empty()) warn(result.warnings);  // A shorter prefix has no others.
}

void ParseJob::warn(const DiagnosticList& warnings) {
  if (!is_json()) console_.report(source(), warnings, Severity::warning);
  for (const Diagnostic& warning : warnings) result_.warnings.add(warning);
}

ExitStatus ParseJob::reject(const DiagnosticList& errors) {
  if (is_json()) {
    answer_in_json(false, [&](JsonWriter& json) {
      print_json_diagnostics(json.rest(), source(), errors, Severity::error);
    });
  } else {
    console_.report(source(), errors);
  }
  return status_of(errors);
}

void ParseJob::answer_in_json(bool is_ok, const std::function<void(JsonWriter&)>& write_members) {
  print_json_line(console_.out, [&](JsonWriter& json) {
    write_members(json.member("ok", is_ok));
    print_json_diagnostics(json.rest(), source(), result_.warnings, Severity::warning);
  });
}

}  // namespace twinparse::cli
