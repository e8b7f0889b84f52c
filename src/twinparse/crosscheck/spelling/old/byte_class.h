#pragma once

#include "twinparse/crosscheck/spelling/old/pattern.h"

namespace twinparse::workbench::old {

/// Takes one character, or one escape of C and Flex, off the front of a text that is not empty.
unsigned char read_byte(std::string_view& text);

/// Takes `[...]`, with any `{-}` and `{+}` after it, off the front of `text`.
ByteSet read_byte_class(std::string_view& text, bool ignore_case);

ByteSet with_both_cases(ByteSet bytes);

}  // namespace twinparse::workbench::old
