#pragma once

// A token line is `LINE:COLUMN`, a terminal and the token's text, with tabs between them. A
// newline, a tab and a backslash are written `\n`, `\t` and `\\`.

#include <span>
#include <vector>

#include "twinparse/print/output.h"
#include "twinparse/workbench/scanning/scanner.h"

namespace twinparse::workbench {

void print_token_lines(Output& out, const Grammar& grammar, const Source& source,
                       std::span<const ScannedToken> tokens);

struct TokenLines {
  /// Each token's text at its line and column, with blanks round it. Trees and errors point here.
  Source text;
  std::vector<ScannedToken> tokens{};
};

/// Reads what `print_token_lines` prints. Throws a `GrammarError` with the place of a line that is
/// malformed or names no terminal.
TokenLines read_token_lines(const Grammar& grammar, const Source& lines);

}  // namespace twinparse::workbench
