#pragma once

#include <string>
#include <string_view>

#include "twinparse/languages/language.h"
#include "twinparse/print/tree_printers.h"

namespace twinparse::testing {

/// The tree as an S-expression, "error at OFFSET" or "limit".
inline std::string outcome_of(Parser& parser, std::string_view text) {
  const Source source = Source::from_bytes(text);
  ParseResult result;
  parser.parse(source, result);
  if (result.ok()) return to_sexp(result.tree.root(source.text()));
  if (result.errors.has_limit()) return "limit";
  return "error at " + std::to_string(result.errors.front().span.begin);
}

}  // namespace twinparse::testing
