#pragma once

// The odd texts that come from no pattern: where scanners of many languages are known to differ.

#include <string>
#include <vector>

namespace twinparse::crosscheck {

using OddTexts = std::vector<std::string>;

/// 0, and the numbers round the limits of machine words.
OddTexts extreme_numbers();
/// Numbers, strings and names as some language writes them: `NaN`, `0x1F`, `'a'`.
OddTexts foreign_literals();
/// Escapes, control characters and non-ASCII, to go inside a string.
OddTexts string_contents();
/// No text, and white space of each sort.
OddTexts odd_blanks();
/// Each ends where it ends in its own language.
OddTexts foreign_comments();

/// A token that is cut short, split, or doubled at its end.
OddTexts damaged_copies(const std::string& token);
/// A value with a digit, a sign, a dot or a letter before or after it: `01`, `1.`.
OddTexts extended_copies(const std::string& token);
/// `IF` and `If` for `if`. None for a text without letters.
OddTexts other_cases(const std::string& token);

}  // namespace twinparse::crosscheck
