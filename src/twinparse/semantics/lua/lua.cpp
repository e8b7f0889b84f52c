#include "twinparse/semantics/lua/lua.h"

#include <array>

#include "twinparse/semantics/core/failure.h"
#include "twinparse/semantics/lua/checker.h"

namespace twinparse::semantics::lua {
namespace {

/// The names of section 6 of the manual, and the one that every chunk has.
constexpr auto standard_names = std::to_array<std::string_view>(
    {"_ENV",      "_G",       "_VERSION",     "assert",   "collectgarbage",
     "coroutine", "debug",    "dofile",       "error",    "getmetatable",
     "io",        "ipairs",   "load",         "loadfile", "math",
     "next",      "os",       "package",      "pairs",    "pcall",
     "print",     "rawequal", "rawget",       "rawlen",   "rawset",
     "require",   "select",   "setmetatable", "string",   "table",
     "tonumber",  "tostring", "type",         "utf8",     "warn",
     "xpcall"});

class Lua : public Meaning {
  std::vector<std::string> free_names(const Source& source, const Tree& tree) const override {
    std::set<std::string_view> globals;
    DiagnosticList ignored;
    check_chunk(tree.root(source.text()), ignored, &globals);
    for (const std::string_view name : standard_names) globals.erase(name);
    return {globals.begin(), globals.end()};
  }

  bool can_run() const override { return false; }

  void interpret(Goal goal, NodeView root, const Settings& /*settings*/,
                 Result& result) const override {
    if (goal == Goal::run) throw Undefined("twinparse checks Lua, but does not run it");
    check_chunk(root, result.errors);
  }
};

}  // namespace

const Meaning& meaning() {
  static const Lua lua;
  return lua;
}

}  // namespace twinparse::semantics::lua
