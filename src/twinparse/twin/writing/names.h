#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "twinparse/twin/plan/plan.h"

namespace twinparse::twin {

/// Hands out the identifiers of one C++ scope.
class Scope {
 public:
  explicit Scope(std::set<std::string> taken = {}) : taken_(std::move(taken)) {}

  bool is_free(const std::string& name) const;
  /// The first of `wishes` that is free, or else the last with a number.
  std::string claim(const std::vector<std::string>& wishes);

 private:
  std::set<std::string> taken_;
};

/// The nearest identifier to `text`: `a-b` becomes `a_b`, and `<=` becomes `less_equal`.
std::string identifier_of(std::string_view text);

std::string in_capitals(std::string text);

/// The namespace of the project called `name`.
std::string namespace_of(std::string_view name);

/// What the written code calls the parts of a plan.
class Names {
 public:
  explicit Names(const Plan& plan);

  /// An enumerator of `Token` or of `Rule`.
  const std::string& of_symbol(SymbolId id) const { return symbols_[id]; }
  std::string token(SymbolId id) const { return "Token::" + symbols_[id]; }
  std::string rule(SymbolId id) const { return "Rule::" + symbols_[id]; }
  const std::string& function(FunctionId id) const { return functions_[id]; }
  const std::vector<std::string>& functions() const { return functions_; }
  const std::string& trial(TrialId id) const { return trials_[id]; }
  /// The enumerators of `Level`, by declared level.
  const std::map<int, std::string>& levels() const { return levels_; }
  /// For a function that is one of several for its nonterminal, but not the usual one: a caller.
  SymbolId special_caller(FunctionId id) const { return special_callers_[id]; }

  /// A name for a constant, which no function hides.
  std::string claim(const std::vector<std::string>& wishes) { return members_.claim(wishes); }

 private:
  void name_symbols(const Grammar& grammar);
  void name_functions(const Plan& plan);
  void name_trials(const Plan& plan);
  void name_levels(const Grammar& grammar);

  std::vector<std::string> symbols_;
  std::vector<std::string> functions_;
  std::vector<SymbolId> special_callers_;
  std::vector<std::string> trials_;
  std::map<int, std::string> levels_;
  Scope members_;
};

}  // namespace twinparse::twin
