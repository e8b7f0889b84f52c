#include "cli/outcome.h"

#include "twinparse/print/json.h"

namespace twinparse::cli {
namespace {

constexpr std::size_t max_json_output_bytes = std::size_t{64} << 20;

/// What stands before an assignment's name, between that and its value, and after it.
struct Punctuation {
  std::string_view open;
  std::string_view middle;
  std::string_view close;
};

void print_environment(Output& out, const semantics::Result& result, Punctuation marks) {
  out << '[';
  for (const auto* next = result.assignments.end(); next != result.assignments.begin();) {
    if (next != result.assignments.end()) out << ',';
    --next;
    out << marks.open;
    write_json_string(out, result.variables[next->variable]);
    out << marks.middle << next->value << marks.close;
  }
  out << ']';
}

void print_text(Output& out, const Outcome& outcome) {
  const semantics::Result& result = outcome.result;
  const bool has_both = !result.value.empty() && !result.type.empty();
  if (!result.value.empty() || !result.type.empty()) {
    out << result.value << (has_both ? " : " : "") << result.type << '\n';
  }
  if (outcome.shows_environment) {
    out << "Environment: ";
    print_environment(out, result, {"(", ",", ")"});
    out << '\n';
  }
}

void print_json_members(Output& out, const Outcome& outcome) {
  const auto member = [&](std::string_view name, std::string_view text) {
    out << ",\"" << name << "\":";
    write_json_string(out, text);
  };
  const semantics::Result& result = outcome.result;
  if (outcome.output) member("output", *outcome.output);
  if (!result.ok()) return;
  if (!result.value.empty()) member("value", result.value);
  if (!result.type.empty()) member("type", result.type);
  if (outcome.shows_environment) {
    out << R"(,"environment":)";
    print_environment(out, result, {R"({"name":)", R"(,"value":)", "}"});
  }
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

ExitStatus answer(Input& input, const Outcome& outcome) {
  const DiagnosticList& errors = outcome.result.errors;
  Output& out = input.console().out;
  if (input.is_json()) {
    input.begin_json(errors.empty());
    print_json_members(out, outcome);
    print_json_diagnostics(out, input.source(), errors, Severity::error);
    input.end_json();
  } else if (errors.empty()) {
    print_text(out, outcome);
  } else {
    input.reject(errors);
  }
  return status_of(errors);
}

ExitStatus run_and_answer(Input& input, const semantics::Meaning& meaning,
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
