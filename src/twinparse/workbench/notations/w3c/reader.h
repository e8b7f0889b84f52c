#pragma once

// The EBNF of the XML specification: `[12]` numbers a rule, `#x20` is a character, `[^a-z]` a class
// and `[WFC: ...]` a constraint note. A literal has no escapes. The grammar works on characters.

#include "twinparse/workbench/notations/productions/reading.h"
#include "twinparse/workbench/notations/productions/syntax.h"

namespace twinparse::workbench {

/// Throws GrammarError and LimitExceeded.
Reading read_w3c(const Source& source);

Resemblance resemblance_to_w3c(const Source& source);

namespace ebnf {
/// The scanner in grammar/w3c.l.
std::vector<Lexeme> scan_w3c(std::string_view characters);
}  // namespace ebnf

}  // namespace twinparse::workbench
