#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "twinparse/workbench/c_code/tokens.h"
#include "twinparse/workbench/scanning/actions/token_codes.h"

namespace twinparse::workbench {

/// A word and a terminal that stand together in C code. Such rows serve where the code that
/// searches them cannot be followed: `bsearch`, a `std::map`, a function from elsewhere.
struct KeywordRow {
  std::string word{};
  std::int64_t code = 0;
  std::string_view owner{};  ///< the variable or function in which it stands
};

/// Finds `{"if", IF}`, `{IF, "if"}`, `KEYWORD("if", IF, ...)`, `words["if"] = IF`, and the lines
/// `if, IF` of a gperf file.
std::vector<KeywordRow> find_keyword_rows(c::TokenSpan tokens, const TokenCodes& codes);

}  // namespace twinparse::workbench
