#pragma once

#include "twinparse/workbench/model/loaded_grammar.h"

namespace twinparse::crosscheck {

/// Near misses are made of a grammar's terminals, but the likeliest slip of a URI parser is to take
/// a blank, which is none. So a grammar of characters gets a last terminal for such *stray*
/// characters, which no sentence has. Any other grammar stays as it is.
workbench::LoadedGrammar with_stray_characters(const workbench::LoadedGrammar& loaded);

}  // namespace twinparse::crosscheck
