#pragma once

#include "cli/languages/parse_job.h"
#include "twinparse/semantics/meaning.h"

namespace twinparse::cli {

/// Reads inputs from standard input until it ends, and runs each or else prints its tree. An input
/// takes as many lines as it needs. On a terminal there are prompts, a line editor and Ctrl-C.
void converse(ParseJob& input, semantics::Settings settings);

}  // namespace twinparse::cli
