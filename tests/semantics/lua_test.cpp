// The static rules of Lua, and all of the language against `luac5.4`, where that is installed.
#include <gtest/gtest.h>

#include "harness/files.h"
#include "harness/program.h"
#include "twinparse/languages/samples.h"
#include "twinparse/semantics/meaning.h"

namespace twinparse::testing {
namespace {

struct LuaRule {
  std::string text;
  std::string error;  ///< Empty if the text keeps the rules.
};

std::vector<LuaRule> lua_rules() {
  const std::string no_loop = "'break' stands outside a loop";
  const std::string no_label = "no label 'a' is visible from this 'goto'";
  const std::string into_scope = "this 'goto' jumps into the scope of the local 'x'";
  const std::string repeated_label = "the label 'a' is already defined";
  const std::string constant = "cannot assign to the constant 'x'";
  const std::string no_vararg = "'...' stands outside a vararg function";
  const std::string too_many = "a function may have only 200 locals at a time";
  return {
      {"break", no_loop},
      {"while 1 do end break", no_loop},
      {"for i = 1, 2 do f(function() break end) end", no_loop},
      {"repeat if a then break end until b for k in t do do break end end"},
      {"goto a", no_label},
      {"goto a do ::a:: end", no_label},
      {"do ::a:: end goto a", no_label},
      {"::a:: function f() goto a end", no_label},
      {"::a:: local x do goto a goto b end ::b::"},
      {"goto a local x ::a:: f()", into_scope},
      {"do goto a end local function x() end ::a:: return", into_scope},
      {"repeat goto a local x ::a:: until x", into_scope},
      {"goto a local x ::a:: ; ::b::"},
      {"local x goto a do local y end ::a:: f()"},
      {"::a:: ::a::", repeated_label},
      {"::a:: do ::a:: end", repeated_label},
      {"do ::a:: end ::a:: function f() ::a:: end"},
      {"do ::a:: local y goto a end local x ::a:: f()"},
      {"local x <const> = 1 x = 2", constant},
      {"local x <close> = nil function f() y, x = 1, 2 end", constant},
      {"local x <const> = 1 function x() end", constant},
      {"local x <const> = 1 local x = function() x = 2 end", constant},
      {"repeat local x <const> = 1 until function() x = 2 end", constant},
      {"local x <const> = {} x.x, x[1] = 1, 2 function x.x() end function f(x) x = 1 end"},
      {"local x <const> = 1 for x in t do x = 1 end local function x() x = 1 end"},
      {"local self <const> = 1 function t:m() self = 2 end do local x <const> = 1 end x = 2"},
      {"local x <Const>", "unknown attribute 'Const'; Lua has 'const' and 'close'"},
      {"local x <close>, y <close>", "only one name of a 'local' may have the attribute 'close'"},
      {"function f() return ... end", no_vararg},
      {"function f(...) return function(a) g(...) end end", no_vararg},
      {"f(...) function f(a, ...) g(function() end, ...) end"},
      {repeated("local x ", 200) + "function f(a) local b end"},
      {repeated("local x ", 201), too_many},
      {repeated("local x ", 196) + "for i = 1, 2 do end"},
      {repeated("local x ", 196) + "for k in t do end", too_many},
  };
}

/// The first error of syntax or of the static rules.
std::string first_lua_error(const std::string& text) {
  const Source source = Source::from_bytes(text);
  const ParseResult parsed = parse(language_named("lua"), source);
  if (!parsed.ok()) return parsed.errors.front().message;
  const semantics::Result result = semantics::meaning_of("lua")->check(source, parsed.tree);
  return result.ok() ? "" : result.errors.front().message;
}

TEST(LuaRules, RefuseWhatLuacRefuses) {
  for (const auto& [text, error] : lua_rules()) EXPECT_EQ(first_lua_error(text), error) << text;
}

TEST(LuaRules, FreeNamesAreTheGlobalsOutsideTheStandardLibrary) {
  const std::string text =
      "local a = a b.c = {d = e} for i = i, 2 do print(i, f:g()) end function h(j) return j end";
  EXPECT_EQ(run_twinparse({"check", "--free", "-l", "lua", "-e", text}).out, "a\nb\ne\nf\nh\ni\n");
}

TEST(LuaRules, NothingRuns) {
  const Outcome outcome = run_twinparse({"run", "-l", "lua", "-e", "print(1)"});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_TRUE(contains(outcome.err, "has nothing to run")) << outcome.err;
}

TEST(LuaRules, TheReplShowsTreesAndWaitsForALongString) {
  EXPECT_EQ(run_twinparse({"repl", "-l", "lua"}, "f [[a\nb]]\n").out,
            "(block (call f [[a\nb]]))\n");
}

TEST(LuaRules, DeepBlocksWithManyJumpsNeedNoStackSlow) {
  constexpr std::size_t levels = 100'000;
  EXPECT_EQ(first_lua_error(repeated("do goto a ", levels) + repeated("end ", levels) + "::a::"),
            "");
}

class Luac : public ::testing::Test {
 protected:
  void SetUp() override {
    if (run_shell("command -v luac5.4").status != 0) GTEST_SKIP() << "luac5.4 is not installed";
  }

  bool accepts(const std::string& text) const {
    return run_shell("luac5.4 -p " + shell_quoted(folder_.write("in.lua", text))).status == 0;
  }

  /// The instructions and constants, without lines and addresses.
  std::string listing(const std::string& text) const {
    return run_shell(
               "luac5.4 -l -l -p " + shell_quoted(folder_.write("in.lua", text)) +
               R"( | LC_ALL=C sed -E 's/0x[0-9a-f]+//; s/\[[0-9]+\]//; s/<.*:[0-9]+,[0-9]+>//')")
        .out;
  }

  void expect_same_instructions(const std::string& text) const {
    const std::string printed =
        run_twinparse({"parse", "-l", "lua", "--format", "source"}, text).out;
    const std::string instructions = listing(text);
    EXPECT_TRUE(contains(instructions, "RETURN")) << text;
    EXPECT_EQ(listing(printed), instructions) << text << "\n\n" << printed;
  }

 private:
  TemporaryFolder folder_;
};

TEST_F(Luac, GivesTheVerdictsThatTheRulesExpectSlow) {
  for (const auto& [text, error] : lua_rules()) EXPECT_EQ(accepts(text), error.empty()) << text;
}

TEST_F(Luac, GivesOurVerdictOnRandomAndDamagedProgramsSlow) {
  const Language& lua = language_named("lua");
  const auto parser = lua.make_parser();
  Sampler sampler(lua, *parser, 1);
  int accepted = 0;
  for (int i = 0; i < 80; ++i) {
    const std::vector<Token> tokens = sampler.sentence();
    for (const std::string& text : {sampler.spell(tokens), sampler.damage(tokens)}) {
      const std::string error = first_lua_error(text);
      EXPECT_EQ(accepts(text), error.empty()) << text << "\n" << error;
      if (error.empty() && ++accepted <= 15) expect_same_instructions(text);
    }
  }
  EXPECT_GT(accepted, 15);
}

TEST_F(Luac, CompilesThePrintedSourceToTheSameInstructionsSlow) {
  for (const std::string& text : std::vector<std::string>{
           read_file(project_file("docs/examples/words.lua")),
           read_file(project_file("docs/examples/queens.lua")),
           "local t = {} return function() (t).a = (t)['b'] return t.c end",
           "while a do if b then ; break end if c then break ; end end",
           "a = b; (f or g)(); ('x'):len(); (f()).x = - -1",
           "a[ [[b]] ] = {[ [=[c]=] .. d ] = (...), (f())}",
           "return '\xE9\x80\xC3\xA9\x81', [[\xFF\r\n]], (-2) ^ 2, (a .. b) .. c, 1 .. 2",
       }) {
    expect_same_instructions(text);
  }
}

}  // namespace
}  // namespace twinparse::testing
