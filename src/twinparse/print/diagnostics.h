#pragma once

#include "twinparse/print/output.h"
#include "twinparse/syntax/diagnostic.h"

namespace twinparse {

enum class Severity { error, warning, note };

std::string_view name_of(Severity severity);

/// Prints a diagnostic as a compiler would: its place and message, the line with a caret, and its
/// notes.
void print_diagnostic(Output& out, const Source& source, const Diagnostic& diagnostic,
                      Severity severity = Severity::error, bool colour = false);

/// Prints each diagnostic, and then how many more there were.
void print_diagnostics(Output& out, const Source& source, const DiagnosticList& diagnostics,
                       Severity severity = Severity::error, bool colour = false);

/// Continues a JSON object with `,"errors":[...]` or `,"warnings":[...]`, unless the list is empty.
void print_json_diagnostics(Output& out, const Source& source, const DiagnosticList& diagnostics,
                            Severity severity);

}  // namespace twinparse
