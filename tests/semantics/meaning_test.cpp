// What only a host program can do to the library.

#include "twinparse/semantics/meaning.h"

#include <gtest/gtest.h>

#include <clocale>
#include <cstdlib>

#include "harness/files.h"
#include "harness/program.h"
#include "twinparse/languages/language.h"

namespace twinparse::testing {
namespace {

semantics::Result run(std::string_view language, std::string_view text,
                      const semantics::Settings& settings = {}) {
  const Source source = Source::from_bytes(text);
  const ParseResult parsed = parse(language_named(language), source);
  if (!parsed.ok()) return {.errors = parsed.errors};
  return semantics::meaning_of(language)->run(source, parsed.tree, settings);
}

/// Few machines have a locale with a decimal comma, so this makes one.
bool use_decimal_comma() {
  const TemporaryFolder folder;
  folder.write("ascii", "<escape_char> /\nCHARMAP\n<U0000>..<U007F> /x00\nEND CHARMAP\n");
  folder.write(
      "numbers",
      "LC_NUMERIC\ndecimal_point \",\"\nthousands_sep \".\"\ngrouping 3\nEND LC_NUMERIC\n");
  run_shell("cd " + shell_quoted(folder.path()) +
            " && localedef -c -f ./ascii -i ./numbers ./comma");
  setenv("LOCPATH", folder.path().c_str(), 1);
  const bool is_set = std::setlocale(LC_NUMERIC, "comma") != nullptr;
  unsetenv("LOCPATH");
  return is_set;
}

TEST(Meaning, IgnoresTheHostsLocale) {
  if (!use_decimal_comma()) GTEST_SKIP() << "localedef could not make a locale";
  EXPECT_EQ(std::strtod("1,5", nullptr), 1.5);
  EXPECT_EQ(run("calc", "1234.5 + x", {.definitions = {{"x", "0.25"}}}).value, "1234.75");
  EXPECT_EQ(run("calc", "10^21").value, "1000000000000000000000");
  std::setlocale(LC_NUMERIC, "C");
}

TEST(Meaning, StopsAnEndlessRunWhenAsked) {
  const std::atomic<bool> interrupt = true;
  for (const auto& [language, text] : {std::pair{"d", "(FN x => x x) (FN x => x x)"},
                                       std::pair{"pascal", "program p; while true do."}}) {
    const semantics::Result result = run(language, text, {.interrupt = &interrupt});
    ASSERT_FALSE(result.ok());
    EXPECT_EQ(result.errors.front().message, "interrupted");
  }
}

}  // namespace
}  // namespace twinparse::testing
