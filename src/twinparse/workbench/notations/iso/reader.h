#pragma once

// ISO 14977: commas join a sequence, so a name may have several words. `3 * a` is a count, `a - b`
// an exception, and `? ... ?` prose. A literal has no escapes. The grammar works on tokens.

#include "twinparse/workbench/notations/productions/reading.h"
#include "twinparse/workbench/notations/productions/syntax.h"

namespace twinparse::workbench {

/// Throws GrammarError and LimitExceeded.
Reading read_iso(const Source& source);

Resemblance resemblance_to_iso(const Source& source);

namespace ebnf {
/// The scanner in grammar/iso.l.
std::vector<Lexeme> scan_iso(std::string_view characters);
}  // namespace ebnf

}  // namespace twinparse::workbench
