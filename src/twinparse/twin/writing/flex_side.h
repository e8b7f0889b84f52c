#pragma once

#include <string>

#include "twinparse/twin/writing/names.h"
#include "twinparse/workbench/parsing/resolved_grammar.h"

namespace twinparse::twin {

/// The rules of a Flex file that reads what `grammar parse` reads without a scanner.
std::string write_word_rules(const workbench::ResolvedGrammar& language, const Names& names);

}  // namespace twinparse::twin
