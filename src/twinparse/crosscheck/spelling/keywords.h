#pragma once

#include "twinparse/crosscheck/spelling/scanner.h"

namespace twinparse::crosscheck {

/// The words that a scanner's code, and not a pattern, tells apart from names: by a table row such
/// as `{"if", IF}`, or by a test such as `if (!strcmp(yytext, "if")) return IF;`.
/// The texts point into the scanner.
std::vector<Word> keywords_in_code(const Scanner& scanner, const workbench::Grammar& grammar);

}  // namespace twinparse::crosscheck
