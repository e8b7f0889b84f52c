#pragma once

#include "twinparse/crosscheck/spelling/old/scanner.h"

namespace twinparse::workbench::old {

/// The words that a scanner's code, and not a pattern, tells apart from names: by a table row such
/// as `{"if", IF}`, or by a test such as `if (!strcmp(yytext, "if")) return IF;`.
/// The texts point into the scanner.
std::vector<SpelledToken> keywords_in_code(const ScannerModel& scanner, const Grammar& grammar);

}  // namespace twinparse::workbench::old
