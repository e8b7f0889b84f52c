#include "cli/frame/console.h"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <new>

#include "twinparse/print/json_diagnostics.h"

namespace twinparse::cli {
namespace {

void write_all(int descriptor, std::string_view text) {
  while (!text.empty()) {
    const ssize_t count = write(descriptor, text.data(), text.size());
    if (count >= 0) {
      text.remove_prefix(static_cast<std::size_t>(count));
    } else if (errno == EPIPE) {
      throw ClosedPipe();
    } else if (errno != EINTR) {
      throw FailedWrite{errno};
    }
  }
}

std::string_view environment_value(const char* name) {
  const char* const value = std::getenv(name);
  return value == nullptr ? "" : value;
}

/// Who closes standard error wants no messages. They must neither fail the command, nor go to the
/// next file that is opened and gets its number.
void fill_closed_standard_error() {
  if (fcntl(STDERR_FILENO, F_GETFD) >= 0) return;
  const int sink = open("/dev/null", O_WRONLY);
  if (sink < 0 || sink == STDERR_FILENO) return;
  dup2(sink, STDERR_FILENO);
  close(sink);
}

}  // namespace

Console Console::standard() {
  fill_closed_standard_error();
  // A write past `ulimit -f` then fails like any other. Children would inherit SIG_IGN.
  std::signal(SIGXFSZ, [](int /*signal*/) {});
  return {Output([](std::string_view text) { write_all(STDOUT_FILENO, text); }),
          Output([](std::string_view text) { write_all(STDERR_FILENO, text); }),
          can_decorate_standard_error()};
}

void Console::report(const Source& source, const Diagnostic& diagnostic, Severity severity) {
  print_diagnostic(err, source, diagnostic, severity, colour);
  flush();
}

void Console::report(const Source& source, const DiagnosticList& diagnostics, Severity severity) {
  if (diagnostics.empty()) return;
  print_diagnostics(err, source, diagnostics, severity, colour);
  flush();
}

void Console::report(std::string_view message, Severity severity) {
  err << "twinparse: " << name_of(severity) << ": " << message << '\n';
  flush();
}

void Console::end_with_diagnostic(std::string_view message, const std::string& file) {
  if (!message.starts_with(file + ':')) return;
  err << message << '\n';
  throw AlreadyReported{ExitStatus::could_not_try};
}

ExitStatus Console::attempt(const std::function<ExitStatus()>& work, bool answers_in_json) {
  Diagnostic failure;
  try {
    return work();
  } catch (const AlreadyReported& reported) {
    return reported.status;
  } catch (const LimitExceeded& error) {
    failure = limit_error({}, error.what());
  } catch (const std::bad_alloc&) {
    failure = limit_error({}, "out of memory: the work passes this process's memory limit");
  } catch (const std::exception& error) {
    failure.message = error.what();
  }
  if (answers_in_json) print_json_failure(out, Source::from_bytes(""), failure);
  report(failure.message);
  return failure.is_limit ? ExitStatus::limit : ExitStatus::could_not_try;
}

void Console::flush() {
  out.flush();
  err.flush();
}

bool can_decorate_standard_error() {
  return isatty(STDERR_FILENO) != 0 && environment_value("NO_COLOR").empty() &&
         environment_value("TERM") != "dumb";
}

bool is_standard_output_a_terminal() { return isatty(STDOUT_FILENO) != 0; }

ExitStatus status_of(const DiagnosticList& errors) {
  if (errors.empty()) return ExitStatus::done;
  return errors.has_limit() ? ExitStatus::limit : ExitStatus::no;
}

}  // namespace twinparse::cli
