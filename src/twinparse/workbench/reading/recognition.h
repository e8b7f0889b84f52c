#pragma once

// Telling a notation by a file's content. Plain EBNF has the first word: a file that quotes its
// terminals and reads without a slip is never taken for anything else. Otherwise the dialect that
// it most resembles (notations/productions/reading.h) gets it, if that is certain or if plain EBNF
// cannot read it. Where a dialect is only possible, the plain reading stays, with a warning.

#include "twinparse/workbench/notations/productions/reading.h"

namespace twinparse::workbench {

/// In any notation but Bison's, which has no reader of its own. Throws GrammarError.
Reading read_as(Notation notation, const Source& source, bool letters);

/// Throws GrammarError, for a foreign tool's file too.
Reading read_by_content(const Source& source, bool letters);

/// For a `.y` file that Bison refuses. Throws GrammarError if it is Lemon's or Menhir's.
bool is_happy_file(const Source& source);

[[noreturn]] void refuse_foreign_file(const Source& source, std::string_view tool);

}  // namespace twinparse::workbench
