#pragma once

// The static rules of Lua 5.4: what `luac -p` refuses although it parses. A *local* is a name that
// `local`, a loop or a list of parameters declares, and any other name is a *global*. A *label* is
// visible in the whole of its block, but not in the functions inside it. Nothing here runs Lua.

#include "twinparse/semantics/core/meaning.h"

namespace twinparse::semantics::lua {

const Meaning& meaning();

}  // namespace twinparse::semantics::lua
