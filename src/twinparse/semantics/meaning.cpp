#include "twinparse/semantics/meaning.h"

#include "twinparse/semantics/calc/calc.h"
#include "twinparse/semantics/functional/functional.h"
#include "twinparse/semantics/lua/lua.h"
#include "twinparse/semantics/pascal/pascal.h"

namespace twinparse::semantics {

const Meaning* meaning_of(std::string_view language) {
  if (language == "calc") return &calc::meaning();
  if (language == "pascal") return &pascal::meaning();
  if (language == "f") return &functional::f_meaning();
  if (language == "d") return &functional::d_meaning();
  if (language == "arith") return &functional::arith_meaning();
  if (language == "lua") return &lua::meaning();
  return nullptr;
}

}  // namespace twinparse::semantics
