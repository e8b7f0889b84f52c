// The quick, seeded form of the fuzzing.
#include "fuzz/properties.h"

#include <gtest/gtest.h>

#include <random>

#include "harness/files.h"
#include "harness/program.h"
#include "twinparse/languages/language.h"

namespace twinparse::testing {
namespace {

void expect_properties_near(std::string_view target, std::string_view seed) {
  std::mt19937 random(1);
  for (int round = 0; round < 200; ++round) {
    std::string bytes(seed);
    for (int change = 0; change < round % 4; ++change) {
      const char byte =
          random() % 3 == 0 ? static_cast<char>(random()) : seed[random() % seed.size()];
      const std::size_t place = random() % (bytes.size() + 1);
      bytes.replace(place, random() % 2, 1, byte);
    }
    ASSERT_EQ(broken_property(target, bytes), "") << target << ": " << bytes;
  }
}

TEST(Properties, HoldNearEachExample) {
  using namespace std::string_view_literals;
  for (const Language& language : all_languages()) {
    expect_properties_near(language.name, language.example);
  }
  expect_properties_near("ebnf", "s ::= 'a' [ s | \"b\" ] { t }\nt -> (u)* | ε ;");
  expect_properties_near("ebnf", "E -> E + T | T\nT -> id | (E)");
  const std::pair<std::string_view, std::string_view> dialects[] = {
      {"iso", "a b = 2 * c - 'x', { ? any ? }- ; (* (* *) *) c = 'x' | 'a' .. 'f' ;"},
      {"w3c", "[1] s ::= ([^a-c#x20] - 'x')+ t? [VC: A]\n@terminals\nt ::= #x41 | '\"'"},
      {"abnf", "s = 1*3( %x41-5A / \"a\" ) [ t ] ; c\nt = %d13.10 <p> DIGIT\nt =/ %s\"B\""},
      {"happy",
       "%name p\n%token a { A } '+' { P }\n%left '+'\n%%\ns : f(a) {} | s '+' s { '}' }\nf(p) : p "
       "{}"}};
  for (const auto& [target, seed] : dialects) {
    expect_properties_near(target, seed);
    expect_properties_near("any-notation", seed);
  }
  expect_properties_near("decoder", "\xEF\xBB\xBF é€\xF0\x9F\x98\x80\x92\x1A");
  expect_properties_near("decoder", "\xFF\xFEx\0\x3D\xD8\0\xDE\x1A\0"sv);
}

TEST(Properties, SlowHoldNearFlexFiles) {
  for (const std::string name : {"conditions.l", "cxx.ll", "keywords.l"}) {
    expect_properties_near("flex",
                           read_file(project_file("tests/workbench/scanning/idioms/" + name)));
  }
}

// A file's extension names its target.
TEST(Properties, HoldOnWhatFuzzingHasFound) {
  const std::string folder = project_file("tests/fuzz/regressions/");
  const std::vector<std::string> names = lines_of(run_shell("ls " + shell_quoted(folder)).out);
  ASSERT_FALSE(names.empty());
  for (const std::string& name : names) {
    EXPECT_EQ(broken_property(name.substr(name.rfind('.') + 1), read_file(folder + name)), "")
        << name;
  }
}

}  // namespace
}  // namespace twinparse::testing
