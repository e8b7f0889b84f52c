#pragma once

// The interactive loop. A *session* reads and answers inputs until standard input ends. An input is
// *unfinished* if its only fault is that it ends too soon, and then the next line continues it. On
// a terminal the *line editor* keeps a history, and *completion* offers the tokens that the parser
// can take next.

#include "cli/languages/parse_job.h"
#include "twinparse/semantics/meaning.h"

namespace twinparse::cli {

/// Reads inputs from standard input until it ends, and runs each or else prints its tree. An input
/// takes as many lines as it needs. On a terminal there are prompts, a line editor and Ctrl-C.
void converse(ParseJob& input, semantics::Settings settings);

}  // namespace twinparse::cli
