#pragma once

// ABNF, as in RFC 5234 and 7405: `/` splits alternatives, `=/` adds some, `1*3a` is a count and
// `%x41-5A` a range. Names and plain strings ignore case. *Core rules* such as `DIGIT` need no
// definition. The grammar works on characters.

#include "twinparse/workbench/notations/productions/reading.h"
#include "twinparse/workbench/notations/productions/syntax.h"

namespace twinparse::workbench {

/// Throws GrammarError and LimitExceeded.
Reading read_abnf(const Source& source);

Resemblance resemblance_to_abnf(const Source& source);

namespace ebnf {
/// The scanner in grammar/abnf.l.
std::vector<Lexeme> scan_abnf(std::string_view characters);
}  // namespace ebnf

}  // namespace twinparse::workbench
