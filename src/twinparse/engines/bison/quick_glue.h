// Makes the quick parser of a language: the same grammar in Bison's C skeleton, which keeps its
// stacks in registers, and with no LAC, trace or recovery. It only accepts. On an error, or at its
// default depth of 10,000, it gives up, and the exact parser of bison_glue.h starts again.
#pragma once

// The parser is compiled inside a namespace, so all that it includes must be included before.
// NOLINTBEGIN(modernize-deprecated-headers)
#include <limits.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
// NOLINTEND(modernize-deprecated-headers)

#include "twinparse/engines/bison/driver.h"

#define TWINPARSE_IS_QUICK
#define YYINITDEPTH 64  // So many values are cleared for each input, however short.
#define yyerror(...) YYABORT
#define yylex(value) next_token(*(value), driver)

namespace twinparse::bison::TWINPARSE_LANGUAGE {

static int scan(Driver& driver, void* yyscanner);

static int next_token(Phrase& value, Driver& driver) {
  const int symbol = scan(driver, driver.flex_state());
  value = {driver.last_match()};
  return symbol;
}

static int yyparse(Driver& driver, TreeBuilder& tree);

// With the scanner inline, the processor sees what a token is before the parser asks.
[[gnu::flatten]] bool parse_quickly(Driver& driver, TreeBuilder& tree) {
  return yyparse(driver, tree) == 0;
}

}  // namespace twinparse::bison::TWINPARSE_LANGUAGE
