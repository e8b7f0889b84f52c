#pragma once

#include <optional>
#include <string>

#include "cli/languages/parse_job.h"
#include "twinparse/semantics/meaning.h"

namespace twinparse::cli {

/// What came of checking or running an input.
struct Outcome {
  semantics::Result result;
  std::optional<std::string> output;  ///< What a Pascal program wrote, if that was kept for JSON.
  bool shows_environment = false;
};

/// Prints the outcome or its errors, as text or JSON.
ExitStatus answer(ParseJob& input, const Outcome& outcome);

/// Runs an input that has been parsed, and prints what it writes and gives.
ExitStatus run_and_answer(ParseJob& input, const semantics::Meaning& meaning,
                          semantics::Settings settings);

}  // namespace twinparse::cli
