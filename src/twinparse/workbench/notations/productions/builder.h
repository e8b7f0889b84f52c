#pragma once

#include "twinparse/workbench/notations/productions/productions.h"

namespace twinparse::workbench::ebnf {

/// Equal for two names of one rule. ABNF ignores case, ISO blanks, and EBNF the shape of a prime.
std::string key_of(std::string_view name, Notation notation);

/// The grammar, which starts at the first production. Where it can only approximate them, as with
/// prose and most exceptions, a warning is added to `remarks`. Throws LimitExceeded.
Reading build_grammar(const Source& source, Notation notation,
                      const std::vector<Production>& productions, Remarks remarks);

}  // namespace twinparse::workbench::ebnf
