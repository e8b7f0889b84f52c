#pragma once

#include "twinparse/workbench/scanning/patterns/pattern.h"
#include "twinparse/workbench/scanning/patterns/pattern_text.h"

namespace twinparse::workbench {

/// Takes a byte or an escape.
unsigned char read_pattern_byte(PatternText& text);

/// Takes `[...]`, with any `{-}[...]` and `{+}[...]` after it. Throws `PatternError`.
ByteSet read_byte_class(PatternText& text, bool ignores_case);

ByteSet with_both_cases(ByteSet bytes);

/// The members of `[:name:]`, or of C's `isname`. None if there is no such class.
ByteSet named_byte_class(std::string_view name);

}  // namespace twinparse::workbench
