#pragma once

#include "twinparse/twin/writing/names.h"
#include "twinparse/twin/writing/templates.h"
#include "twinparse/workbench/parsing/resolved_grammar.h"
#include "twinparse/workbench/scanning/plain_scanner.h"
#include "twinparse/workbench/tokens/token_rules.h"

namespace twinparse::twin {

/// The file `grammar/NAME.l`, which reads what `grammar parse` reads with these `rules`. `values`
/// has the project's `NAME` and `NAMESPACE`.
workbench::PlainScanner write_flex_side(const workbench::ResolvedGrammar& language,
                                        const workbench::TokenRules& rules, const Names& names,
                                        Values values);

}  // namespace twinparse::twin
