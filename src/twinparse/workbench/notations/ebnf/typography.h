#pragma once

// What books and slides do to the text of a rule, undone before it is scanned.

#include "twinparse/workbench/notations/productions/syntax.h"

namespace twinparse::workbench::ebnf {

/// Blanks the number before a rule, as in `1. E -> T`. Makes primes of the marks in ``E` -> T`` and
/// `E ' -> T`, and joins them to their names.
void undo_typography(FoldedText& text);

/// The length of the `1.`, `1)` or `(1)` that `text` starts with, or 0.
std::size_t rule_number_length(std::string_view text);

}  // namespace twinparse::workbench::ebnf
