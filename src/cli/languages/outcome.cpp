#include "cli/languages/outcome.h"

#include "twinparse/print/json.h"

namespace twinparse::cli {
namespace {

constexpr std::size_t max_json_output_bytes = std::size_t{64} << 20;

/// Calls `visit(name, value)` for each assignment, the newest first.
template <class Visit>
void for_each_assignment(const semantics::Result& result, Visit visit) {
  for (const auto* next = result.assignments.end(); next != result.assignments.begin();) {
    --next;
    visit(result.variables[next->variable], next->value);
  }
}

void print_text(Output& out, const Outcome& outcome) {
  const semantics::Result& result = outcome.result;
  const bool has_both = !result.value.empty() && !result.type.empty();
  if (!result.value.empty() || !result.type.empty()) {
    out << result.value << (has_both ? " : " : "") << result.type << '\n';
  }
  if (outcome.shows_environment) {
    std::string_view separator;
    out << "Environment: [";
    for_each_assignment(result, [&](std::string_view name, std::int64_t value) {
      out << std::exchange(separator, ",") << "(\"" << name << "\"," << value << ')';
    });
    out << "]\n";
  }
}

void write_members(JsonWriter& json, const Outcome& outcome) {
  const semantics::Result& result = outcome.result;
  if (outcome.output) json.member("output", *outcome.output);
  if (!result.ok()) return;
  if (!result.value.empty()) json.member("value", result.value);
  if (!result.type.empty()) json.member("type", result.type);
  if (!outcome.shows_environment) return;
  json.key("environment").list([&] {
    for_each_assignment(result, [&](std::string_view name, std::int64_t value) {
      json.object([&] { json.member("name", name).member("value", value); });
    });
  });
}

void keep(std::string& output, std::string_view line) {
  if (output.size() + line.size() > max_json_output_bytes) {
    throw LimitExceeded("the output passes the limit of 64 MiB for a line of JSON");
  }
  output += line;
}

void show(Output& out, std::string_view line) {
  static const bool is_watched = is_standard_output_a_terminal();
  out << line;
  if (is_watched) out.flush();
}

}  // namespace

ExitStatus answer(ParseJob& input, const Outcome& outcome) {
  const DiagnosticList& errors = outcome.result.errors;
  Output& out = input.console().out;
  input.warn(outcome.result.warnings);
  if (input.is_json()) {
    input.answer_in_json(errors.empty(), [&](JsonWriter& json) {
      write_members(json, outcome);
      print_json_diagnostics(json.rest(), input.source(), errors, Severity::error);
    });
  } else if (errors.empty()) {
    print_text(out, outcome);
  } else {
    input.reject(errors);
  }
  return status_of(errors);
}

ExitStatus run_and_answer(ParseJob& input, const semantics::Meaning& meaning,
                          semantics::Settings settings) {
  const bool is_pascal = input.root().kind() == Kind::program;
  Outcome outcome{.shows_environment = is_pascal && settings.record_assignments};
  if (is_pascal && input.is_json()) outcome.output.emplace();
  settings.write = [&](std::string_view line) {
    outcome.output ? keep(*outcome.output, line) : show(input.console().out, line);
  };
  outcome.result = meaning.run(input.source(), input.tree(), settings);
  return answer(input, outcome);
}

}  // namespace twinparse::cli
