#pragma once

#include <functional>
#include <string>
#include <vector>

#include "twinparse/workbench/scanning/scanner.h"

namespace twinparse::workbench {

/// How a plain scanner meets the program around it. The defaults suit a Bison parser in C.
struct PlainScannerStyle {
  /// C code for the top of the file. By default it defines the tokens, or includes the header that
  /// the macro `TOKEN_HEADER` names.
  std::optional<std::string> prologue{};
  std::string options{};   ///< more words for `%option`, such as `prefix="calc_"`
  std::string epilogue{};  ///< C code for the end of the file
  /// The C constant that an action returns for a named terminal. A character token is returned as
  /// its character, the end of the input as 0, and failure as `failure`.
  std::function<std::string(SymbolId)> constant_of{};
  std::string failure = "YYUNDEF";
  /// Makes a reentrant scanner of a text in memory, in C++, with these functions in place of
  /// `yylex`. They are static, for the epilogue to use. The span is that of `Tokenizer`.
  ///
  ///     struct plain_scanner;
  ///     plain_scanner* plain_open(const char* text, size_t size);   // copies the text
  ///     int plain_next(plain_scanner*, size_t* begin, size_t* end);
  ///     void plain_close(plain_scanner*);
  bool is_embedded = false;
};

/// A rule whose action can return one of several terminals, by a condition that is unknown.
struct RuleWithChoices {
  std::uint32_t line = 0;
  std::vector<SymbolId> terminals{};  ///< the plain scanner returns the first
};

struct PlainScanner {
  std::string text{};
  std::vector<RuleWithChoices> choices{};
  std::vector<Diagnostic> doubts{};  ///< choices too; their spans are in `Scanner::source()`
};

/// A Flex file with the same patterns, whose actions hold only what was understood.
PlainScanner write_plain_scanner(const Scanner& scanner, const PlainScannerStyle& style = {});

}  // namespace twinparse::workbench
