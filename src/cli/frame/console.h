#pragma once

#include <functional>

#include "cli/frame/exit_status.h"
#include "twinparse/print/diagnostics.h"
#include "twinparse/print/output.h"

namespace twinparse::cli {

/// The reader of standard output has gone, which ends the program quietly.
struct ClosedPipe {};

/// Standard output or error could not be written, so there is no use in going on.
struct FailedWrite {
  int error_number;
};

/// Ends a command whose message has been printed.
struct AlreadyReported {
  ExitStatus status;
};

/// Where a command writes: results to `out`, diagnostics to `err`.
struct Console {
  Output out;
  Output err;
  bool colour = false;  ///< Whether `err` may have colour.

  /// Standard output and standard error.
  static Console standard();

  /// Prints to `err` at once, after the results so far.
  void report(const Source& source, const Diagnostic& diagnostic,
              Severity severity = Severity::error);
  void report(const Source& source, const DiagnosticList& diagnostics,
              Severity severity = Severity::error);

  /// "twinparse: error: MESSAGE", for a failure that has no place in an input.
  void report(std::string_view message, Severity severity = Severity::error);

  /// If `message` is a diagnostic with a place in `file`, prints it as it is and throws
  /// `AlreadyReported`.
  void end_with_diagnostic(std::string_view message, const std::string& file);

  /// Runs `work`, and turns a failure that it throws into a message and a status. With
  /// `answers_in_json`, the failure also gets its line of JSON.
  ExitStatus attempt(const std::function<ExitStatus()>& work, bool answers_in_json = false);

  void flush();
};

/// Whether standard error is a terminal that may be painted on: NO_COLOR and TERM=dumb say no.
bool can_decorate_standard_error();

bool is_standard_output_a_terminal();

/// `done` without an error, `limit` for a passed limit, else `no`.
ExitStatus status_of(const DiagnosticList& errors);

}  // namespace twinparse::cli
