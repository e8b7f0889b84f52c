#include "cli/input.h"

namespace twinparse::cli {

void Input::move_to(const Source& source) {
  source_ = &source;
  result_.clear();
}

Parser& Input::parser() {
  if (!parser_) parser_ = language_.make_parser(settings_.engine, settings_.scan);
  return *parser_;
}

Comparer& Input::comparer() {
  if (!comparer_) comparer_.emplace(contenders_of(language_, settings_.scan));
  return *comparer_;
}

ExitStatus Input::parse(const TraceSink* sink) {
  if (sink == nullptr) {
    parser().parse(source(), result_);
  } else {
    parser().trace(source(), result_, *sink);
  }
  if (!is_json()) console_.report(source(), result_.warnings, Severity::warning);
  return result_.ok() ? ExitStatus::done : reject(result_.errors);
}

ExitStatus Input::reject(const DiagnosticList& errors) {
  if (is_json()) {
    begin_json(false);
    print_json_diagnostics(console_.out, source(), errors, Severity::error);
    end_json();
  } else {
    console_.report(source(), errors);
  }
  return status_of(errors);
}

void Input::begin_json(bool is_ok) { console_.out << (is_ok ? R"({"ok":true)" : R"({"ok":false)"); }

void Input::end_json() {
  print_json_diagnostics(console_.out, source(), result_.warnings, Severity::warning);
  console_.out << "}\n";
}

}  // namespace twinparse::cli
