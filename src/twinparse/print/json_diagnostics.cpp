#include "twinparse/print/json_diagnostics.h"

namespace twinparse {
namespace {

void write_diagnostic(JsonWriter& json, Locator& locator, const Diagnostic& diagnostic) {
  write_json_place(json, locator, diagnostic.span);
  json.member("message", diagnostic.message);
  if (diagnostic.found) {
    json.member("found", name_of(*diagnostic.found));
    json.member("expected", diagnostic.expected.sorted_names());
  }
  write_json_notes(json, locator, diagnostic.notes);
  if (diagnostic.is_limit) json.member("limit", true);
}

}  // namespace

void write_json_place(JsonWriter& json, Locator& locator, Span span) {
  const Position position = locator.locate(span.begin);
  json.member("line", position.line).member("column", position.column).member("span", span);
}

void write_json_notes(JsonWriter& json, Locator& locator, const std::vector<Note>& notes) {
  if (notes.empty()) return;
  json.key("notes").objects(notes, [&](const Note& note) {
    write_json_place(json, locator, note.span);
    json.member("message", note.message);
  });
}

void print_json_diagnostics(Output& out, const Source& source, const DiagnosticList& diagnostics,
                            Severity severity) {
  if (diagnostics.empty()) return;
  Locator locator(source);
  JsonWriter json(out << ',');
  const std::string name = std::string(name_of(severity)) + 's';
  json.key(name).objects(diagnostics,
                         [&](const Diagnostic& each) { write_diagnostic(json, locator, each); });
  if (diagnostics.omitted() > 0) json.member("omitted_" + name, diagnostics.omitted());
}

void print_json_failure(Output& out, const Source& source, const Diagnostic& error) {
  DiagnosticList errors;
  errors.add(error);
  print_json_line(out, [&](JsonWriter& json) {
    print_json_diagnostics(json.member("ok", false).rest(), source, errors, Severity::error);
  });
}

}  // namespace twinparse
