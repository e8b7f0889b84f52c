#pragma once

#include <map>
#include <string>
#include <vector>

#include "twinparse/twin/writing/code.h"
#include "twinparse/twin/writing/names.h"

namespace twinparse::twin {

/// A test in C++: one of several rows of tests that must all pass.
using Test = std::vector<std::vector<std::string>>;

/// Writes conditions, and gives a name to each set of tokens that is too long to list in one.
class ConditionWriter {
 public:
  ConditionWriter(const Plan& plan, Names& names);

  /// `wishes` are names for a set that needs one.
  Test test_of(const Condition& condition, const std::vector<std::string>& wishes);
  std::string test_of(const TokenTest& test, std::size_t distance,
                      const std::vector<std::string>& wishes);
  /// `Token::a, Token::b`, or the name of a set.
  std::string arguments_of(const Symbols& tokens, const std::vector<std::string>& wishes);

  /// The definitions of the sets that have been named.
  const Code& definitions() const { return definitions_; }

 private:
  std::vector<std::string> row_of(const Term& term, const std::vector<std::string>& wishes);
  std::string list_rules(const Symbols& symbols) const;

  const Grammar& grammar_;
  Names& names_;
  std::map<Symbols, std::vector<std::string>> start_names_;  ///< After what the tokens can start.
  std::map<Symbols, std::string> sets_;
  Code definitions_;
};

Test negation_of(Test test);

/// Writes `head`, the test and `tail`, on several lines if need be.
void write_test(Code& code, const std::string& head, const Test& test, const std::string& tail);

}  // namespace twinparse::twin
