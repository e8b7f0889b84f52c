#pragma once

#include "twinparse/print/diagnostics.h"

namespace twinparse {

/// The whole line of JSON for an input whose only answer is this error.
inline void print_json_failure(Output& out, const Source& source, const Diagnostic& error) {
  DiagnosticList errors;
  errors.add(error);
  print_json_diagnostics(out << R"({"ok":false)", source, errors, Severity::error);
  out << "}\n";
}

}  // namespace twinparse
