#include "twinparse/workbench/model/grammar_error.h"

#include "twinparse/print/diagnostics.h"

namespace twinparse::workbench {
namespace {

std::string message_of(const Source& source, const Diagnostic& diagnostic) {
  std::string text = printed([&](Output& out) { print_diagnostic(out, source, diagnostic); });
  text.pop_back();  // The line end.
  return text;
}

}  // namespace

GrammarError::GrammarError(const Source& source, const Diagnostic& diagnostic)
    : std::runtime_error(message_of(source, diagnostic)) {}

}  // namespace twinparse::workbench
