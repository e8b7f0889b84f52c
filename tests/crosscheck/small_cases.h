#pragma once

// Small grammars, and parsers for them that are one regular expression.

#include <memory>

#include "harness/files.h"
#include "harness/program.h"
#include "twinparse/crosscheck/gtest.h"
#include "twinparse/crosscheck/running/output_pattern.h"

namespace twinparse::testing {

inline constexpr std::string_view macros_grammar = R"(%token ID
%%
decl: ID '[' items ']' ;
items: %empty | items item ;
item: pair | macro ;
pair: ID '=' ID ;
macro: '@' ID ;
)";

/// The shortest sentence for each statement starts with "alias".
inline constexpr std::string_view units_grammar = R"(%token ID
%%
unit: kind ID '{' stmt '}' ;
kind: "alias" | "func" ;
stmt: "skip" | "print" ID | "loop" stmt | "give" ID ';' ;
)";

/// Accepts what `grep -Ex` would.
inline crosscheck::ParserUnderTest matching(const std::string& pattern) {
  const auto shared = std::make_shared<const crosscheck::OutputPattern>("", "^(" + pattern + ")$");
  return [shared](std::string_view text) {
    const bool matches = shared->is_found_in(std::string(text) + '\n');
    return matches ? crosscheck::Verdict::accept() : crosscheck::Verdict::reject("syntax error");
  };
}

/// Each new finding's input and cause.
inline std::vector<std::string> findings_of(const crosscheck::Report& report) {
  std::vector<std::string> lines;
  lines.reserve(report.findings.size());
  for (const crosscheck::Finding& finding : report.findings)
    lines.push_back(finding.input + "  <-  " + finding.cause);
  return lines;
}

/// A folder with a grammar, and the options for a short run on it.
class SmallCase : public ::testing::Test {
 protected:
  using Lines = std::vector<std::string>;

  void use(std::string_view grammar, std::string_view name = "g.y") {
    options.grammar = folder.write(name, grammar);
  }

  crosscheck::Report check(const std::string& pattern) const {
    return run(options, matching(pattern));
  }

  TemporaryFolder folder;
  crosscheck::Options options{.count = 200};
};

}  // namespace twinparse::testing
